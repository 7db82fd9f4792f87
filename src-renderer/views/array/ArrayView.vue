<script setup lang="ts">
import { canRest, placementsOf } from '@shared/project/platform-abilities'
import ScreenPage from '../../components/ScreenPage.vue'
import UiCard from '../../components/UiCard.vue'
import WithResult from '../../components/WithResult.vue'
import { useProjectStore } from '../../stores/project'
import DesignCard from './DesignCard.vue'
import DiskGridCard from './DiskGridCard.vue'
import FileMapButton from './FileMapButton.vue'
import HotTierCard from './HotTierCard.vue'
import PowerTimeline from './PowerTimeline.vue'

const store = useProjectStore()
</script>

<template>
  <ScreenPage title="Array" lead="Which platform and drive, how the data is protected, and when disks may rest.">
    <template #actions><FileMapButton v-if="placementsOf(store.scenario.platform.kind).length > 1" /></template>
    <div class="split">
      <div class="stack">
        <DesignCard />
        <HotTierCard />
      </div>
      <WithResult v-slot="{ result }" class="picture">
        <DiskGridCard :result />
        <UiCard v-if="canRest(result.platform)" title="Power states over time"><PowerTimeline :result /></UiCard>
      </WithResult>
    </div>
  </ScreenPage>
</template>

<style scoped>
.picture {
  position: sticky;
  top: var(--gap);
}
</style>
