<script setup lang="ts">
import { designDetail } from '@shared/charts/explore'
import { PLATFORMS } from '@shared/project/platform'
import type { SearchResult } from '@shared/results/explore'
import { computed } from 'vue'
import UiBadge from '../../components/UiBadge.vue'
import UiCard from '../../components/UiCard.vue'
import { useExploreStore } from '../../stores/explore'
import { useProjectStore } from '../../stores/project'
import { designFacts } from './judged'

const props = defineProps<{ search: SearchResult }>()
const store = useProjectStore()
const explore = useExploreStore()

const none = computed(() =>
  explore.running || explore.incomplete || !props.search.complete
    ? 'None found so far.'
    : 'No design meets the targets.'
)
</script>

<template>
  <UiCard title="The best of each platform" lead="The cheapest design of each that meets the targets.">
    <ul>
      <li v-for="{ platform, design } in search.platforms" :key="platform" class="tile stack tight">
        <h3 class="row">
          <span class="grow">{{ PLATFORMS[platform] }}</span>
          <UiBadge v-if="platform === search.best?.result.platform" kind="met">Cheapest</UiBadge>
          <UiBadge v-else-if="design" :kind="design.figures.basis" />
        </h3>
        <template v-if="design">
          <p class="grow">
            {{ design.scenario.name }}<br /><span class="muted small">{{ designDetail(design.scenario) }}</span>
          </p>
          <dl>
            <div v-for="{ label, value } in designFacts(design.figures, store.currency)" :key="label" class="row">
              <dt class="grow muted">{{ label }}</dt>
              <dd>{{ value }}</dd>
            </div>
          </dl>
          <button class="button" @click="explore.adopt(design.scenario)">Use {{ PLATFORMS[platform] }}</button>
        </template>
        <p v-else class="muted">{{ none }}</p>
      </li>
    </ul>
  </UiCard>
</template>

<style scoped>
ul {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(190px, 1fr));
  gap: 8px;
  padding: 0;
}
dt {
  flex: 1 0 auto;
}
dd {
  text-align: right;
}
</style>
