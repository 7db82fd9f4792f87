<script setup lang="ts">
import type { JobInput } from '@shared/calls/jobs'
import { changedFigures } from '@shared/drives/catalog-update'
import { driveName } from '@shared/drives/drive-facts'
import { formatPercent, plural } from '@shared/quantities/format'
import { computed, ref, watch } from 'vue'
import CheckField from '../../components/CheckField.vue'
import StateMessage from '../../components/StateMessage.vue'
import UiCard from '../../components/UiCard.vue'
import { useJob } from '../../jobs'
import { useBenchmarkStore } from '../../stores/benchmark'
import { useCatalogStore } from '../../stores/catalog'
import { useNoticesStore } from '../../stores/notices'
import DriveChanges from './DriveChanges.vue'

const props = defineProps<{ rig: Pick<JobInput<'fitDrive'>, 'drive' | 'layout' | 'platform'> }>()
const benchmark = useBenchmarkStore()
const catalog = useCatalogStore()
const { run, output: fit, failure, running } = useJob('fitDrive')
const outerTracks = ref(true)

const hasStreams = computed(
  () => props.rig.drive.media === 'hdd' && benchmark.points.some((point) => point.sequential && point.writeShare === 0)
)
const changes = computed(
  () => !running.value && fit.value !== null && changedFigures(props.rig.drive, fit.value.drive).length > 0
)

watch(
  () => ({ ...props.rig, points: benchmark.points, outerTracks: outerTracks.value }),
  (input) => void run(input),
  { immediate: true }
)

function apply() {
  if (!fit.value) return
  catalog.save(fit.value.drive)
  useNoticesStore().show(`Fitted ${driveName(fit.value.drive)}. Undo takes this back.`)
}
</script>

<template>
  <UiCard title="Fit the drive to your runs" :lead="`${plural(benchmark.points.length, 'measured run')} from fio.`">
    <template #actions>
      <button class="button" @click="benchmark.points = []">Remove the runs</button>
      <button class="button primary" :disabled="!changes || !!failure" @click="apply">Fit the drive</button>
    </template>
    <CheckField
      v-if="hasStreams"
      label="The sequential runs covered only the start of the disk"
      help="The outer tracks are the fastest, so plans then use 75% of the measured rate."
      :value="outerTracks"
      :commit="(value: boolean) => (outerTracks = value)"
    />
    <StateMessage v-if="failure" kind="error" title="The drive cannot be fitted" :text="failure.message" />
    <StateMessage v-else-if="running || !fit" kind="loading" title="Fitting the drive" />
    <template v-else>
      <template v-if="changes">
        <DriveChanges :before="rig.drive" :after="fit.drive" />
        <p>
          The largest miss in IOPS goes from {{ formatPercent(fit.worstMiss.before) }} to
          {{ formatPercent(fit.worstMiss.after) }}. A test file that covers only part of a disk shortens its seeks, and
          makes the fit too fast for a full one.
        </p>
      </template>
      <p v-else>These runs change no figure. The largest miss in IOPS is {{ formatPercent(fit.worstMiss.after) }}.</p>
      <p v-for="note in fit.notes" :key="note" class="muted small">{{ note }}</p>
    </template>
  </UiCard>
</template>
