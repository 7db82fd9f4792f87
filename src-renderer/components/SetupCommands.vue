<script setup lang="ts">
import type { ScenarioResult } from '@shared/results/plan'
import { BUILD_LEAD, BUILD_TITLE, TIMERS_TITLE, timersLead, timersOf } from '@shared/wording/commands'
import { computed } from 'vue'
import { useProjectStore } from '../stores/project'
import CommandBlock from './CommandBlock.vue'
import UiCard from './UiCard.vue'

defineProps<{ result: ScenarioResult }>()
const store = useProjectStore()
const timers = computed(() => timersOf(store.scenario, store.drive))
</script>

<template>
  <UiCard v-if="result.commands.length" :title="BUILD_TITLE" :lead="BUILD_LEAD">
    <CommandBlock :text="result.commands.join('\n')" what="the build commands" />
  </UiCard>
  <UiCard v-if="timers.length" :title="TIMERS_TITLE" :lead="timersLead(store.scenario)">
    <div v-for="{ tool, command, note } in timers" :key="tool">
      <CommandBlock :text="command" :what="`the ${tool} command`" />
      <p class="muted small">{{ note }}</p>
    </div>
  </UiCard>
</template>
