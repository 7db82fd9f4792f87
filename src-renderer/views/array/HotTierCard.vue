<script setup lang="ts">
import type { Shape } from '@shared/project/layouts'
import { hotTierSchema } from '@shared/project/scenario'
import CheckField from '../../components/CheckField.vue'
import ProjectField from '../../components/ProjectField.vue'
import UiCard from '../../components/UiCard.vue'
import { useCatalogStore } from '../../stores/catalog'
import { useProjectStore } from '../../stores/project'
import DriveSelect from './DriveSelect.vue'
import LayoutFields from './LayoutFields.vue'

const store = useProjectStore()
const catalog = useCatalogStore()

function setDrive(driveId: string | null) {
  store.edit((draft, scenario) => {
    scenario.hotTier = driveId === null ? null : hotTierSchema.parse({ ...scenario.hotTier, driveId })
    catalog.supplyDrives(draft)
  })
}

const setLayout = (shape: Shape) => store.edit((_draft, { hotTier }) => hotTier && Object.assign(hotTier.layout, shape))
</script>

<template>
  <UiCard title="Hot tier">
    <CheckField
      label="Keep the hot data on its own disks"
      help="They stay on, or are SSDs, and take most requests, so that the rest of the array can sleep."
      :value="store.scenario.hotTier !== null"
      :commit="(on) => setDrive(on ? store.scenario.driveId : null)"
    />
    <template v-if="store.scenario.hotTier">
      <DriveSelect :id="store.scenario.hotTier.driveId" label="Hot drive" :commit="({ id }) => setDrive(id)" />
      <LayoutFields
        label="Hot layout"
        path="scenario.hotTier.layout"
        :layout="store.scenario.hotTier.layout"
        :commit="setLayout"
      />
      <div class="fields">
        <ProjectField path="scenario.hotTier.dataShare" />
        <ProjectField path="scenario.hotTier.layout.chunkBytes" />
      </div>
    </template>
  </UiCard>
</template>
