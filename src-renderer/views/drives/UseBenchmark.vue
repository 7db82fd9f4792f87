<script setup lang="ts">
import { plural } from '@shared/quantities/format'
import type { Inspection } from '@shared/workload/inspection'
import { useNavigationStore } from '../../stores/navigation'
import type { Use } from '../workload/import/answers'

defineProps<{ benchmark: Extract<Inspection, { kind: 'benchmark' }> }>()
defineExpose<Use>({ label: 'Go to the drives', ready: true, apply: () => useNavigationStore().go('drives') })
</script>

<template>
  <p>It holds {{ plural(benchmark.points.length, 'measured run') }}.</p>
</template>
