<script setup lang="ts">
import { isPlaceholderPrice } from '@shared/drives/prices'
import { inputApplies } from '@shared/project/applies'
import { targetsSchema, type Site, type Targets } from '@shared/project/site'
import { PRICE_RANGE } from '@shared/wording/prices'
import { computed } from 'vue'
import ProjectField from '../../components/ProjectField.vue'
import ScreenPage from '../../components/ScreenPage.vue'
import TextField from '../../components/TextField.vue'
import UiBadge from '../../components/UiBadge.vue'
import UiCard from '../../components/UiCard.vue'
import UiDisclosure from '../../components/UiDisclosure.vue'
import { useProjectStore } from '../../stores/project'
import { useResultsStore } from '../../stores/results'
import OrderedHardware from './OrderedHardware.vue'
import SiteField from './SiteField.vue'

const store = useProjectStore()
const results = useResultsStore()
const TARGETS = Object.keys(targetsSchema.shape) as (keyof Targets)[]
const OWN_ENCLOSURE = ['enclosureSlots', 'enclosureWatts', 'enclosurePrice', 'enclosuresPerRack'] as const
const OF_RACKS = ['rackRentPerMonth', 'rackUnits', 'rackWatts', 'rackKg'] as const

/** Those that bear on any scenario. */
const applying = (...names: (keyof Site)[]) =>
  names.filter((name) => store.project.scenarios.some((each) => inputApplies(store.project, each, `site.${name}`)))
const hasPlaceholderDisks = computed(
  () => store.drive.media === 'hdd' && isPlaceholderPrice(store.drive, store.project.site)
)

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
      <UiCard title="Orders" lead="The targets must hold until the next order arrives.">
        <div class="fields">
          <ProjectField path="site.buyAheadYears" />
          <ProjectField path="site.leadSeconds" />
          <TextField
            label="Start date"
            type="date"
            help="The day on which the array enters service."
            :value="store.project.startDate"
            :commit="(date) => store.edit((draft) => (draft.startDate = date))"
          />
          <ProjectField path="site.serviceYears" />
        </div>
      </UiCard>
      <UiCard title="Prices" lead="Replace each placeholder with your own quote.">
        <div class="fields">
          <ProjectField path="site.pricePerTb" :help="`${PRICE_RANGE}.`">
            <template #badge><UiBadge v-if="hasPlaceholderDisks" kind="placeholder" /></template>
          </ProjectField>
          <TextField
            label="Currency"
            help="A label only: no price is converted."
            :value="store.currency"
            :commit="(text) => store.edit(({ site }) => (site.currency = text.trim()))"
          />
          <SiteField v-for="name in applying('pricePerKwh', 'memoryPricePerGb', 'flashPricePerTb')" :key="name" :name />
        </div>
      </UiCard>
      <OrderedHardware />
      <UiCard
        v-if="applying('enclosureSlots').length"
        title="The site’s own enclosure"
        lead="For a scenario that names none from the catalog."
      >
        <div class="fields">
          <SiteField v-for="name in applying(...OWN_ENCLOSURE)" :key="name" :name />
        </div>
      </UiCard>
      <UiCard title="Racks" lead="Bought, or rented by the month.">
        <div class="fields">
          <SiteField v-for="name in applying('rackPrice')" :key="name" :name />
          <ProjectField v-for="name in OF_RACKS" :key="name" :path="`site.${name}`" />
        </div>
      </UiCard>
      <UiCard title="The room" lead="What the disks’ power costs beyond the disks themselves.">
        <div class="fields">
          <SiteField name="pue" />
          <SiteField name="kgCo2PerKwh" />
          <SiteField name="temperatureCelsius" />
          <ProjectField path="site.networkBytesPerSecond" />
        </div>
      </UiCard>
      <UiCard title="The project">
        <TextField
          label="Description"
          :value="store.project.description"
          :commit="(text) => store.edit((draft) => (draft.description = text))"
          multiline
        />
        <UiDisclosure>
          <div class="fields">
            <ProjectField v-for="path in ['site.spread', 'site.supplyLoss', 'seed']" :key="path" :path />
          </div>
        </UiDisclosure>
      </UiCard>
    </div>
  </ScreenPage>
</template>

<style scoped>
.three {
  grid-template-columns: repeat(3, minmax(0, 1fr));
}
</style>
