<script setup lang="ts">
import type { Shape } from '@shared/project/layouts'
import { computed } from 'vue'
import ProjectField from '../../components/ProjectField.vue'
import UiCard from '../../components/UiCard.vue'
import UiDisclosure from '../../components/UiDisclosure.vue'
import { useProjectStore } from '../../stores/project'
import { useScenariosStore } from '../../stores/scenarios'
import DriveSelect from './DriveSelect.vue'
import { PLACEMENT_HELP } from './explanations'
import LayoutFields from './LayoutFields.vue'
import PowerFields from './PowerFields.vue'

const store = useProjectStore()
const scenarios = useScenariosStore()
const placement = computed(() => store.scenario.placement.kind)

const setLayout = (shape: Shape) => store.edit((_draft, scenario) => Object.assign(scenario.layout, shape))
</script>

<template>
  <UiCard aria-label="Design">
    <DriveSelect :id="store.scenario.driveId" label="Drive" :commit="scenarios.setDrive" />
    <LayoutFields label="Layout" path="scenario.layout" :layout="store.scenario.layout" :commit="setLayout" />
    <ProjectField path="scenario.placement.kind" :help="PLACEMENT_HELP[placement]" />
    <ProjectField v-if="placement === 'packdisks'" path="scenario.placement.width" />
    <ProjectField v-if="placement === 'pdc'" path="scenario.placement.phaseSeconds" />
    <ProjectField v-if="placement === 'maid-1' || placement === 'maid-2'" path="scenario.placement.cacheDisks" />
    <PowerFields />
    <UiDisclosure>
      <div class="fields">
        <ProjectField path="scenario.fillLimit" />
        <ProjectField path="scenario.overhead" />
        <ProjectField path="scenario.maxLoad" />
        <ProjectField path="scenario.spares" />
        <ProjectField path="scenario.minGroups" />
        <ProjectField path="scenario.layout.chunkBytes" />
        <template v-if="store.scenario.power.policy !== 'always-on'">
          <ProjectField path="scenario.power.wakeUpsPerDay" />
          <ProjectField path="scenario.power.staggerSeconds" />
        </template>
        <ProjectField path="scenario.placement.memoryCacheBytes" />
        <ProjectField v-if="store.project.workload.kind === 'trace'" path="scenario.skipSequentialSeeks" />
      </div>
    </UiDisclosure>
  </UiCard>
</template>
