<script setup lang="ts">
import { inputApplies } from '@shared/project/applies'
import { usualChunkBytes } from '@shared/project/platform'
import { whyNotHotTier } from '@shared/project/platform-abilities'
import { hotTierSchema } from '@shared/project/scenario'
import { computed } from 'vue'
import CheckField from '../../components/CheckField.vue'
import ProjectField from '../../components/ProjectField.vue'
import UiCard from '../../components/UiCard.vue'
import { useCatalogStore } from '../../stores/catalog'
import { useProjectStore } from '../../stores/project'
import DriveSelect from './DriveSelect.vue'
import LayoutFields from './LayoutFields.vue'

const store = useProjectStore()
const catalog = useCatalogStore()
const whyNot = computed(() => whyNotHotTier(store.scenario.platform.kind))
const CHUNK = 'scenario.hotTier.layout.chunkBytes'

function setDrive(driveId: string | null) {
  store.edit((draft, scenario) => {
    const { kind, controller } = scenario.platform
    // Most controllers cannot mirror three disks.
    const parity = kind === 'raid' && controller === 'hardware' ? 1 : 2
    const layout = { data: 1, parity, chunkBytes: usualChunkBytes(kind) }
    scenario.hotTier = driveId === null ? null : hotTierSchema.parse({ layout, ...scenario.hotTier, driveId })
    catalog.supplyDrives(draft)
  })
}
</script>

<template>
  <UiCard title="Hot tier">
    <p v-if="whyNot && !store.scenario.hotTier" class="small muted">{{ whyNot }}</p>
    <CheckField
      v-else
      label="Keep the hot data on its own disks"
      help="They stay on, or are SSDs, and take most requests, so that the rest of the array can sleep."
      :value="store.scenario.hotTier !== null"
      :commit="(on) => setDrive(on ? store.scenario.driveId : null)"
    />
    <template v-if="store.scenario.hotTier">
      <DriveSelect :id="store.scenario.hotTier.driveId" label="Hot drive" :commit="({ id }) => setDrive(id)" />
      <LayoutFields label="Hot layout" tier="hot" />
      <div class="fields">
        <ProjectField path="scenario.hotTier.dataShare" />
        <ProjectField path="scenario.hotTier.turnoverSeconds" />
        <ProjectField v-if="inputApplies(store.project, store.scenario, CHUNK)" :path="CHUNK" />
      </div>
    </template>
  </UiCard>
</template>
