<script setup lang="ts">
import { formatCount, formatNumber, formatPercent, plural } from '@shared/quantities/format'
import { eachDisk, runOf } from '@shared/results/per-disk'
import type { ScenarioResult } from '@shared/results/plan'
import { shelfSpares } from '@shared/wording/tiers'
import { computed, ref } from 'vue'
import { useLagging } from '../../charts/lagging'
import { shade } from '../../charts/shade'
import UiBadge from '../../components/UiBadge.vue'
import UiCard from '../../components/UiCard.vue'
import UiSegments from '../../components/UiSegments.vue'
import { useProjectStore } from '../../stores/project'
import DiskGrid from './DiskGrid.vue'
import { RAMPS, scaleTop } from './grid-paint'
import { chassisNoun, diskName, enclosureSections, groupSections } from './grid-sections'

const props = defineProps<{ result: ScenarioResult }>()
const shown = useLagging(() => props.result)
const store = useProjectStore()

const METRICS = { load: 'Load', asleep: 'Time asleep', afr: 'AFR' }
const MEANINGS = { load: 'of the time busy', asleep: 'of the time asleep', afr: 'failures a year' }
const groupName = computed(() => shown.value.tiers[0].groupName)
const chassis = computed(() => chassisNoun(shown.value))
const arrangements = computed(() => ({ group: `By ${groupName.value}`, enclosure: `By ${chassis.value}` }))
const metric = ref<keyof typeof METRICS>('load')
const chosen = ref<'group' | 'enclosure'>('group')
const arrangement = computed(() => (groupName.value === chassis.value ? 'group' : chosen.value))

const values = computed(() => eachDisk(shown.value.perDisk, metric.value))
const top = computed(() => (metric.value === 'asleep' ? 1 : scaleTop(shown.value.perDisk[metric.value])))
const sections = computed(() =>
  arrangement.value === 'group' ? groupSections(shown.value) : enclosureSections(shown.value, store.project.site)
)
const lead = computed(() => {
  const spare = shelfSpares(shown.value)
  return `${formatCount(values.value.length)} powered${spare ? `, and ${plural(spare, 'spare')} on the shelf` : ''}`
})

function describe(disk: number | null, block: number): string {
  const enclosure = arrangement.value === 'enclosure' ? `, ${chassis.value} ${formatCount(block + 1)}` : ''
  if (disk === null) return `Empty bay${enclosure}`
  const { counts, load, asleep, spinUpsPerDay, afr } = shown.value.perDisk
  const run = runOf(counts, disk)
  const figures = [
    `${formatPercent(load[run])} busy`,
    `${formatPercent(asleep[run])} asleep`,
    `${formatNumber(spinUpsPerDay[run])} spin-ups a day`,
    `AFR ${formatPercent(afr[run])}`
  ]
  return `${diskName(shown.value.tiers, disk)}${enclosure}: ${figures.join(' · ')}`
}
</script>

<template>
  <UiCard title="The disks" :lead>
    <template v-if="groupName !== chassis" #actions
      ><UiSegments v-model="chosen" :choices="arrangements" label="Arrange the disks"
    /></template>
    <div class="row wrap">
      <UiSegments v-model="metric" :choices="METRICS" label="Colour the disks by" />
      <div class="legend row grow small muted">
        0
        <span class="ramp"><i v-for="background in RAMPS[shade]" :key="background" :style="{ background }" /></span>
        {{ formatPercent(top) }} {{ MEANINGS[metric] }}
        <UiBadge :kind="shown.basis" />
      </div>
    </div>
    <DiskGrid :sections :values :top :describe :label="`Disks, coloured by ${METRICS[metric]}. Arrow keys move.`" />
  </UiCard>
</template>

<style scoped>
.legend {
  justify-content: flex-end;
  gap: 6px;
  min-width: max-content;
}
.ramp {
  display: flex;
}
i {
  width: 11px;
  height: 10px;
}
</style>
