<script setup lang="ts">
import { plural } from '@shared/quantities/format'
import type { Inspection } from '@shared/workload/inspection'
import { useBenchmarkStore } from '../../stores/benchmark'
import { useNavigationStore } from '../../stores/navigation'
import type { Use } from '../workload/import/answers'

const props = defineProps<{ benchmark: Extract<Inspection, { kind: 'benchmark' }> }>()

function apply() {
  useBenchmarkStore().show(props.benchmark.points)
  useNavigationStore().go('drives')
}
defineExpose<Use>({ label: 'Compare with the drive', ready: true, apply })
</script>

<template>
  <p>
    It holds {{ plural(benchmark.points.length, 'measured run') }}. Spindle lays them over its own chart of IOPS and
    latency, and offers to fit the drive to them. No figure changes until you accept that.
  </p>
</template>
