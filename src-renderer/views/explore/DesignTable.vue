<script setup lang="ts">
import { designDetail } from '@shared/charts/explore'
import { formatCount, formatMoney, formatWatts } from '@shared/quantities/format'
import { LOSS_MODELS } from '@shared/project/reliability'
import type { Design } from '@shared/results/explore'
import { computed, ref } from 'vue'
import UiBadge from '../../components/UiBadge.vue'
import { useExploreStore } from '../../stores/explore'
import { useProjectStore } from '../../stores/project'
import { judgedLoss, judgedP99 } from './judged'

const PAGE = 25

const props = defineProps<{ label: string; designs: Design[] }>()
const store = useProjectStore()
const explore = useExploreStore()

const count = ref(PAGE)
const shown = computed(() => props.designs.slice(0, count.value))
</script>

<template>
  <div class="scroll">
    <table class="table" :aria-label="label">
      <thead>
        <tr>
          <th scope="col">Design</th>
          <th v-for="name in ['Total cost', 'Disks', 'Power', 'p99']" :key="name" scope="col" class="number">
            {{ name }}
          </th>
          <th scope="col" class="number">Loss a year ({{ LOSS_MODELS[store.project.reliability.lossModel] }})</th>
          <th scope="col"><span class="visually-hidden">Action</span></th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="({ scenario, figures }, index) in shown" :key="index">
          <th scope="row">
            {{ scenario.name }} <UiBadge :kind="figures.basis" />
            <UiBadge v-if="!figures.meetsTargets" kind="missed">Misses a target</UiBadge>
            <div class="muted small">{{ designDetail(scenario) }}</div>
          </th>
          <td class="number">{{ formatMoney(figures.totalCost, store.currency) }}</td>
          <td class="number">{{ formatCount(figures.disks.total) }}</td>
          <td class="number">{{ formatWatts(figures.averageWatts) }}</td>
          <td class="number">{{ judgedP99(figures) }}</td>
          <td class="number">{{ judgedLoss(figures) }}</td>
          <td class="number">
            <button class="button" :aria-label="`Use ${scenario.name}`" @click="explore.adopt(scenario)">Use</button>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
  <div v-if="designs.length > count"><button class="button" @click="count += PAGE">Show more</button></div>
</template>
