<script setup lang="ts">
import { InputError } from '@shared/basics/errors'
import { groupWidth } from '@shared/project/layouts'
import {
  choiceOf,
  COMMON_LAYOUTS,
  isCopies,
  layoutInWords,
  layoutKey,
  type LayoutChoice
} from '@shared/project/platform-layouts'
import { layoutSchema } from '@shared/project/scenario'
import { formatPercent, plural } from '@shared/quantities/format'
import { computed } from 'vue'
import SchemaField from '../../components/SchemaField.vue'
import SelectField from '../../components/SelectField.vue'
import { useProjectStore } from '../../stores/project'

const props = defineProps<{ label: string; tier: 'main' | 'hot' }>()
const store = useProjectStore()

const kind = computed(() => store.scenario.platform.kind)
const current = computed(() => {
  const { platform, layout, hotTier } = store.scenario
  return choiceOf(platform, props.tier === 'hot' && hotTier ? hotTier.layout : layout)
})
const offered = computed(() => {
  const { draidChildren, draidSpares } = current.value
  // The main tier decides whether the vdevs are dRAID.
  const common = COMMON_LAYOUTS[kind.value].map((each) =>
    props.tier === 'hot' ? { ...each, draidChildren, draidSpares } : each
  )
  return new Map([...common, current.value].map((each) => [layoutKey(each), each]))
})
const choices = computed(() =>
  Object.fromEntries([...offered.value].map(([key, each]) => [key, layoutInWords(kind.value, each)]))
)

function commit(changes: Partial<LayoutChoice>) {
  const { data, parity, ...draid } = { ...current.value, ...changes }
  if (data < 1) throw new InputError('A set needs more drives than its parity.')
  store.edit((_draft, { platform, layout, hotTier }) => {
    Object.assign(props.tier === 'hot' && hotTier ? hotTier.layout : layout, { data, parity })
    Object.assign(platform, draid)
  })
}

/** The layout's numbers, as its platform counts them. `path` names the field whose range each keeps to. */
const numbers = computed(() => {
  const { data, parity } = current.value
  const width = groupWidth(current.value)
  if (kind.value === 'minio')
    return [
      {
        path: 'data',
        label: 'Set size',
        help: 'The drives of an erasure set.',
        value: width,
        commit: (size: number) => commit({ data: size - parity })
      },
      {
        path: 'parity',
        label: 'Parity',
        help: 'How many drives a set can lose.',
        value: parity,
        commit: (m: number) => commit({ data: width - m, parity: m })
      }
    ]
  if (kind.value !== 'generic' && isCopies(kind.value, current.value))
    return [
      {
        path: 'data',
        label: 'Copies',
        help: 'Each is on a disk of its own.',
        value: width,
        commit: (copies: number) => commit({ parity: copies - 1 })
      }
    ]
  const isCeph = kind.value === 'ceph'
  return [
    { path: 'data', label: isCeph ? 'Data (k)' : undefined, value: data, commit: (k: number) => commit({ data: k }) },
    {
      path: 'parity',
      label: isCeph ? 'Parity (m)' : undefined,
      value: parity,
      commit: (m: number) => commit({ parity: m })
    }
  ]
})

const UNITS = { zfs: 'Each vdev', ceph: 'The pool', minio: 'Each set', raid: 'Each span', generic: 'Each group' }
const help = computed(() => {
  const { data, parity } = current.value
  if (!parity) return 'Any failed disk loses data.'
  const share = formatPercent(data / groupWidth(current.value))
  return `${UNITS[kind.value]} survives ${plural(parity, 'failed disk')}; ${share} of a full stripe is data.`
})
</script>

<template>
  <div class="layout" :style="{ '--numbers': numbers.length }">
    <SelectField :label :value="layoutKey(current)" :choices :commit="(key) => commit(offered.get(key) ?? {})" />
    <SchemaField v-for="field in numbers" :key="field.path" v-bind="field" :schema="layoutSchema" quiet />
    <p class="small muted">{{ help }}</p>
  </div>
</template>

<style scoped>
.layout {
  display: grid;
  grid-template-columns: minmax(0, 1fr) repeat(var(--numbers), 90px);
  gap: 3px 8px;
}
/* The fields are too narrow for a message, so their parts join this grid and it runs under all three. */
.layout > .field {
  display: contents;
}
.layout :deep(.field-label) {
  grid-row: 1;
}
.layout :deep(:is(select, input)) {
  grid-row: 2;
}
.layout :deep(p) {
  grid-column: 1 / -1;
}
</style>
