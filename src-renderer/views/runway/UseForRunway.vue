<script setup lang="ts">
import { ownedFactRows } from '@shared/wording/runway'
import type { InspectionOf } from '@shared/workload/inspection'
import { ownedFacts } from '@shared/workload/owned-facts'
import FactList from '../../components/FactList.vue'
import { asFacts } from '../../components/facts'
import { useRunwayStore } from '../../stores/runway'
import type { Use } from '../workload/import/answers'

const { inspection } = defineProps<{ inspection: InspectionOf<'pools' | 'smart'> }>()
const runway = useRunwayStore()
const facts = inspection.kind === 'pools' ? ownedFacts(inspection, null) : ownedFacts(null, inspection.fleet)

defineExpose<Use>({ label: 'Use for the array that I own', ready: true, apply: () => runway.take(inspection) })
</script>

<template>
  <FactList :facts="asFacts(ownedFactRows(facts))" />
  <p v-for="note in facts.notes" :key="note" class="muted small">{{ note }}</p>
</template>
