<script setup lang="ts">
import { agesChart } from '@shared/charts/measured'
import { formatBytes, formatCapacity, formatPercent, plural } from '@shared/quantities/format'
import { fieldsOf } from '@shared/project/field'
import { hotTierSchema } from '@shared/project/scenario'
import { describedSchema, type Described } from '@shared/project/workload'
import { fieldText } from '@shared/wording/field-text'
import { ageText, sizesDiffer } from '@shared/wording/measured-text'
import type { InspectionOf } from '@shared/workload/inspection'
import { activeShareOf, describeInventory, hotShareOf } from '@shared/workload/listing'
import { computed, ref } from 'vue'
import ChartView from '../../../charts/ChartView.vue'
import CheckField from '../../../components/CheckField.vue'
import DataTable from '../../../components/DataTable.vue'
import UiCallout from '../../../components/UiCallout.vue'
import UiSegments from '../../../components/UiSegments.vue'
import { useNavigationStore } from '../../../stores/navigation'
import { useProjectStore } from '../../../stores/project'
import type { Use } from './answers'

const { inventory } = defineProps<{ inventory: InspectionOf<'inventory'> }>()
const store = useProjectStore()

const { files, ages } = inventory
const before = store.project.workload
const differ = sizesDiffer(inventory)
const size = ref<'length' | 'allocated'>('length')
const listedBytes = computed(() => (size.value === 'allocated' && inventory.allocatedBytes) || inventory.storedBytes)
// A listing often covers only a part of what a capacity history does.
const resize = ref(before.history === null)
const storedBytes = computed(() => (resize.value ? listedBytes.value : before.storedBytes))
// With a trace, the requests and their sizes come from the trace.
const described = before.kind === 'described'
const cold = ref(ages?.basis === 'read' && !inventory.classes)
const hot = ref(ages?.basis === 'read' && store.scenario.hotTier !== null)
const changes = computed(() => ({
  ...(described && describeInventory({ ...inventory, storedBytes: listedBytes.value }, before.described)),
  ...(described && ages && cold.value && { activeShare: activeShareOf(ages) })
}))
const rows = computed(() => [
  ['Data stored', formatBytes(before.storedBytes), formatBytes(storedBytes.value)],
  ...fieldsOf(describedSchema)
    .filter(([key]) => key in changes.value)
    .map(([key, info]) => [
      info.label,
      ...[before.described, changes.value].map((from) => fieldText(from[key as keyof Described], info, ''))
    ])
])

function apply() {
  store.edit(({ workload }, scenario) => {
    Object.assign(workload, { storedBytes: storedBytes.value, ages })
    Object.assign(workload.described, changes.value)
    if (ages && hot.value)
      scenario.hotTier = hotTierSchema.parse({
        driveId: scenario.driveId,
        ...scenario.hotTier,
        dataShare: hotShareOf(ages)
      })
  })
  useNavigationStore().go('workload')
}

defineExpose<Use>({ label: 'Use in the workload', ready: inventory.storedBytes > 0, apply })
</script>

<template>
  <p>
    It lists {{ formatCapacity(inventory.storedBytes) }}{{ files === null ? '' : ` in ${plural(files, 'file')}` }}.
    <strong v-if="ages">{{ ageText(ages) }}.</strong>
    A listing counts no requests, so their rate stays as it is.
  </p>
  <UiCallout v-if="differ" tone="warn">
    {{ differ }}
    <template #actions>
      <UiSegments v-model="size" label="The size to plan for" :choices="{ length: 'Length', allocated: 'On disk' }" />
    </template>
  </UiCallout>
  <template v-if="ages">
    <ChartView :spec="agesChart(ages)" :height="160" />
    <div class="stack tight">
      <CheckField
        v-if="described"
        label="Plan the data that is over a year old as cold"
        :value="cold"
        :commit="(on) => (cold = on)"
      />
      <CheckField
        :label="`Keep the last month’s ${formatPercent(hotShareOf(ages))} of the data on a hot tier in “${store.scenario.name}”`"
        :value="hot"
        :commit="(on) => (hot = on)"
      />
    </div>
  </template>
  <CheckField
    v-if="before.history"
    label="Take the data stored from this listing, in place of the capacity history"
    :value="resize"
    :commit="(on) => (resize = on)"
  />
  <DataTable label="What will change" :columns="['Setting', 'Now', 'After the import']" :rows />
</template>
