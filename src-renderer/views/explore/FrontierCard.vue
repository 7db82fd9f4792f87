<script setup lang="ts">
import { frontierChart, type FrontierPoint } from '@shared/charts/explore'
import type { Point } from '@shared/charts/spec'
import { plural } from '@shared/quantities/format'
import type { SearchResult } from '@shared/results/explore'
import type { OutputId } from '@shared/results/outputs'
import { computed, ref } from 'vue'
import ChartView from '../../charts/ChartView.vue'
import UiCard from '../../components/UiCard.vue'
import UiDisclosure from '../../components/UiDisclosure.vue'
import { useCatalogStore } from '../../stores/catalog'
import { useExploreStore } from '../../stores/explore'
import { useProjectStore } from '../../stores/project'
import DesignTable from './DesignTable.vue'
import OutputSelect from './OutputSelect.vue'

const AXES: OutputId[] = ['totalCost', 'kwhPerYear', 'p99ResponseSeconds', 'nines']

const props = defineProps<{ search: SearchResult }>()
const store = useProjectStore()
const catalog = useCatalogStore()
const explore = useExploreStore()

const across = ref<OutputId>('totalCost')
const up = ref<OutputId>('nines')
const spec = computed(() => {
  const { best, nearest, frontier } = props.search
  const chosen = best ?? nearest
  const pick = chosen && {
    design: { scenario: chosen.scenario, figures: chosen.result },
    label: best ? 'Recommended' : 'Nearest'
  }
  return frontierChart(frontier, pick, [across.value, up.value], store.currency, catalog.drives)
})

const adopt = (point: Point) => explore.adopt((point as FrontierPoint).design.scenario)
</script>

<template>
  <UiCard title="Trade-offs" lead="Click a point to add it as a scenario.">
    <template #actions>
      <OutputSelect v-model="up" label="Show" :only="AXES" />
      <OutputSelect v-model="across" label="against" :only="AXES" />
    </template>
    <ChartView :spec :height="320" action="add the design as a scenario" @pick="adopt" />
    <UiDisclosure :title="`The ${plural(search.frontier.length, 'design')} as a table`">
      <DesignTable label="The frontier" :designs="search.frontier" />
    </UiDisclosure>
  </UiCard>
</template>
