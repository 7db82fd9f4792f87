<script setup lang="ts">
import { driveName } from '@shared/drives/drive-facts'
import { toFailure } from '@shared/basics/errors'
import { parseFieldRows } from '@shared/drives/field-rows'
import { computed, useId, watch } from 'vue'
import FieldFrame from '../../components/FieldFrame.vue'
import StateMessage from '../../components/StateMessage.vue'
import UiCard from '../../components/UiCard.vue'
import { useJob } from '../../jobs'
import { useProjectStore } from '../../stores/project'
import FitResults from './FitResults.vue'
import { useReliabilityScreen } from './screen-store'

const PLACEHOLDER =
  'Disk-years, Failures, Busy %, Spin-ups a day, °C, Age\n4200, 51, 35, 0, 31, 2\n2600, 40, 2, 24, 27, 2'
const HELP =
  'One line for each set of like disks: disk-years, failures, percent busy, spin-ups a day, and if known °C and age. ' +
  'With a header, the columns may come in any order. The project keeps α and β, and not these rows.'

const id = useId()
const store = useProjectStore()
const screen = useReliabilityScreen()
const { run, cancel, output, failure, running } = useJob('fitWear')

const parsed = computed(() => {
  try {
    return { rows: parseFieldRows(screen.fieldText), error: '' }
  } catch (cause) {
    return { rows: [], error: toFailure(cause).message }
  }
})

watch(
  [parsed, () => store.project],
  ([{ rows }, { reliability, site }]) => {
    if (rows.length === 0) cancel()
    else void run({ rows, drive: store.drive, settings: reliability, celsius: site.temperatureCelsius })
  },
  { immediate: true }
)
</script>

<template>
  <div class="split">
    <UiCard
      title="Your field data"
      :lead="`Of disks like the ${driveName(store.drive)}. Type it, or paste it from a sheet.`"
    >
      <FieldFrame :id label="Field rows" :help="HELP" :error="parsed.error">
        <textarea
          :id
          v-model="screen.fieldText"
          rows="10"
          wrap="off"
          spellcheck="false"
          :placeholder="PLACEHOLDER"
          :aria-invalid="!!parsed.error"
          :aria-describedby="`${id}-note`"
        />
      </FieldFrame>
    </UiCard>
    <StateMessage
      v-if="parsed.rows.length === 0"
      kind="empty"
      :title="parsed.error ? 'A row needs correcting' : 'No field data yet'"
      text="α weighs load and heat, and β weighs spin-ups. Your own failure counts can set both."
    />
    <StateMessage v-else-if="failure" kind="error" title="These rows cannot be fitted" :text="failure.message" />
    <FitResults v-else-if="output" :fit="output" :stale="running" />
    <StateMessage v-else kind="loading" title="Fitting" />
  </div>
</template>
