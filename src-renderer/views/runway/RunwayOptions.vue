<script setup lang="ts">
import { optionsChart } from '@shared/charts/runway'
import type { Runway } from '@shared/results/runway'
import * as words from '@shared/wording/runway'
import { computed } from 'vue'
import ChartView from '../../charts/ChartView.vue'
import DataTable from '../../components/DataTable.vue'
import UiCard from '../../components/UiCard.vue'
import UiDisclosure from '../../components/UiDisclosure.vue'
import { useHistoryStore } from '../../stores/history'
import { useNavigationStore } from '../../stores/navigation'
import { useProjectStore } from '../../stores/project'
import { useScenariosStore } from '../../stores/scenarios'

const { runway, stale } = defineProps<{ runway: Runway; stale: boolean }>()
const store = useProjectStore()

const advised = computed(() => words.advisedOption(runway))
const asProps = ({ headers, rows }: words.RunwayTable) => ({ columns: headers, rows })

function showReplacement() {
  const { scenario, chosen } = runway.replacement
  if (chosen)
    useHistoryStore().together(() => {
      const id = useScenariosStore().add(scenario)
      store.edit(({ owned }) => owned && (owned.replacementId = id))
    })
  else store.choose(scenario.id)
  useNavigationStore().go('results')
}
</script>

<template>
  <UiCard title="Expand or replace" :lead="words.replacementText(runway)">
    <template #actions>
      <button class="button" :disabled="stale" @click="showReplacement">Plan the replacement</button>
    </template>
    <p>{{ words.runwayAdvice(runway, store.project) }}</p>
    <DataTable
      label="The options"
      v-bind="asProps(words.optionTable(runway, store.project))"
      :text="[1]"
      :selected="runway.options.indexOf(advised)"
    />
    <div class="columns">
      <ChartView
        :spec="optionsChart(runway, store.currency)"
        :height="Math.max(200, 60 + 24 * runway.options.length)"
      />
      <div v-if="advised.purchases.length" class="stack tight">
        <h3>What to buy: {{ words.optionName(advised) }}</h3>
        <DataTable label="What to buy" v-bind="asProps(words.purchaseTable(advised, store.project))" :text="[1, 2]" />
      </div>
    </div>
    <UiDisclosure title="What each total is made of">
      <DataTable label="The parts of each total" v-bind="asProps(words.costTable(runway, store.project))" />
    </UiDisclosure>
  </UiCard>
</template>
