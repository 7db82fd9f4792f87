<script setup lang="ts">
import { FileUp } from '@lucide/vue'
import { runwayChart } from '@shared/charts/runway'
import { ownedArrayOf } from '@shared/project/owned-array'
import * as words from '@shared/wording/runway'
import { computed, watch } from 'vue'
import ChartView from '../../charts/ChartView.vue'
import DataTable from '../../components/DataTable.vue'
import FactList from '../../components/FactList.vue'
import { asFacts } from '../../components/facts'
import ScreenPage from '../../components/ScreenPage.vue'
import StateMessage from '../../components/StateMessage.vue'
import UiBadge from '../../components/UiBadge.vue'
import UiCallout from '../../components/UiCallout.vue'
import UiCard from '../../components/UiCard.vue'
import UiDisclosure from '../../components/UiDisclosure.vue'
import { useImportQueueStore } from '../../stores/import-queue'
import { useProjectStore } from '../../stores/project'
import { useRunwayStore } from '../../stores/runway'
import OwnedFields from './OwnedFields.vue'
import OwnedSetup from './OwnedSetup.vue'
import RunwayOptions from './RunwayOptions.vue'
import { withoutFlag } from './setup'

const store = useProjectStore()
const runway = useRunwayStore()
const queue = useImportQueueStore()

const array = computed(() => (runway.facts ? null : ownedArrayOf(store.project)))
const result = computed(() => (runway.failure ? null : runway.result))
const limits = computed(() => result.value && words.limitTable(result.value))
const forget = () => store.edit((draft) => (draft.owned = null))

// A failure is shown in place of the answer.
watch(
  () => runway.key,
  () => runway.ensure().catch(() => {}),
  { immediate: true }
)
</script>

<template>
  <ScreenPage title="Runway" lead="When the array that you own runs out, and whether to expand or replace it.">
    <template v-if="array" #actions>
      <button class="button" @click="forget">Start over</button>
      <button class="button" @click="queue.choose()"><FileUp />Import files</button>
    </template>
    <OwnedSetup v-if="!array" />
    <template v-else>
      <div class="split">
        <OwnedFields :array :lead="result ? words.arrayText(result) : undefined" />
        <StateMessage
          v-if="runway.failure"
          kind="error"
          title="This array cannot be worked out"
          :text="withoutFlag(runway.failure.message)"
        />
        <UiCard v-else-if="result" aria-label="Runway" :class="{ stale: runway.stale }">
          <div role="status">
            <p class="headline">{{ words.runwayHeadline(result) }} <UiBadge kind="estimate" /></p>
            <p>{{ words.runwayDetails(result, store.project).join(' ') }}</p>
          </div>
          <ChartView :spec="runwayChart(result, store.project.startDate)" :height="250" />
          <UiCallout v-if="result.warnings.length" tone="warn">
            <p v-for="warning in result.warnings" :key="warning">{{ warning }}</p>
          </UiCallout>
        </UiCard>
        <StateMessage v-else kind="loading" title="Working out the runway" />
      </div>
      <div v-if="result && limits" class="stack" :class="{ stale: runway.stale }">
        <RunwayOptions :runway="result" :stale="runway.stale" />
        <UiCard title="Every limit">
          <FactList :facts="asFacts(words.arrayFacts(result))" />
          <DataTable label="The limits and their dates" :columns="limits.headers" :rows="limits.rows" :text="[1, 2]" />
        </UiCard>
        <UiCard title="Spinning down its cold part">
          <p>{{ words.spinDownText(result, store.project) }}</p>
        </UiCard>
        <UiCard>
          <UiDisclosure title="What this rests on">
            <ul class="stack tight">
              <li v-for="assumption in result.assumptions" :key="assumption">{{ assumption }}</li>
            </ul>
          </UiDisclosure>
        </UiCard>
      </div>
    </template>
  </ScreenPage>
</template>

<style scoped>
.headline {
  margin-bottom: 4px;
  font-size: 17px;
  font-weight: 600;
}
</style>
