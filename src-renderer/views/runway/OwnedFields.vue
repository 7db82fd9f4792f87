<script setup lang="ts">
import type { OwnedArray } from '@shared/project/owned-array'
import { computed } from 'vue'
import ProjectField from '../../components/ProjectField.vue'
import SelectField from '../../components/SelectField.vue'
import TextField from '../../components/TextField.vue'
import UiCard from '../../components/UiCard.vue'
import UiDisclosure from '../../components/UiDisclosure.vue'
import { useNavigationStore } from '../../stores/navigation'
import { useProjectStore } from '../../stores/project'
import { GROUP_LABELS, hasHosts } from './setup'

const { array } = defineProps<{ array: OwnedArray; lead?: string }>()
const store = useProjectStore()
const navigation = useNavigationStore()

const at = computed(() => `scenarios.${store.project.scenarios.indexOf(array.scenario)}`)
const replacements = computed(() => ({
  '': 'The same layout on a current drive',
  ...Object.fromEntries(
    store.project.scenarios.filter((each) => each !== array.scenario).map(({ id, name }) => [id, name])
  )
}))

const setReplacement = (id: string) => store.edit(({ owned }) => owned && (owned.replacementId = id || null))
const setDate = (date: string) => store.edit((draft) => (draft.startDate = date))

function editDesign() {
  store.choose(array.scenario.id)
  navigation.go('array')
}
</script>

<template>
  <UiCard title="The array that you own" :lead>
    <div class="fields">
      <ProjectField
        :path="`${at}.minGroups`"
        :label="GROUP_LABELS[array.scenario.platform.kind]"
        help="How many it has today. It is never resized to fit."
        quiet
      />
      <ProjectField v-if="hasHosts(array.scenario.platform.kind)" :path="`${at}.platform.disksPerHost`" quiet />
      <ProjectField path="owned.ageYears" quiet />
      <ProjectField path="workload.storedBytes" quiet />
      <ProjectField path="workload.growthPerYear" quiet />
      <ProjectField v-if="store.project.workload.growthBytesPerYear > 0" path="workload.growthBytesPerYear" quiet />
      <ProjectField
        v-if="store.project.workload.kind === 'described'"
        path="workload.described.requestsPerSecond"
        quiet
      />
      <ProjectField v-if="array.owned.usableBytes !== null" path="owned.usableBytes" quiet />
      <SelectField
        class="wide"
        label="Replace it with"
        :value="array.replacement?.id ?? ''"
        :choices="replacements"
        :commit="setReplacement"
      />
    </div>
    <button class="link" @click="editDesign">Change its drive, layout or hardware</button>
    <UiDisclosure title="Limits and assumptions">
      <div class="fields">
        <TextField label="As of" type="date" :value="store.project.startDate" :commit="setDate" />
        <ProjectField path="site.serviceYears" label="Compare over" quiet />
        <ProjectField path="targets.maxP99Seconds" quiet />
        <ProjectField path="site.networkBytesPerSecond" label="Network speed" quiet />
        <ProjectField path="targets.maxSiteWatts" quiet />
        <ProjectField path="targets.maxRacks" quiet />
        <ProjectField path="owned.retireYears" quiet />
        <ProjectField path="owned.growthSpread" label="Growth doubt" quiet />
        <ProjectField path="owned.migrationSeconds" quiet />
        <ProjectField path="owned.migrationPricePerTb" label="Migration a TB" quiet />
        <ProjectField path="owned.supportPerYear" label="Support a year" quiet />
      </div>
    </UiDisclosure>
  </UiCard>
</template>

<style scoped>
.fields {
  grid-template-columns: repeat(2, minmax(0, 1fr));
}
.link {
  align-self: start;
}
</style>
