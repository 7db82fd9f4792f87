<script setup lang="ts">
import { colourOf } from '@shared/charts/palette'
import { formatCount, formatPercent, formatSeconds } from '@shared/quantities/format'
import { POWER_STATE_IDS, POWER_STATES, type ScenarioResult } from '@shared/results/plan'
import { computed, ref } from 'vue'
import { shade } from '../../charts/shade'
import { useResultsStore } from '../../stores/results'
import { diskName } from './grid-sections'

type Row = NonNullable<ScenarioResult['timeline']>['rows'][number]

const props = defineProps<{ result: ScenarioResult }>()
const results = useResultsStore()
const FULL_SPEED = 'At full speed'
const reading = ref('')

const seconds = computed(() => props.result.timeline?.seconds ?? 0)

/** One path for each state, however many spans it has. */
function drawn(row: Row) {
  const paths = POWER_STATE_IDS.flatMap((state) => {
    const spans = row.spans.filter((span) => span.state === state)
    const share = spans.reduce((sum, { from, to }) => sum + Math.min(to, seconds.value) - from, 0) / seconds.value
    return spans.length ? { state, share, d: spans.map(({ from, to }) => `M${from} 0H${to}V1H${from}Z`).join('') } : []
  })
  const shares = paths.map(({ state, share }) => `${POWER_STATES[state]} ${formatPercent(share)}`).join(', ')
  return { ...row, paths, summary: `${diskName(props.result.tiers, row.disk)}: ${shares || FULL_SPEED}` }
}

const rows = computed(() => props.result.timeline?.rows.map(drawn) ?? [])
const states = computed(() =>
  POWER_STATE_IDS.filter((state) => rows.value.some(({ paths }) => paths.some((path) => path.state === state)))
)
const absence = computed(() => {
  if (props.result.basis === 'simulation') return 'The disks that were watched never left full speed.'
  return results.current.failure ? 'The timeline needs a simulation.' : 'The timeline follows with the simulation.'
})

function read(row: Row, event: PointerEvent) {
  const { left, width } = (event.currentTarget as Element).getBoundingClientRect()
  const time = Math.max(0, (event.clientX - left) / width) * seconds.value
  const span = row.spans.find(({ from, to }) => from <= time && time < to)
  const state = span ? `${POWER_STATES[span.state]} for ${formatSeconds(span.to - span.from)}` : FULL_SPEED
  reading.value = `${diskName(props.result.tiers, row.disk)}, at ${formatSeconds(time)}: ${state}`
}
</script>

<template>
  <p v-if="!states.length" class="muted">{{ absence }}</p>
  <div v-else class="stack tight small">
    <ul class="row wrap legend">
      <li><i :style="{ background: colourOf('idle', shade) }" />{{ FULL_SPEED }}</li>
      <li v-for="state in states" :key="state">
        <i :style="{ background: colourOf(state, shade) }" />{{ POWER_STATES[state] }}
      </li>
    </ul>
    <div class="lanes" @pointerleave="reading = ''">
      <template v-for="row in rows" :key="row.disk">
        <span class="muted" aria-hidden="true">Disk {{ formatCount(row.disk + 1) }}</span>
        <svg
          :viewBox="`0 0 ${seconds} 1`"
          preserveAspectRatio="none"
          role="img"
          :aria-label="row.summary"
          :style="{ background: colourOf('idle', shade) }"
          @pointermove="read(row, $event)"
        >
          <path v-for="{ state, d } in row.paths" :key="state" :d :fill="colourOf(state, shade)" />
        </svg>
      </template>
      <div class="axis muted">
        <span v-for="tick in [0, 1, 2, 3, 4]" :key="tick">{{ formatSeconds((seconds * tick) / 4) }}</span>
      </div>
    </div>
    <p class="truncate" :class="{ muted: !reading }">
      {{ reading || `A sample of the disks, over the first ${formatSeconds(seconds)} of the simulation.` }}
    </p>
  </div>
</template>

<style scoped>
.legend {
  gap: 2px 14px;
  padding: 0;
  list-style: none;
}
i {
  display: inline-block;
  width: 10px;
  height: 10px;
  margin-right: 6px;
  border-radius: 2px;
}
.lanes {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  align-items: center;
  gap: 2px 10px;
  font-size: 11px;
  line-height: 13px;
}
svg {
  width: 100%;
  height: 12px;
}
.axis {
  display: flex;
  grid-column: 2;
  justify-content: space-between;
  padding-top: 3px;
}
</style>
