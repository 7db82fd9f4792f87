<script setup lang="ts">
import { percentileFields, type Measured } from '@shared/project/measured'
import { rateLimits } from '@shared/wording/measured-text'
import SchemaField from '../../components/SchemaField.vue'
import { useProjectStore } from '../../stores/project'
import SourceTile from './SourceTile.vue'

defineProps<{ measured: Measured }>()
const store = useProjectStore()

const setPercentile = (value: number) =>
  store.edit(({ workload: { described } }) => described.measured && (described.measured.percentile = value))
const remove = () => store.edit(({ workload }) => (workload.described.measured = null))
</script>

<template>
  <SourceTile :name="measured.source" what="measured rates" @remove="remove">
    The load follows this profile, at the mean rate below. {{ rateLimits(measured).join(' ') }}
  </SourceTile>
  <SchemaField :schema="percentileFields" path="percentile" :value="measured.percentile" :commit="setPercentile" />
</template>
