<script setup lang="ts">
import { computed } from 'vue'
import { useProjectStore } from '../stores/project'
import { useResultsStore } from '../stores/results'
import { useScenariosStore } from '../stores/scenarios'
import StateMessage from './StateMessage.vue'

const store = useProjectStore()
const results = useResultsStore()
const scenarios = useScenariosStore()
const remedy = computed(() => results.current.failure?.remedy)
</script>

<template>
  <StateMessage v-if="results.provisional" kind="loading" title="Searching for a design" />
  <StateMessage
    v-else-if="results.current.stale && results.current.failure && results.current.failure.kind !== 'cancelled'"
    kind="error"
    title="This scenario cannot be planned"
    :text="results.current.failure.message"
  >
    <button v-if="remedy" class="button primary" @click="scenarios.mend(remedy)">Use {{ remedy.name }}</button>
    <button v-else class="button" @click="results.refine(store.scenario.id)">Try again</button>
  </StateMessage>
  <div v-else-if="results.result" class="stack" :class="{ stale: results.current.stale }">
    <slot :result="results.result" />
  </div>
  <StateMessage v-else kind="loading" title="Working out the first estimate" />
</template>
