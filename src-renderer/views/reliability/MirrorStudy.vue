<script setup lang="ts">
import { formatNumber } from '@shared/quantities/format'
import { MIRROR_COLUMNS, mirrorRows, tradeOffSentence, weibullSentence } from '@shared/wording/mirror-text'
import { fieldsOf } from '@shared/project/field'
import { mirrorSchema } from '@shared/project/reliability'
import { computed, watch } from 'vue'
import ChartView from '../../charts/ChartView.vue'
import DataTable from '../../components/DataTable.vue'
import ProjectField from '../../components/ProjectField.vue'
import StateMessage from '../../components/StateMessage.vue'
import UiCard from '../../components/UiCard.vue'
import { useJob } from '../../jobs'
import { useProjectStore } from '../../stores/project'
import { tradeOffChart } from './trade-off-chart'

const PATHS = fieldsOf(mirrorSchema, 'mirror').map(([path]) => path)

const store = useProjectStore()
const { run, output: study, failure, running } = useJob('mirrorStudy')
const mirror = computed(() => store.project.mirror)

watch(
  () => store.project,
  ({ mirror, site, seed }) => void run({ mirror, serviceYears: site.serviceYears, seed }),
  { immediate: true }
)

/** Rounded down, so that it stays within the floor. */
const bestToLow = computed(() => Math.floor((study.value?.best.toLow ?? 0) * 1000 + 1e-6) / 1000)
const useBest = () => store.edit((draft) => (draft.mirror.toLow = bestToLow.value))
</script>

<template>
  <div class="split">
    <UiCard
      title="A pair with two power modes"
      lead="After Shen, Salazar, Qin and Sun (2010). A study of its own: it does not change the scenarios."
    >
      <div class="fields"><ProjectField v-for="path in PATHS" :key="path" :path /></div>
    </UiCard>
    <StateMessage v-if="failure" kind="error" title="This pair cannot be modelled" :text="failure.message" />
    <div v-else-if="study" class="stack" :class="{ stale: running }">
      <UiCard title="What the low mode saves, and risks">
        <template #actions>
          <button class="button" :disabled="running || mirror.toLow === bestToLow" @click="useBest">
            Use the best t
          </button>
        </template>
        <p>{{ tradeOffSentence(study, mirror) }}</p>
        <DataTable label="The pair under each model" :columns="MIRROR_COLUMNS" :rows="mirrorRows(study, mirror)" />
        <p class="muted small">
          In the low mode a disk is taken to fail {{ formatNumber(study.lowModeFactor) }} times as often: the paper’s
          assumption, and not a measurement. {{ weibullSentence(study) }}
        </p>
      </UiCard>
      <UiCard><ChartView :spec="tradeOffChart(study, mirror.reliabilityFloor)" /></UiCard>
    </div>
    <StateMessage v-else kind="loading" title="Solving the pair" />
  </div>
</template>
