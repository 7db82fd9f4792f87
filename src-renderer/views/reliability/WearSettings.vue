<script setup lang="ts">
import { driveAfr, driveName } from '@shared/drives/drive-facts'
import { formatPercent } from '@shared/quantities/format'
import { computed } from 'vue'
import ProjectField from '../../components/ProjectField.vue'
import UiCard from '../../components/UiCard.vue'
import UiDisclosure from '../../components/UiDisclosure.vue'
import { useProjectStore } from '../../stores/project'
import TemperatureCurve from './TemperatureCurve.vue'

const store = useProjectStore()
const model = computed(() => store.project.reliability.failureModel)

const BASES = {
  user: 'your own figure',
  field: 'its field rate',
  fleet: 'the field rate of all models, for want of its own'
}

const explanation = computed(() => {
  const { afr, basis } = driveAfr(store.drive)
  const rated = store.drive.ratedAfr === null ? '' : ` The maker rates it at ${formatPercent(store.drive.ratedAfr)}.`
  const start = `${driveName(store.drive)} has an AFR of ${formatPercent(afr)}: ${BASES[basis]}.${rated}`
  if (store.drive.media === 'ssd') return `${start} The models describe hard disks, so an SSD keeps that rate.`
  return {
    field: `${start} Age, unusual heat and spin-ups move that rate. Load does not.`,
    'mint-scaled': `${start} MINT’s curves and the age of the disks then move that rate up or down.`,
    mint: 'The published curve describes three-year-old drives of before 2007, at 4.5 to 9.9%, whatever the drive.',
    constant: `${start} Load, heat, age and spin-ups do not change it.`
  }[model.value]
})
</script>

<template>
  <UiCard title="Failure rate">
    <div class="fields">
      <ProjectField path="reliability.failureModel" class="wide" :help="explanation" />
      <ProjectField v-if="model !== 'constant'" path="site.temperatureCelsius" />
      <ProjectField v-if="model === 'field'" path="reliability.fleetCelsius" />
      <ProjectField path="reliability.ageYears" />
      <ProjectField path="site.serviceYears" />
      <ProjectField path="reliability.restockSeconds" />
    </div>
    <UiDisclosure v-if="model !== 'constant'">
      <div class="fields">
        <ProjectField path="reliability.alpha" />
        <ProjectField path="reliability.beta" />
      </div>
    </UiDisclosure>
    <UiDisclosure v-if="model !== 'constant'" title="Temperature curve"><TemperatureCurve /></UiDisclosure>
  </UiCard>
</template>
