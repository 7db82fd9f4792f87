<script setup lang="ts">
import { FileDown } from '@lucide/vue'
import { REPORT_SECTIONS, type ReportSection } from '@shared/project/project'
import { renderReport } from '@shared/report/render'
import { isBrief } from '@shared/report/subject'
import { computed, watch } from 'vue'
import CheckField from '../../components/CheckField.vue'
import JobProgress from '../../components/JobProgress.vue'
import ProjectField from '../../components/ProjectField.vue'
import ScreenPage from '../../components/ScreenPage.vue'
import StateMessage from '../../components/StateMessage.vue'
import TextField from '../../components/TextField.vue'
import UiCard from '../../components/UiCard.vue'
import { useAppStore } from '../../stores/app'
import { useProjectStore } from '../../stores/project'
import { useReportStore } from '../../stores/report'
import { useRunwayStore } from '../../stores/runway'

const store = useProjectStore()
const report = useReportStore()
const runway = useRunwayStore()
const app = useAppStore()

const settings = computed(() => store.project.report)
// The Swedish locale writes the local date as YYYY-MM-DD.
const date = new Date().toLocaleDateString('sv')
const page = computed(
  () => report.content && renderReport({ ...report.content, runway: runway.result, version: app.version, date })
)

const setText = (key: 'title' | 'notes') => (text: string) => store.edit((draft) => (draft.report[key] = text))

const setSection = (section: ReportSection) => (on: boolean) =>
  store.edit(({ report }) => {
    report.sections = on ? [...report.sections, section] : report.sections.filter((other) => other !== section)
  })

/** A failure is shown in place of the preview. */
const prepare = () => report.prepare().catch(() => {})
watch(() => report.key, prepare, { immediate: true })
</script>

<template>
  <ScreenPage class="report" title="Report" lead="Page one is for whoever signs, and the rest is for the engineer.">
    <template #actions>
      <button class="button" :disabled="report.exporting" @click="report.exportAs('html')">Export HTML</button>
      <button class="button primary" :disabled="report.exporting" @click="report.exportAs('pdf')">
        <FileDown />Export PDF
      </button>
    </template>
    <div class="panes">
      <UiCard class="scroll">
        <TextField label="Title" :value="settings.title" :placeholder="store.project.name" :commit="setText('title')" />
        <TextField
          label="Notes"
          :value="settings.notes"
          placeholder="Shown on page one"
          :commit="setText('notes')"
          multiline
        />
        <ProjectField path="report.length" quiet />
        <ProjectField path="report.paper" quiet />
        <div v-if="!isBrief(store.project)" class="sections" role="group" aria-label="Sections">
          <h2>Sections</h2>
          <CheckField
            v-for="(label, section) in REPORT_SECTIONS"
            :key="section"
            :label
            :value="settings.sections.includes(section)"
            :help="section === 'comparison' && store.project.scenarios.length < 2 ? 'Needs a second scenario.' : ''"
            :commit="setSection(section)"
          />
          <p class="muted small">Page one, the design, the orders and the inputs are always included.</p>
        </div>
      </UiCard>
      <iframe v-if="page" title="Report preview" sandbox="" :srcdoc="page" />
      <UiCard v-else class="waiting">
        <StateMessage
          v-if="report.failure"
          :kind="report.failure.kind === 'cancelled' ? 'empty' : 'error'"
          :title="
            report.failure.kind === 'cancelled' ? 'The simulations were cancelled' : 'The report cannot be made yet'
          "
          :text="
            report.failure.kind === 'cancelled' ? 'A report is never made from estimates.' : report.failure.message
          "
        >
          <button class="button" @click="prepare">Try again</button>
        </StateMessage>
        <StateMessage v-else kind="loading" title="Preparing the report">
          <JobProgress :progress="report.progress" label="Simulating" @cancel="report.cancel()" />
        </StateMessage>
      </UiCard>
    </div>
  </ScreenPage>
</template>

<style scoped>
.report {
  height: 100%;
}
.panes {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / 260px minmax(0, 1fr);
  gap: var(--gap);
  min-height: 0;
}
.panes > .scroll > * {
  flex: none;
}
.sections {
  display: grid;
  gap: 4px;
}
.waiting {
  justify-content: center;
}
iframe {
  width: 100%;
  height: 100%;
  border: 1px solid var(--line);
  border-radius: var(--radius);
}
</style>
