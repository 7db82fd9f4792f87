<script setup lang="ts">
import { formatPercent, plural } from '@shared/quantities/format'
import { groupWidth, LAYOUT_PRESETS, layoutName, parseLayout, type Shape } from '@shared/project/layouts'
import { computed } from 'vue'
import ProjectField from '../../components/ProjectField.vue'
import SelectField from '../../components/SelectField.vue'

const props = defineProps<{ label: string; path: string; layout: Shape; commit: (shape: Shape) => void }>()

const name = computed(() => layoutName(props.layout))
const choices = computed(() => {
  const presets = Object.fromEntries(LAYOUT_PRESETS.map((p) => [layoutName(p), `${layoutName(p)} · ${p.name}`]))
  return { ...presets, [name.value]: presets[name.value] ?? `${name.value} · Custom` }
})
const help = computed(() => {
  const { data, parity } = props.layout
  if (!parity) return 'Any failed disk loses data.'
  const width = groupWidth(props.layout)
  return `Each group of ${width} survives ${plural(parity, 'failed disk')}; ${formatPercent(data / width)} of it holds data.`
})
</script>

<template>
  <div class="layout">
    <SelectField :label :value="name" :choices :commit="(chosen) => commit(parseLayout(chosen))" />
    <ProjectField :path="`${path}.data`" quiet />
    <ProjectField :path="`${path}.parity`" quiet />
    <p class="small muted">{{ help }}</p>
  </div>
</template>

<style scoped>
.layout {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 86px 92px;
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
