<script setup lang="ts">
import { Search } from '@lucide/vue'
import { plural } from '@shared/quantities/format'
import { targetsSchema } from '@shared/project/site'
import JobProgress from '../../components/JobProgress.vue'
import ProjectField from '../../components/ProjectField.vue'
import StateMessage from '../../components/StateMessage.vue'
import UiCallout from '../../components/UiCallout.vue'
import UiCard from '../../components/UiCard.vue'
import { useExploreStore } from '../../stores/explore'
import DesignTable from './DesignTable.vue'
import DriveChoice from './DriveChoice.vue'
import FrontierCard from './FrontierCard.vue'
import RecommendationCard from './RecommendationCard.vue'
import StaleNotice from './StaleNotice.vue'

const explore = useExploreStore()
</script>

<template>
  <div class="split">
    <UiCard title="Targets" lead="Leave one empty to set no limit.">
      <div class="fields">
        <ProjectField v-for="(_, key) in targetsSchema.shape" :key :path="`targets.${key}`" quiet />
      </div>
      <button class="button primary" :disabled="explore.running" @click="explore.search()">
        <Search />Find the best design
      </button>
      <DriveChoice />
    </UiCard>
    <div class="stack">
      <UiCard v-if="explore.running">
        <JobProgress :progress="explore.progress" label="Searching" @cancel="explore.cancel()" />
        <p class="muted small">
          Candidates are screened by formula, and the cheapest that pass are simulated. You can keep working meanwhile.
        </p>
      </UiCard>
      <StaleNotice v-else-if="explore.stale" what="search" action="Search again" @again="explore.search()" />
      <UiCallout v-else-if="explore.result && explore.incomplete" tone="warn">
        The search was cancelled, so a better design may exist.
      </UiCallout>
      <RecommendationCard v-if="explore.result" :search="explore.result" :class="{ stale: explore.stale }" />
      <UiCard v-else-if="!explore.running">
        <StateMessage
          v-if="explore.failure"
          kind="error"
          title="The search could not run"
          :text="explore.failure.message"
        />
        <StateMessage
          v-else
          kind="empty"
          title="No search yet"
          :text="`Spindle tries ${plural(explore.drives.length, 'drive')} with each layout, placement, power policy, timeout and load limit, then simulates the finalists.`"
        />
      </UiCard>
    </div>
  </div>
  <div v-if="explore.result" class="stack" :class="{ stale: explore.stale }">
    <FrontierCard v-if="explore.result.frontier.length" :search="explore.result" />
    <UiCard
      v-if="explore.result.runnersUp.length"
      title="Runners-up"
      lead="The next cheapest that meet the targets, each with another drive or layout."
    >
      <DesignTable label="Runners-up" :designs="explore.result.runnersUp" />
    </UiCard>
  </div>
</template>
