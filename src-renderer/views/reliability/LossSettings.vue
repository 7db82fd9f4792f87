<script setup lang="ts">
import { FIELD_READ_ERRORS } from '@shared/project/reliability'
import { formatNumber } from '@shared/quantities/format'
import { computed } from 'vue'
import ProjectField from '../../components/ProjectField.vue'
import UiCard from '../../components/UiCard.vue'
import { useProjectStore } from '../../stores/project'

const store = useProjectStore()
const usesField = computed(() => store.project.reliability.errorsPerBit === FIELD_READ_ERRORS.errorsPerBit)

function switchRate() {
  const errorsPerBit = usesField.value ? null : FIELD_READ_ERRORS.errorsPerBit
  store.edit((draft) => (draft.reliability.errorsPerBit = errorsPerBit))
}
</script>

<template>
  <div class="stack">
    <UiCard title="Rebuilds">
      <div class="fields">
        <ProjectField path="reliability.lossModel" />
        <ProjectField path="reliability.repair" />
        <ProjectField path="reliability.replacementSeconds" />
        <ProjectField path="reliability.rebuildShare" />
        <ProjectField path="targets.lossCounted" class="wide" />
      </div>
    </UiCard>
    <UiCard title="Read errors and scrubs">
      <div class="fields">
        <ProjectField path="reliability.errorsPerBit" />
        <ProjectField path="reliability.scrubSeconds" />
      </div>
      <p class="muted small">
        The field rate is {{ formatNumber(FIELD_READ_ERRORS.errorsPerBit) }} a bit. {{ FIELD_READ_ERRORS.source }}
      </p>
      <div class="row">
        <button class="button" @click="switchRate">
          {{ usesField ? 'Use the drive’s rating' : 'Use the field rate' }}
        </button>
      </div>
    </UiCard>
    <UiCard title="Monte Carlo" lead="What a chain cannot hold. These change the Monte Carlo model alone.">
      <div class="fields">
        <ProjectField path="reliability.lifetimeShape" />
        <ProjectField path="reliability.repairShape" />
        <ProjectField path="reliability.latentErrorsPerYear" />
        <ProjectField path="reliability.batchFactor" />
      </div>
    </UiCard>
  </div>
</template>
