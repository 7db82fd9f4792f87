<script setup lang="ts">
import { FileUp, Hourglass } from '@lucide/vue'
import { computed } from 'vue'
import ScreenPage from '../../components/ScreenPage.vue'
import UiCallout from '../../components/UiCallout.vue'
import UiCard from '../../components/UiCard.vue'
import UiDisclosure from '../../components/UiDisclosure.vue'
import { useAppStore } from '../../stores/app'
import { useFilesStore } from '../../stores/files'
import { useImportQueueStore } from '../../stores/import-queue'
import { useNavigationStore } from '../../stores/navigation'
import FirstQuestions from './FirstQuestions.vue'
import OpenList from './OpenList.vue'

const MAX_RECENT = 5

const app = useAppStore()
const files = useFilesStore()
const queue = useImportQueueStore()

const examples = (kind: 'planning' | 'paper') =>
  app.examples
    .filter((example) => example.kind === kind)
    .map(({ id, name, description }) => ({ name, description, open: () => files.openExample(id) }))

const recent = computed(() =>
  app.recentFiles.slice(0, MAX_RECENT).map((path) => ({
    name: path.replace(/^.*[\\/]|\.spindle$/gi, ''),
    description: path,
    open: () => files.open([path])
  }))
)

async function create() {
  if (await files.create()) useNavigationStore().go('workload')
}
</script>

<template>
  <ScreenPage title="Plan a disk array" lead="Which drive, how many, and what it costs in power, latency and risk.">
    <template #actions>
      <button class="button" @click="create">Blank project</button>
      <button class="button" @click="files.chooseProject">Open a project…</button>
    </template>
    <UiCallout v-if="files.recovered" tone="warn" role="alert">
      Spindle did not close properly. Your unsaved work on <strong>{{ files.recovered.project.name }}</strong> was kept.
      <template #actions>
        <button class="button primary" @click="files.recover">Recover</button>
        <button class="button" @click="files.discardRecovered">Discard</button>
      </template>
    </UiCallout>
    <div class="ways">
      <FirstQuestions />
      <div class="stack">
        <button class="tile way row" @click="useNavigationStore().go('runway')">
          <Hourglass />
          <span>
            <strong>I already have an array</strong>
            <span class="small muted">See when it runs out, and whether to expand or replace it</span>
          </span>
        </button>
        <button class="tile way drop row" @click="queue.choose">
          <FileUp />
          <span>
            <strong>Drop a log on this window, or choose one</strong>
            <span class="small muted">Block traces, web and S3 logs, CSV or xlsx, inventories, smartctl output</span>
          </span>
        </button>
        <UiCard v-if="recent.length" title="Recent projects"><OpenList :items="recent" /></UiCard>
        <UiCard title="Examples" class="grow"><OpenList :items="examples('planning')" /></UiCard>
      </div>
    </div>
    <UiDisclosure v-if="examples('paper').length" title="Experiments from the papers">
      <UiCard>
        <p class="muted small">The published set-ups behind Spindle’s models, as projects that you can change.</p>
        <OpenList :items="examples('paper')" />
      </UiCard>
    </UiDisclosure>
  </ScreenPage>
</template>

<style scoped>
.ways {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(100%, 420px), 1fr));
  gap: var(--gap);
}
.tile.way {
  gap: 14px;
  padding: 14px 16px;
}
.tile.drop {
  border: 1px dashed var(--line-strong);
}
.way .lucide {
  width: 26px;
  height: 26px;
  color: var(--accent);
  stroke-width: 1.5;
}
.way strong {
  display: block;
  font-size: 14px;
  font-weight: 600;
}
</style>
