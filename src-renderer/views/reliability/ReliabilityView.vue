<script setup lang="ts">
import ScreenPage from '../../components/ScreenPage.vue'
import UiTabs from '../../components/UiTabs.vue'
import WithResult from '../../components/WithResult.vue'
import DomainResults from './DomainResults.vue'
import DomainSettings from './DomainSettings.vue'
import FieldFit from './FieldFit.vue'
import LossResults from './LossResults.vue'
import LossSettings from './LossSettings.vue'
import MirrorStudy from './MirrorStudy.vue'
import { TABS, useReliabilityScreen } from './screen-store'
import WearResults from './WearResults.vue'
import WearSettings from './WearSettings.vue'

const screen = useReliabilityScreen()
</script>

<template>
  <ScreenPage title="Reliability" lead="How age, heat and spin-ups wear the disks, and what that risks.">
    <UiTabs v-model="screen.tab" :tabs="TABS" label="Reliability topics">
      <template #wear>
        <div class="split">
          <WearSettings />
          <WithResult v-slot="{ result }"><WearResults :result /></WithResult>
        </div>
      </template>
      <template #loss>
        <div class="split">
          <LossSettings />
          <WithResult v-slot="{ result }"><LossResults :result /></WithResult>
        </div>
      </template>
      <template #domains>
        <div class="split">
          <DomainSettings />
          <WithResult v-slot="{ result }"><DomainResults :result /></WithResult>
        </div>
      </template>
      <template #fit><FieldFit /></template>
      <template #mirror><MirrorStudy /></template>
    </UiTabs>
  </ScreenPage>
</template>
