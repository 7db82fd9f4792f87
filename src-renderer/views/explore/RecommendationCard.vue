<script setup lang="ts">
import { designDetail } from '@shared/charts/explore'
import { formatCount, formatPercent, plural } from '@shared/quantities/format'
import type { SearchResult } from '@shared/results/explore'
import { describeCheck } from '@shared/results/targets'
import { verdictText } from '@shared/wording/verdict'
import { computed } from 'vue'
import FactList from '../../components/FactList.vue'
import UiBadge from '../../components/UiBadge.vue'
import UiCallout from '../../components/UiCallout.vue'
import UiCard from '../../components/UiCard.vue'
import UiDisclosure from '../../components/UiDisclosure.vue'
import { useExploreStore } from '../../stores/explore'
import { useNavigationStore } from '../../stores/navigation'
import { useProjectStore } from '../../stores/project'
import { useResultsStore } from '../../stores/results'
import OrderFacts from '../results/OrderFacts.vue'
import { designFacts } from './judged'
import { relaxedTargets } from './relax'

const props = defineProps<{ search: SearchResult }>()
const store = useProjectStore()
const explore = useExploreStore()
const results = useResultsStore()

const design = computed(() => props.search.best ?? props.search.nearest)
const unfinished = computed(() => explore.running || explore.incomplete)
const title = computed(() => {
  if (!unfinished.value) return props.search.best ? 'Recommended design' : 'No design meets every target'
  return props.search.best || explore.leader ? 'Best so far' : 'No design confirmed yet'
})
const effort = computed(() => {
  const { evaluated, confirmed } = props.search
  return `${plural(evaluated, 'candidate')} considered, and ${formatCount(confirmed)} simulated.`
})
/** The cost against that of the scenario on show. */
const saving = computed(() => {
  const { result, stale } = results.current
  if (!design.value || !result || stale || adopted.value || explore.stale || explore.awaitsFirst) return undefined
  const change = design.value.result.totalCost / result.totalCost - 1
  return Number.isFinite(change)
    ? `${formatPercent(Math.abs(change))} ${change > 0 ? 'above' : 'below'} the scenario on show`
    : undefined
})
const relaxed = computed(() => relaxedTargets(props.search.relax))
const toRelax = computed(() => props.search.relax.map((check) => describeCheck(check, store.currency)))
const adopted = computed(() => {
  const shown = design.value ?? explore.leader
  return !!shown && explore.scenarioLike(shown.scenario) === store.scenario
})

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
      <button v-if="adopted" class="button" @click="useNavigationStore().go('results')">See the results</button>
      <button v-else class="button" @click="adopt">Use this design</button>
      <button class="button primary" @click="report">Make the report</button>
    </template>
    <template v-else-if="explore.leader && !adopted" #actions>
      <button class="button" @click="explore.adopt(explore.leader.scenario)">Use it now</button>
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
      <div>
        <p class="design">{{ search.best ? '' : 'Nearest: ' }}{{ design.result.design }}</p>
        <p>{{ verdictText(design.result, store.currency) }}</p>
      </div>
      <OrderFacts :result="design.result" />
      <p v-if="saving" class="muted small">Its total cost is {{ saving }}.</p>
    </template>
    <template v-else-if="explore.leader">
      <div>
        <p class="design">{{ explore.leader.scenario.name }} <UiBadge :kind="explore.leader.figures.basis" /></p>
        <p class="muted">{{ designDetail(explore.leader.scenario) }}</p>
      </div>
      <FactList :facts="designFacts(explore.leader.figures, store.currency)" />
    </template>
    <UiCallout v-if="design?.result.warnings.length" tone="warn">
      <p v-for="warning in design.result.warnings" :key="warning">{{ warning }}</p>
    </UiCallout>
    <UiDisclosure
      v-if="search.explanation.length"
      :title="search.best ? 'Why this design' : 'What was tried'"
      :open="!design"
    >
      <ul>
        <li v-for="sentence in search.explanation" :key="sentence">{{ sentence }}</li>
      </ul>
    </UiDisclosure>
  </UiCard>
</template>

<style scoped>
.design {
  font-size: 15px;
  font-weight: 600;
}
li + li,
p + p {
  margin-top: 4px;
}
</style>
