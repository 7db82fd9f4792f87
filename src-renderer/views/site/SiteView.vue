<script setup lang="ts">
import { targetsSchema, type Targets } from '@shared/project/site'
import ProjectField from '../../components/ProjectField.vue'
import ScreenPage from '../../components/ScreenPage.vue'
import TextField from '../../components/TextField.vue'
import UiBadge from '../../components/UiBadge.vue'
import UiCard from '../../components/UiCard.vue'
import { useProjectStore } from '../../stores/project'
import { useResultsStore } from '../../stores/results'
import SiteField from './SiteField.vue'

const store = useProjectStore()
const results = useResultsStore()
const TARGETS = Object.keys(targetsSchema.shape) as (keyof Targets)[]

function verdictOn(target: keyof Targets) {
  const check = results.current.stale ? undefined : results.result?.targets.find((each) => each.target === target)
  return check && (check.met ? 'met' : 'missed')
}
</script>

<template>
  <ScreenPage title="Site and targets" lead="Shared by every scenario of the project.">
    <UiCard title="Targets" lead="What a design must achieve. Leave a field empty if it does not matter.">
      <div class="fields three">
        <ProjectField v-for="target in TARGETS" :key="target" :path="`targets.${target}`">
          <template #badge><UiBadge v-if="verdictOn(target)" :kind="verdictOn(target)" /></template>
        </ProjectField>
      </div>
    </UiCard>
    <div class="columns">
      <UiCard
        title="Prices"
        lead="Replace each placeholder with your own quote. Drive prices are on the Drives screen."
      >
        <div class="fields">
          <TextField
            label="Currency"
            help="A label only: no price is converted."
            :value="store.currency"
            :commit="(text) => store.edit(({ site }) => (site.currency = text.trim()))"
          />
          <SiteField name="pricePerKwh" />
          <SiteField name="enclosurePrice" />
          <SiteField name="rackPrice" />
        </div>
      </UiCard>
      <UiCard title="The room" lead="What the disks’ power costs beyond the disks themselves.">
        <div class="fields">
          <SiteField name="pue" />
          <SiteField name="kgCo2PerKwh" />
          <SiteField name="temperatureCelsius" />
        </div>
      </UiCard>
      <UiCard title="Enclosures and racks">
        <div class="fields">
          <SiteField name="enclosureSlots" />
          <SiteField name="enclosureWatts" />
          <ProjectField path="site.supplyLoss" />
          <SiteField name="enclosuresPerRack" />
          <ProjectField path="site.spread" />
        </div>
      </UiCard>
      <UiCard title="The plan">
        <div class="fields">
          <TextField
            label="Start date"
            type="date"
            help="The day on which the array enters service."
            :value="store.project.startDate"
            :commit="(date) => store.edit((draft) => (draft.startDate = date))"
          />
          <ProjectField path="site.serviceYears" />
          <ProjectField path="seed" />
          <TextField
            class="wide"
            label="Description"
            :value="store.project.description"
            :commit="(text) => store.edit((draft) => (draft.description = text))"
            multiline
          />
        </div>
      </UiCard>
    </div>
  </ScreenPage>
</template>

<style scoped>
.three {
  grid-template-columns: repeat(3, minmax(0, 1fr));
}
</style>
