<script setup lang="ts">
import type { Described } from '@shared/project/workload'
import { inputApplies } from '@shared/project/applies'
import ProjectField from '../../components/ProjectField.vue'
import UiDisclosure from '../../components/UiDisclosure.vue'
import { useProjectStore } from '../../stores/project'

type Key = keyof Described
const MAIN: Key[] = [
  'requestsPerSecond',
  'writeShare',
  'objectBytes',
  'requestBytes',
  'writeBytes',
  'zipfExponent',
  'activeShare'
]
const MORE: Record<string, Key[]> = {
  'Timing and cycles': ['arrivals', 'paretoShape', 'batchSize', 'busySecondsPerDay', 'dailySwing', 'weekendDrop'],
  Advanced: ['sizes', 'sizeSigma', 'popularityShift', 'phaseSeconds', 'durationSeconds']
}

/** A measured profile takes the place of these. */
const CYCLE: Key[] = ['busySecondsPerDay', 'dailySwing', 'weekendDrop']

const store = useProjectStore()
const paths = (keys: Key[]) =>
  keys
    .filter((key) => !(store.project.workload.described.measured && CYCLE.includes(key)))
    .map((key) => `workload.described.${key}`)
    .filter((path) => inputApplies(store.project, store.scenario, path))
</script>

<template>
  <div class="fields"><ProjectField v-for="path in paths(MAIN)" :key="path" :path /></div>
  <UiDisclosure v-for="(keys, title) in MORE" :key="title" :title>
    <div class="fields"><ProjectField v-for="path in paths(keys)" :key="path" :path /></div>
  </UiDisclosure>
</template>
