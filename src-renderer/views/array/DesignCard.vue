<script setup lang="ts">
import { inputApplies } from '@shared/project/applies'
import { PLATFORMS } from '@shared/project/platform'
import { placementsOf, whyFewer } from '@shared/project/platform-abilities'
import { computed } from 'vue'
import ProjectField from '../../components/ProjectField.vue'
import SelectField from '../../components/SelectField.vue'
import TextField from '../../components/TextField.vue'
import UiBadge from '../../components/UiBadge.vue'
import UiCard from '../../components/UiCard.vue'
import UiDisclosure from '../../components/UiDisclosure.vue'
import { useProjectStore } from '../../stores/project'
import { useScenariosStore } from '../../stores/scenarios'
import DriveSelect from './DriveSelect.vue'
import { placementHelp, PLATFORM_HELP } from './explanations'
import HardwareFields from './HardwareFields.vue'
import LayoutFields from './LayoutFields.vue'
import PowerFields from './PowerFields.vue'

const DRAID = ['platform.draidChildren', 'platform.draidSpares']
const USUAL = ['platform.recordBytes', 'platform.disksPerHost', 'platform.controller']
const OF_PLACEMENT = ['placement.width', 'placement.phaseSeconds', 'placement.cacheDisks']
const ADVANCED = [
  'fillLimit',
  'overhead',
  'platform.fillLimit',
  'platform.overhead',
  'maxLoad',
  'spares',
  'minGroups',
  'platform.hosts',
  'layout.chunkBytes',
  'platform.ashift',
  'platform.placementGroups',
  'platform.balancer',
  'platform.ecOptimizations',
  'power.staggerSeconds',
  'placement.memoryCacheBytes',
  'placement.writeCacheBytes'
]

const store = useProjectStore()
const scenarios = useScenariosStore()
const kind = computed(() => store.scenario.platform.kind)
const placement = computed(() => store.scenario.placement.kind)
const isDraid = computed(() => store.scenario.platform.draidChildren !== null)
const hasPlacements = computed(() => placementsOf(kind.value).length > 1 || placement.value !== 'random')

const applying = (paths: string[]) =>
  paths.map((path) => `scenario.${path}`).filter((path) => inputApplies(store.project, store.scenario, path))
const setName = (name: string) => store.edit((_draft, { platform }) => (platform.name = name))
</script>

<template>
  <UiCard aria-label="Design">
    <SelectField
      label="Platform"
      :value="kind"
      :choices="PLATFORMS"
      :help="PLATFORM_HELP[kind]"
      :commit="scenarios.setPlatform"
    />
    <DriveSelect :id="store.scenario.driveId" label="Drive" :commit="scenarios.setDrive" />
    <LayoutFields label="Layout" tier="main" />
    <div class="fields">
      <ProjectField v-for="path in applying([...(isDraid ? DRAID : []), ...USUAL])" :key="path" :path quiet />
      <ProjectField path="scenario.platform.compressionRatio" quiet>
        <template v-if="store.scenario.platform.compressionRatio > 1" #badge
          ><UiBadge kind="estimate">Assumed</UiBadge></template
        >
      </ProjectField>
    </div>
    <HardwareFields />
    <ProjectField
      v-if="hasPlacements"
      path="scenario.placement.kind"
      :only="placementsOf(kind)"
      :help="placementHelp(kind, placement)"
    />
    <p v-else class="small muted">{{ whyFewer(kind, 'Placement') }} There is no placement to choose.</p>
    <ProjectField v-for="path in applying(OF_PLACEMENT)" :key="path" :path />
    <PowerFields />
    <UiDisclosure>
      <div class="fields">
        <ProjectField v-for="path in applying(ADVANCED)" :key="path" :path />
        <ProjectField v-if="store.project.workload.kind === 'trace'" path="scenario.skipSequentialSeeks" />
        <TextField
          v-if="kind !== 'generic'"
          label="Name in the commands"
          help="Of the pool or the volume."
          :value="store.scenario.platform.name"
          :commit="setName"
        />
      </div>
      <p v-if="hasPlacements && kind !== 'generic'" class="small muted">
        {{ whyFewer(kind, 'Placement') }} {{ whyFewer(kind, 'Policy') }} Generic groups offer the other placements and
        policies.
      </p>
    </UiDisclosure>
  </UiCard>
</template>
