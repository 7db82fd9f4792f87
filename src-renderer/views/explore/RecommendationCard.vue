<script setup lang="ts">
import { formatCount, formatMoney, formatPercent, formatWatts, plural } from '@shared/quantities/format'
import { LOSS_MODELS } from '@shared/project/reliability'
import type { SearchResult } from '@shared/results/explore'
import { describeCheck } from '@shared/results/targets'
import { computed } from 'vue'
import FactList from '../../components/FactList.vue'
import UiBadge from '../../components/UiBadge.vue'
import UiCallout from '../../components/UiCallout.vue'
import UiCard from '../../components/UiCard.vue'
import { useExploreStore } from '../../stores/explore'
import { useNavigationStore } from '../../stores/navigation'
import { useProjectStore } from '../../stores/project'
import { useResultsStore } from '../../stores/results'
import { judgedNines, judgedP99 } from './judged'
import { relaxedTargets } from './relax'

const props = defineProps<{ search: SearchResult }>()
const store = useProjectStore()
const explore = useExploreStore()
const results = useResultsStore()

const design = computed(() => props.search.best ?? props.search.nearest)
const unfinished = computed(() => explore.running || explore.incomplete)
const title = computed(() => {
  if (props.search.best) return unfinished.value ? 'Best so far' : 'Recommended design'
  return unfinished.value ? 'No design confirmed yet' : 'No design meets every target'
})
const effort = computed(() => {
  const { evaluated, confirmed } = props.search
  return `${plural(evaluated, 'candidate')} considered, and ${formatCount(confirmed)} simulated.`
})
/** The cost against that of the scenario on show. */
const saving = computed(() => {
  const { result, stale } = results.current
  if (!design.value || !result || stale || adopted.value || explore.stale) return undefined
  const change = design.value.result.totalCost / result.totalCost - 1
  return Number.isFinite(change)
    ? `${formatPercent(Math.abs(change))} ${change > 0 ? 'above' : 'below'} the scenario on show`
    : undefined
})
const facts = computed(() => {
  if (!design.value) return []
  const { result } = design.value
  return [
    { label: 'Total cost', value: formatMoney(result.totalCost, store.currency), note: saving.value },
    { label: 'Disks', value: formatCount(result.disks.total) },
    { label: 'Disk power', value: formatWatts(result.averageWatts) },
    { label: 'p99 response', value: judgedP99(result) },
    { label: 'Durability', value: judgedNines(result), note: LOSS_MODELS[result.reliability.loss.model] }
  ]
})
const relaxed = computed(() => relaxedTargets(props.search.relax))
const toRelax = computed(() => props.search.relax.map((check) => describeCheck(check, store.currency)))
const adopted = computed(() => !!design.value && explore.scenarioLike(design.value.scenario) === store.scenario)

function adopt() {
  if (design.value) explore.adopt(design.value.scenario, design.value.result)
}

function report() {
  adopt()
  useNavigationStore().go('report')
}

function relax() {
  store.edit(({ targets }) => Object.assign(targets, relaxed.value))
  return explore.search()
}
</script>

<template>
  <UiCard :title :lead="effort">
    <template v-if="design" #actions>
      <button class="button" :disabled="adopted" @click="adopt">{{ adopted ? 'On show' : 'Use this design' }}</button>
      <button class="button primary" @click="report">Make the report</button>
    </template>
    <UiCallout v-if="!search.best && toRelax.length && !unfinished" tone="warn">
      <p v-for="{ label, limit, actual } in toRelax" :key="label">
        <strong>{{ label }}</strong>: relax it from {{ limit }} to {{ actual }}.
      </p>
      <template v-if="Object.keys(relaxed).length && !explore.stale" #actions>
        <button class="button" @click="relax">Relax and search again</button>
      </template>
    </UiCallout>
    <template v-if="design">
      <p class="design">
        {{ search.best ? '' : 'Nearest: ' }}{{ design.result.design }} <UiBadge :kind="design.result.basis" />
      </p>
      <FactList class="figures" :facts />
    </template>
    <ul v-if="search.explanation.length">
      <li v-for="sentence in search.explanation" :key="sentence">{{ sentence }}</li>
    </ul>
    <UiCallout v-if="design?.result.warnings.length" tone="warn">
      <p v-for="warning in design.result.warnings" :key="warning">{{ warning }}</p>
    </UiCallout>
  </UiCard>
</template>

<style scoped>
.design + .figures {
  grid-template-columns: repeat(5, auto);
}
.design {
  font-size: 15px;
  font-weight: 600;
}
li + li,
p + p {
  margin-top: 4px;
}
</style>
