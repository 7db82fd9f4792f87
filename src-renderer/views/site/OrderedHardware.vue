<script setup lang="ts">
import { chassisName, chassisSchema } from '@shared/project/chassis'
import { computed } from 'vue'
import UiCard from '../../components/UiCard.vue'
import { useHardwareStore } from '../../stores/hardware'
import { useProjectStore } from '../../stores/project'
import { useResultsStore } from '../../stores/results'
import { withChassisFigure } from '../drives/hardware/chassis-edits'
import SourcedFigures from '../drives/SourcedFigures.vue'

const store = useProjectStore()
const hardware = useHardwareStore()
const results = useResultsStore()

const ordered = computed(() =>
  store.project.site.chassis.filter(({ id, kind }) => results.result?.cost[kind]?.id === id)
)
</script>

<template>
  <UiCard
    v-if="ordered.length"
    title="Hardware and support"
    lead="Of the order on show. At a higher price another model may fit better; name one on Array to keep it."
  >
    <div
      v-for="chassis in ordered"
      :key="chassis.id"
      class="stack tight"
      role="group"
      :aria-label="chassisName(chassis)"
    >
      <h3>{{ chassisName(chassis) }}</h3>
      <SourcedFigures
        :schema="chassisSchema"
        :entry="chassis"
        :fields="['price', 'supportPerYear']"
        :commit="(field, value) => hardware.save(withChassisFigure(chassis, field, value))"
      />
    </div>
  </UiCard>
</template>
