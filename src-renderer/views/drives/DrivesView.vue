<script setup lang="ts">
import { FileUp } from '@lucide/vue'
import type { Replies } from '@shared/calls/ipc'
import { computed, ref, shallowRef, watch } from 'vue'
import { call } from '../../bridge'
import ScreenPage from '../../components/ScreenPage.vue'
import StateMessage from '../../components/StateMessage.vue'
import UiCard from '../../components/UiCard.vue'
import UiMenu from '../../components/UiMenu.vue'
import UiTabs from '../../components/UiTabs.vue'
import { useBenchmarkStore } from '../../stores/benchmark'
import { useCatalogStore } from '../../stores/catalog'
import { useHardwareStore } from '../../stores/hardware'
import { useImportQueueStore } from '../../stores/import-queue'
import { useNoticesStore } from '../../stores/notices'
import { useProjectStore } from '../../stores/project'
import { useResultsStore } from '../../stores/results'
import CatalogUpdate from './CatalogUpdate.vue'
import { matches } from './columns'
import DepthStudy from './DepthStudy.vue'
import DriveComparison from './DriveComparison.vue'
import DriveEditor from './DriveEditor.vue'
import DriveTable from './DriveTable.vue'
import HardwareEditor from './hardware/HardwareEditor.vue'
import HardwareImport from './hardware/HardwareImport.vue'
import HardwareTable from './hardware/HardwareTable.vue'

const FORMATS = { csv: 'CSV', xlsx: 'Excel (xlsx)', json: 'JSON' } as const

const TABS = { catalog: 'Drives', hardware: 'Enclosures and servers', depth: 'IOPS and latency' }

const store = useProjectStore()
const catalog = useCatalogStore()
const benchmark = useBenchmarkStore()
const hardware = useHardwareStore()
const results = useResultsStore()
const queue = useImportQueueStore()

const query = ref('')
const openId = ref(store.drive.id)
const tickedIds = ref<string[]>([])
const comparing = ref(false)
const chassisId = ref(results.result?.cost.server?.id ?? results.result?.cost.enclosure?.id)
const imported = shallowRef<Replies['hardware:import']>(null)

const found = computed(() => catalog.drives.filter((drive) => matches(drive, query.value)))
const open = computed(() => catalog.drives.find(({ id }) => id === openId.value) ?? store.drive)
const ticked = computed(() => catalog.drives.filter(({ id }) => tickedIds.value.includes(id)))
const chassis = computed(() => hardware.all.find(({ id }) => id === chassisId.value) ?? hardware.all[0])
const exports = computed(() =>
  (Object.keys(FORMATS) as (keyof typeof FORMATS)[]).map((format) => {
    if (benchmark.tab === 'hardware')
      return {
        label: `Enclosures and servers as ${FORMATS[format]}`,
        run: async () => useNoticesStore().saved(await call('hardware:export', { chassis: hardware.all, format }))
      }
    const drives = ticked.value.length ? ticked.value : catalog.drives
    return {
      label: `${ticked.value.length ? 'Ticked' : 'All'} drives as ${FORMATS[format]}`,
      run: async () => useNoticesStore().saved(await call('drives:export', { drives, format }))
    }
  })
)

async function importFile() {
  if (benchmark.tab === 'hardware') imported.value = await call('hardware:import', null)
  else await queue.choose()
}

watch(
  () => store.drive.id,
  (id) => (openId.value = id)
)
</script>

<template>
  <ScreenPage title="Drives" lead="The catalog of drives, enclosures and servers, and where each number comes from.">
    <template #actions>
      <button class="button" @click="importFile"><FileUp />Import</button>
      <UiMenu label="Export" :items="exports" />
    </template>
    <CatalogUpdate />
    <UiTabs v-model="benchmark.tab" :tabs="TABS" label="Parts of the catalog">
      <template #catalog>
        <div class="drives">
          <UiCard class="list">
            <div class="row">
              <input
                v-model="query"
                class="grow"
                type="search"
                aria-label="Search drives"
                placeholder="Search by maker, model, size or interface"
              />
              <button
                class="button"
                :disabled="ticked.length < 2"
                title="Tick two or more drives"
                @click="comparing = true"
              >
                Compare{{ ticked.length ? ` ${ticked.length}` : '' }}
              </button>
            </div>
            <DriveTable
              v-if="found.length"
              v-model:ticked="tickedIds"
              :drives="found"
              :open-id="open.id"
              @open="openId = $event"
            />
            <StateMessage
              v-else
              kind="empty"
              title="No drive matches"
              text="Duplicate a similar drive and edit it, or import one."
            >
              <button class="button" @click="query = ''">Clear the search</button>
            </StateMessage>
          </UiCard>
          <DriveEditor :key="open.id" :drive="open" @open="openId = $event" />
        </div>
      </template>
      <template #hardware>
        <div class="drives">
          <UiCard class="list">
            <HardwareTable :list="hardware.all" :open-id="chassis.id" @open="chassisId = $event" />
          </UiCard>
          <HardwareEditor :key="chassis.id" :chassis @open="chassisId = $event" />
        </div>
      </template>
      <template #depth><DepthStudy :drive="open" @open="openId = $event" /></template>
    </UiTabs>
    <DriveComparison v-if="comparing" :drives="ticked" @close="comparing = false" />
    <HardwareImport v-if="imported" v-bind="imported" @open="chassisId = $event" @close="imported = null" />
  </ScreenPage>
</template>

<style scoped>
.drives {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 380px;
  align-items: start;
  gap: var(--gap);
}
/* The list stays in sight while the long form beside it scrolls. */
.list {
  position: sticky;
  top: var(--gap);
  max-height: calc(100vh - 250px);
  gap: 8px;
}
@media (max-width: 1080px) {
  .drives {
    grid-template-columns: minmax(0, 1fr);
  }
  .list {
    position: static;
    max-height: 320px;
  }
}
</style>
