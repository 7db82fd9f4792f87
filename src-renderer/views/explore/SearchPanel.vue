<script setup lang="ts">
import { Search } from '@lucide/vue'
import { plural } from '@shared/quantities/format'
import { canRest } from '@shared/project/platform-abilities'
import { targetsSchema } from '@shared/project/site'
import CheckField from '../../components/CheckField.vue'
import JobProgress from '../../components/JobProgress.vue'
import ProjectField from '../../components/ProjectField.vue'
import StateMessage from '../../components/StateMessage.vue'
import UiCallout from '../../components/UiCallout.vue'
import UiCard from '../../components/UiCard.vue'
import UiDisclosure from '../../components/UiDisclosure.vue'
import { useExploreStore } from '../../stores/explore'
import DesignTable from './DesignTable.vue'
import DriveChoice from './DriveChoice.vue'
import FrontierCard from './FrontierCard.vue'
import PlatformChoice from './PlatformChoice.vue'
import PlatformsCard from './PlatformsCard.vue'
import RecommendationCard from './RecommendationCard.vue'
import StaleNotice from './StaleNotice.vue'

const USUAL = ['minNines', 'maxP99Seconds', 'survive', 'maxCost']
const RARE = Object.keys(targetsSchema.shape).filter((key) => !USUAL.includes(key))

const explore = useExploreStore()

function searchAll() {
  explore.exhaustive = true
  return explore.search()
}
</script>

<template>
  <div class="split">
    <UiCard title="Targets" lead="Leave one empty to set no limit.">
      <div class="fields">
        <ProjectField
          v-for="key in USUAL"
          :key
          :class="{ wide: key === 'survive' || key === 'maxCost' }"
          :path="`targets.${key}`"
          quiet
        />
      </div>
      <PlatformChoice />
      <ProjectField v-if="explore.platforms.some(canRest)" path="scenario.power.wakeUpsPerDay" />
      <button class="button primary" :disabled="explore.running" @click="explore.search()">
        <Search />Find the best design
      </button>
      <DriveChoice />
      <UiDisclosure>
        <div class="fields">
          <ProjectField v-for="key in RARE" :key :path="`targets.${key}`" quiet />
        </div>
        <CheckField
          label="Exhaustive search"
          help="Simulates every cheaper candidate, whatever its estimate says. It can take many minutes."
          :value="explore.exhaustive"
          :commit="(on) => (explore.exhaustive = on)"
        />
      </UiDisclosure>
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
      <UiCallout v-else-if="explore.result && !explore.result.complete" tone="warn">
        The search reached its limit of work, so a cheaper design may exist.
        <template #actions><button class="button" @click="searchAll">Search exhaustively</button></template>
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
          :text="`Spindle tries ${plural(explore.drives.length, 'drive')} in each design that the ticked platforms can build, then simulates the finalists.`"
        />
      </UiCard>
    </div>
  </div>
  <div v-if="explore.result" class="stack" :class="{ stale: explore.stale }">
    <PlatformsCard v-if="explore.result.platforms.length > 1" :search="explore.result" />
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
