<script setup lang="ts">
import { driveName } from '@shared/drives/drive-facts'
import { computed } from 'vue'
import UiDisclosure from '../../components/UiDisclosure.vue'
import { useCatalogStore } from '../../stores/catalog'
import { useExploreStore } from '../../stores/explore'

const catalog = useCatalogStore()
const explore = useExploreStore()

const ticked = computed({ get: () => explore.drives.map(({ id }) => id), set: (ids) => (explore.driveIds = ids) })
</script>

<template>
  <UiDisclosure :title="`Drives to search: ${ticked.length} of ${catalog.drives.length}`">
    <div class="row">
      <button class="button" @click="explore.driveIds = null">The usual</button>
      <button class="button" @click="explore.driveIds = []">None</button>
    </div>
    <div class="stack tight">
      <label v-for="drive in catalog.drives" :key="drive.id" class="row">
        <input v-model="ticked" type="checkbox" :value="drive.id" />
        <span class="grow">
          {{ driveName(drive) }}
          <span v-if="drive.hypothetical || drive.legacy" class="muted small">{{
            drive.hypothetical ? 'hypothetical' : 'no longer sold'
          }}</span>
        </span>
      </label>
    </div>
  </UiDisclosure>
</template>
