<script setup lang="ts">
import { ArrowRight } from '@lucide/vue'
import { formatBytes } from '@shared/quantities/format'
import { projectSchema } from '@shared/project/project'
import { PRICE_RANGE } from '@shared/wording/prices'
import { computed, reactive, useTemplateRef } from 'vue'
import SchemaField from '../../components/SchemaField.vue'
import SelectField from '../../components/SelectField.vue'
import UiCard from '../../components/UiCard.vue'
import { useExploreStore } from '../../stores/explore'
import { useFilesStore } from '../../stores/files'
import { useNavigationStore } from '../../stores/navigation'
import { useProjectStore } from '../../stores/project'
import { PLATFORM_HELP } from '../array/explanations'
import {
  applyAnswers,
  PLATFORM_ANSWERS,
  platformsFor,
  USES,
  withSuggestions,
  type Answers,
  type UseId
} from './first-plan'

const answers = reactive<Answers>({
  storedBytes: 2e15,
  growthPerYear: 0.2,
  use: 'objects',
  minNines: 5,
  pricePerTb: null
})
const shown = computed(() => withSuggestions(answers))
const list = useTemplateRef('list')
const uses = Object.fromEntries(Object.entries(USES).map(([id, { label }]) => [id, label]))
const useHelp = computed(() => {
  const { help, described } = USES[answers.use]
  return `Assumes ${help}; ${formatBytes(described.objectBytes)} on average. You can change all of it under Workload.`
})
const platformHelp = computed(() => {
  const { platform } = shown.value
  return platform === 'compare' ? 'Finds the best design of each. It takes longer.' : PLATFORM_HELP[platform]
})

const field = (section: string, key: Exclude<keyof Answers, 'use' | 'platform'>) => ({
  schema: projectSchema,
  path: `${section}.${key}`,
  value: shown.value[key],
  commit: (value: number) => (answers[key] = value)
})

async function plan() {
  const invalid = list.value?.querySelector<HTMLElement>('[aria-invalid=true]')
  if (invalid) return invalid.focus()
  if (!(await useFilesStore().create())) return
  useProjectStore().edit((draft) => applyAnswers(draft, answers))
  useNavigationStore().go('explore')
  const explore = useExploreStore()
  if (shown.value.platform === 'compare') explore.platformKinds = platformsFor('compare')
  await explore.recommend()
}
</script>

<template>
  <UiCard
    title="Answer six questions"
    lead="Spindle finds the cheapest design that will do, and an order that lasts a year."
  >
    <ol ref="list">
      <li>
        <h3>How much data is there?</h3>
        <div class="pair">
          <SchemaField v-bind="field('workload', 'storedBytes')" quiet />
          <SchemaField v-bind="field('workload', 'growthPerYear')" quiet />
        </div>
      </li>
      <li>
        <h3>How is it used?</h3>
        <div class="pair">
          <SelectField
            label="Use"
            :value="answers.use"
            :choices="uses"
            :commit="(use) => (answers.use = use as UseId)"
          />
          <SchemaField v-bind="field('workload.described', 'requestsPerSecond')" quiet />
        </div>
        <p class="small muted">{{ useHelp }}</p>
      </li>
      <li class="half">
        <h3>What will run the disks?</h3>
        <SelectField
          label="Platform"
          :value="shown.platform"
          :choices="PLATFORM_ANSWERS"
          :help="platformHelp"
          :commit="(platform) => (answers.platform = platform)"
        />
      </li>
      <li class="half">
        <h3>What do disks cost today?</h3>
        <SchemaField v-bind="field('site', 'pricePerTb')" :help="`${PRICE_RANGE}.`" />
      </li>
      <li class="half">
        <h3>How long may a request take?</h3>
        <SchemaField v-bind="field('targets', 'maxP99Seconds')" help="For 99 requests in 100." />
      </li>
      <li class="half">
        <h3>How safe must the data be?</h3>
        <SchemaField v-bind="field('targets', 'minNines')" help="6 is a 1 in 1,000,000 chance of loss a year." />
      </li>
    </ol>
    <div class="row">
      <button class="button primary" @click="plan">Recommend a design<ArrowRight /></button>
    </div>
  </UiCard>
</template>

<style scoped>
ol,
.pair {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 10px 16px;
  padding: 0;
}
li {
  display: flex;
  flex-direction: column;
  gap: 5px;
  padding-top: 9px;
  border-top: 1px solid var(--line);
  counter-increment: question;
}
li:not(.half) {
  grid-column: 1 / -1;
}
h3::before {
  content: counter(question);
  display: inline-block;
  width: 19px;
  margin-right: 7px;
  border-radius: 50%;
  background: var(--accent-soft);
  color: var(--accent);
  font-size: 11px;
  line-height: 19px;
  text-align: center;
}
</style>
