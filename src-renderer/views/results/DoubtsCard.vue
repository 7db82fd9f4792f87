<script setup lang="ts">
import type { ScenarioResult } from '@shared/results/plan'
import { doubts, DOUBTS_TITLE } from '@shared/wording/doubts'
import { computed } from 'vue'
import UiCard from '../../components/UiCard.vue'
import { useProjectStore } from '../../stores/project'
import { useSensitivityStore } from '../../stores/sensitivity'

const props = defineProps<{ result: ScenarioResult }>()
const store = useProjectStore()
const sensitivity = useSensitivityStore()
const list = computed(() => doubts(props.result, store.project, sensitivity.current))
</script>

<template>
  <UiCard :title="DOUBTS_TITLE">
    <ol class="stack tight">
      <li v-for="{ title, text } in list" :key="title">
        <strong>{{ title }}</strong> {{ text }}
      </li>
    </ol>
  </UiCard>
</template>
