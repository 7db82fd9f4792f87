<script setup lang="ts">
import { colourOf, scenarioColour } from '@shared/charts/palette'
import { driveName } from '@shared/drives/drive-facts'
import { formatMoney, formatNines, formatPercent, formatQuantity, formatSeconds, NONE } from '@shared/quantities/format'
import { PLATFORMS } from '@shared/project/platform'
import { choiceOf, layoutInWords } from '@shared/project/platform-layouts'
import { driveById, scenarioById } from '@shared/project/project'
import { LOSS_MODELS } from '@shared/project/reliability'
import { PLACEMENTS, POLICIES, type Scenario } from '@shared/project/scenario'
import { OUTPUTS, type OutputId } from '@shared/results/outputs'
import type { ScenarioResult } from '@shared/results/plan'
import { describeCheck } from '@shared/results/targets'
import { dayOneCost } from '@shared/wording/tables'
import { lossOdds, purchaseText } from '@shared/wording/verdict'
import { computed } from 'vue'
import { shade } from '../../charts/shade'
import UiBadge from '../../components/UiBadge.vue'
import { useNavigationStore } from '../../stores/navigation'
import { useProjectStore } from '../../stores/project'
import { useResultsStore } from '../../stores/results'
import { nextOrder } from '@shared/wording/signing'
import { difference } from './difference'

const props = defineProps<{ baselineId: string }>()
const store = useProjectStore()
const results = useResultsStore()

const nameOf = (driveId: string) => driveName(driveById(store.project.drives, driveId))
const DESIGN: Record<string, (scenario: Scenario) => string> = {
  Platform: ({ platform }) => PLATFORMS[platform.kind],
  Drive: ({ driveId }) => nameOf(driveId),
  Layout: ({ platform, layout }) => layoutInWords(platform.kind, choiceOf(platform, layout)),
  Placement: ({ placement }) => PLACEMENTS[placement.kind],
  'Power policy': ({ power: { policy, timeoutSeconds } }) =>
    policy === 'timeout'
      ? `Spin down after ${timeoutSeconds === null ? 'the break-even time' : formatSeconds(timeoutSeconds)}`
      : POLICIES[policy],
  'Hot tier': ({ platform, hotTier }) =>
    hotTier
      ? `${formatPercent(hotTier.dataShare)} on ${nameOf(hotTier.driveId)}, ${layoutInWords(platform.kind, choiceOf(platform, hotTier.layout))}`
      : NONE
}

const columns = computed(() =>
  store.project.scenarios.map((scenario) => ({ scenario, ...results.answerOf(scenario.id) }))
)
const baseline = computed(() => ({
  scenario: scenarioById(store.project, props.baselineId),
  ...results.answerOf(props.baselineId)
}))
const designRows = computed(() =>
  Object.entries(DESIGN).filter(([, of]) => columns.value.some(({ scenario }) => of(scenario) !== NONE))
)

function figure(output: OutputId, result: ScenarioResult): string {
  const { of, unit } = OUTPUTS[output]
  if (output === 'nines') return formatNines(result.nines)
  if (output === 'annualLossProbability') return lossOdds(result)
  return unit === 'seconds' && result.overloaded ? 'Overloaded' : formatQuantity(of(result), unit, store.currency)
}

const figureRows = computed(() =>
  (Object.keys(OUTPUTS) as OutputId[]).map((output) => ({
    label:
      output === 'nines' ? `Durability, ${LOSS_MODELS[store.project.reliability.lossModel]}` : OUTPUTS[output].label,
    cells: columns.value.map(({ scenario, result, stale }) => {
      const base = stale || baseline.value.stale || scenario.id === props.baselineId ? null : baseline.value.result
      const change = result && base && difference(output, result, base, store.currency)
      return { stale, text: result ? figure(output, result) : NONE, change }
    })
  }))
)

const ORDER: Record<string, (result: ScenarioResult) => string> = {
  'First order': (result) => `${purchaseText(result)}, for ${formatMoney(dayOneCost(result.cost), store.currency)}`,
  'Next order': (result) => (result.firstOrder ? nextOrder(result, store.project).value : NONE)
}

const misses = ({ targets }: ScenarioResult) =>
  targets.filter(({ met }) => !met).map((check) => describeCheck(check, store.currency).label)

function open(id: string) {
  store.choose(id)
  useNavigationStore().go('results')
}
</script>

<template>
  <div class="scroll" role="group" aria-label="Scenarios side by side" tabindex="0">
    <table class="table" :style="{ minWidth: `${190 + 175 * columns.length}px` }">
      <thead>
        <tr>
          <th scope="col">Scenario</th>
          <th v-for="({ scenario, result, stale, failure }, index) in columns" :key="scenario.id" scope="col">
            <button class="name" title="Show its results" @click="open(scenario.id)">
              <i :style="{ background: colourOf(scenarioColour(index), shade) }" />{{ scenario.name }}
            </button>
            <div class="row wrap">
              <UiBadge v-if="scenario.id === baselineId">Baseline</UiBadge>
              <UiBadge v-if="result && !stale" :kind="result.basis" />
              <UiBadge v-else-if="!failure">{{ result ? 'Out of date' : 'Working…' }}</UiBadge>
              <button v-if="failure" class="link" @click="results.refine(scenario.id)">Simulate again</button>
            </div>
            <p v-if="failure && failure.kind !== 'cancelled'" class="bad">{{ failure.message }}</p>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="[label, describe] in designRows" :key="label">
          <th scope="row">{{ label }}</th>
          <td
            v-for="{ scenario } in columns"
            :key="scenario.id"
            :class="{ differs: describe(scenario) !== describe(baseline.scenario) }"
          >
            {{ describe(scenario) }}
          </td>
        </tr>
        <tr class="targets">
          <th scope="row">Targets</th>
          <td v-for="{ scenario, result, stale } in columns" :key="scenario.id" :class="{ stale }">
            <template v-if="!result?.targets.length">{{ result ? 'None set' : NONE }}</template>
            <UiBadge v-else-if="!misses(result).length" kind="met">All met</UiBadge>
            <template v-else><UiBadge kind="missed" /> {{ misses(result).join(', ') }}</template>
          </td>
        </tr>
        <tr v-for="(of, label) in ORDER" :key="label">
          <th scope="row">{{ label }}</th>
          <td v-for="{ scenario, result, stale } in columns" :key="scenario.id" :class="{ stale }">
            {{ result ? of(result) : NONE }}
          </td>
        </tr>
        <tr v-for="{ label, cells } in figureRows" :key="label">
          <th scope="row">{{ label }}</th>
          <td v-for="({ stale, text, change }, index) in cells" :key="index" :class="{ stale }">
            {{ text }}
            <span v-if="change" class="change small" :class="change.better ? 'good' : 'bad'">
              {{ change.text }}<span class="visually-hidden">, which is {{ change.better ? 'better' : 'worse' }}</span>
            </span>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
table {
  table-layout: fixed;
}
tr > th:first-child {
  position: sticky;
  left: 0;
  width: 190px;
  padding-left: 0;
  background: var(--surface);
  color: var(--muted);
}
.name {
  max-width: 100%;
  margin-bottom: 4px;
  color: var(--text);
  font-size: 13px;
  font-weight: 600;
}
.name:hover {
  text-decoration: underline;
}
i {
  display: inline-block;
  width: 9px;
  height: 9px;
  margin-right: 6px;
  border-radius: 2px;
}
td.differs {
  font-weight: 600;
}
tr.targets > * {
  border-color: var(--line-strong);
}
.change {
  margin-left: 4px;
  white-space: nowrap;
}
</style>
