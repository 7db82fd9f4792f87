<script setup lang="ts">
import { plural } from '@shared/quantities/format'
import type { ImportOptions } from '@shared/project/trace'
import { fileName } from '@shared/wording/field-text'
import { computed, shallowRef, useTemplateRef, watch } from 'vue'
import JobProgress from '../../components/JobProgress.vue'
import StateMessage from '../../components/StateMessage.vue'
import UiDialog from '../../components/UiDialog.vue'
import { useJob } from '../../jobs'
import { useImportQueueStore } from '../../stores/import-queue'
import { useNavigationStore } from '../../stores/navigation'
import { useProjectStore } from '../../stores/project'
import { useRunwayStore } from '../../stores/runway'
import UseBenchmark from '../drives/UseBenchmark.vue'
import UseForRunway from '../runway/UseForRunway.vue'
import { inDialogWords, RATE_QUESTION, withAnswer, type Use } from './import/answers'
import ImportPreview from './import/ImportPreview.vue'
import ImportQuestion from './import/ImportQuestion.vue'
import MemberPicker from './import/MemberPicker.vue'
import ReadingOptions from './import/ReadingOptions.vue'
import UseCapacity from './import/UseCapacity.vue'
import UseCatalog from './import/UseCatalog.vue'
import UseFieldRates from './import/UseFieldRates.vue'
import UseInventory from './import/UseInventory.vue'
import UsePools from './import/UsePools.vue'
import UseRates from './import/UseRates.vue'
import UseSmart from './import/UseSmart.vue'
import UseTrace from './import/UseTrace.vue'
import SkippedLines from './SkippedLines.vue'

const MEMBER_NOUNS = { rates: 'Devices', capacity: 'Volumes', pools: 'Pools' }

const queue = useImportQueueStore()
const store = useProjectStore()
const navigation = useNavigationStore()
const { run, cancel, running, progress, output, failure } = useJob('inspect')
const options = shallowRef<ImportOptions>({})
const use = useTemplateRef<Use>('use')
const picker = useTemplateRef('picker')
const asking = useTemplateRef('asking')

const unread = computed(() => output.value?.unread ?? [])
const title = computed(() => {
  const [first, ...others] = queue.current?.filter((path) => !unread.value.includes(path)) ?? ['']
  return `Import ${fileName(first)}${others.length ? ` and ${plural(others.length, 'more file')}` : ''}`
})
const question = computed(() => {
  const untimed = output.value?.kind === 'requests' && output.value.trace.summary.durationSeconds === null
  return failure.value?.question ?? (untimed ? RATE_QUESTION : null)
})
/** What the file says of an array that is in service, if it is of that kind. */
const ofAnArray = computed(() =>
  output.value?.kind === 'pools' || output.value?.kind === 'smart' ? output.value : null
)
const forRunway = computed(() => (navigation.screen === 'runway' ? ofAnArray.value : null))

function inspect(chosen: ImportOptions) {
  options.value = chosen
  output.value = null
  if (queue.current) void run({ paths: queue.current, options: chosen })
}

/** A trace that has only moved is read as it was before, with no question asked twice. */
function earlierOptions(paths: string[]): ImportOptions {
  const moved = store.missingFiles.some((file) => paths.map(fileName).includes(fileName(file)))
  return (moved && store.project.workload.trace?.options) || {}
}

function apply() {
  const { screen } = navigation
  use.value?.apply()
  // Whatever is dropped on the Runway screen is about the array there.
  if (screen === 'runway') navigation.go(screen)
  queue.finish(unread.value)
}

function applyToRunway() {
  if (ofAnArray.value) useRunwayStore().take(ofAnArray.value)
  navigation.go('runway')
  queue.finish(unread.value)
}

watch(
  () => queue.current,
  (paths) => (paths ? inspect(earlierOptions(paths)) : cancel()),
  { immediate: true }
)
</script>

<template>
  <UiDialog v-if="queue.current" :title :width="760" @close="queue.finish()">
    <JobProgress v-if="running" :progress label="Reading" @cancel="queue.finish()" />
    <ImportQuestion
      v-else-if="question"
      ref="asking"
      :question
      @answer="inspect(withAnswer(options, question.option, $event))"
    />
    <StateMessage
      v-else-if="failure"
      kind="error"
      :title="queue.current.length > 1 ? 'These files cannot be imported together' : 'This file cannot be imported'"
      :text="inDialogWords(failure.message, queue.current)"
    >
      <button v-if="queue.current.length > 1" class="button primary" @click="queue.split()">
        Import them one at a time
      </button>
    </StateMessage>
    <template v-else-if="output">
      <p>
        Read as <strong>{{ output.formatName }}</strong>.
        <span v-if="unread.length" class="muted">{{ plural(unread.length, 'file') }} of another kind will follow.</span>
      </p>
      <SkippedLines :skipped="output.skipped" />
      <MemberPicker
        v-if="'members' in output && output.members.length > 1"
        ref="picker"
        :members="output.members"
        :noun="MEMBER_NOUNS[output.kind]"
        @choose="inspect({ ...options, devices: $event })"
      />
      <UseForRunway v-if="forRunway" ref="use" :inspection="forRunway" />
      <UseTrace v-else-if="output.kind === 'requests'" ref="use" :trace="output.trace" />
      <UseInventory v-else-if="output.kind === 'inventory'" ref="use" :inventory="output" />
      <UseRates v-else-if="output.kind === 'rates'" ref="use" :rates="output.rates" />
      <UseCapacity v-else-if="output.kind === 'capacity'" ref="use" :history="output.history" />
      <UsePools v-else-if="output.kind === 'pools'" ref="use" :pools="output" />
      <UseSmart v-else-if="output.kind === 'smart'" ref="use" :smart="output" />
      <UseFieldRates
        v-else-if="output.kind === 'field-rates'"
        ref="use"
        :total="output.total"
        :models="output.models"
      />
      <UseBenchmark v-else-if="output.kind === 'benchmark'" ref="use" :benchmark="output" />
      <UseCatalog v-else ref="use" :drives="output.drives" />
      <ImportPreview :inspection="output" />
    </template>
    <ReadingOptions v-show="!running" :options :format="output?.format" @change="inspect" />
    <template v-if="!running" #actions>
      <button class="button" @click="queue.finish()">Cancel</button>
      <button v-if="unread.length" class="button" @click="queue.finish(unread)">Skip this one</button>
      <button
        v-if="ofAnArray && !forRunway"
        class="button"
        :class="{ primary: use && !use.ready }"
        :disabled="picker?.changed"
        @click="applyToRunway"
      >
        This is an array that I own
      </button>
      <button v-if="question" class="button primary" :disabled="!asking?.ready" @click="asking?.submit()">
        Continue
      </button>
      <button v-else-if="use" class="button primary" :disabled="!use.ready || picker?.changed" @click="apply">
        {{ use.label }}
      </button>
    </template>
  </UiDialog>
</template>
