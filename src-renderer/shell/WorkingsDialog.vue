<script setup lang="ts">
import type { Headline } from '@shared/results/plan'
import BasisBadge from '../components/BasisBadge.vue'
import UiDialog from '../components/UiDialog.vue'
import WithResult from '../components/WithResult.vue'
import { useNavigationStore } from '../stores/navigation'
import { useProjectStore } from '../stores/project'
import { HEADLINE_FIGURES } from './headlines'

defineProps<{ headline: Headline }>()
const navigation = useNavigationStore()
const store = useProjectStore()
</script>

<template>
  <UiDialog
    :title="`${HEADLINE_FIGURES[headline].label}: how it was worked out`"
    :width="620"
    @close="navigation.workings = null"
  >
    <WithResult v-slot="{ result }">
      <p class="row">
        <strong class="figure">{{ HEADLINE_FIGURES[headline].value(result, store.project.site) }}</strong>
        {{ HEADLINE_FIGURES[headline].aside?.(result, store.project.site) }}
        <BasisBadge :result :of="headline" />
      </p>
      <ol tabindex="0" aria-label="Steps">
        <li v-for="({ label, value, note }, step) in result.workings[headline]" :key="step">
          <div class="step">
            <span>{{ label }}</span>
            <strong>{{ value }}</strong>
          </div>
          <p class="muted small">{{ note }}</p>
        </li>
      </ol>
    </WithResult>
  </UiDialog>
</template>

<style scoped>
.figure {
  font-size: 24px;
}
li {
  padding: 8px 0 8px 4px;
  border-top: 1px solid var(--line);
}
li::marker {
  color: var(--muted);
}
.step {
  display: flex;
  justify-content: space-between;
  gap: var(--gap);
}
.step strong {
  text-align: right;
}
</style>
