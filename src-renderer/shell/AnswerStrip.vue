<script setup lang="ts">
import { Check, X } from '@lucide/vue'
import { NONE } from '@shared/quantities/format'
import { HEADLINES } from '@shared/results/plan'
import { computed } from 'vue'
import BasisBadge from '../components/BasisBadge.vue'
import UiBadge from '../components/UiBadge.vue'
import { useNavigationStore } from '../stores/navigation'
import { useProjectStore } from '../stores/project'
import { useResultsStore } from '../stores/results'
import { HEADLINE_FIGURES, headlineText } from './headlines'
import SimulationStatus from './SimulationStatus.vue'

const store = useProjectStore()
const results = useResultsStore()
const navigation = useNavigationStore()

const result = computed(() => (results.provisional ? null : results.result))

const BLANK = { value: NONE, aside: undefined, note: '', met: undefined }

const figures = computed(() =>
  HEADLINES.map((id) => ({
    id,
    label: HEADLINE_FIGURES[id].label,
    ...(result.value ? headlineText(id, result.value, store.project.site) : BLANK)
  }))
)
</script>

<template>
  <section aria-label="Current answer">
    <div class="strip" :class="{ stale: results.current.stale }" :aria-busy="results.current.stale">
      <button
        v-for="{ id, label, value, aside, note, met } in figures"
        :key="id"
        :data-figure="id"
        :disabled="!result"
        :title="`${note}\nClick to see how this was worked out.`"
        @click="navigation.workings = id"
      >
        <span class="row small muted">
          <span class="truncate">{{ label }}</span>
          <UiBadge v-if="result && results.current.stale">Out of date</UiBadge>
          <BasisBadge v-else-if="result" :result :of="id" />
        </span>
        <span class="figure truncate"
          ><span class="value">{{ value }}</span> {{ aside }}</span
        >
        <span class="note row small" :class="met === undefined ? 'muted' : met ? 'good' : 'bad'">
          <template v-if="met !== undefined">
            <component :is="met ? Check : X" />
            <span class="visually-hidden">{{ met ? 'Target met:' : 'Target missed:' }}</span>
          </template>
          <span class="truncate">{{ note }}</span>
        </span>
      </button>
    </div>
    <SimulationStatus v-if="!results.provisional" />
  </section>
</template>

<style scoped>
.strip {
  display: grid;
  grid-template-columns: minmax(0, 1.4fr) repeat(2, minmax(0, 0.95fr)) minmax(0, 1.25fr) minmax(0, 1.1fr);
  border-bottom: 1px solid var(--line);
  background: var(--surface);
}
button {
  position: relative;
  display: flex;
  flex-direction: column;
  align-items: stretch;
  padding: 7px 8px 7px 20px;
  outline-offset: -2px;
}
button + button {
  border-left: 1px solid var(--line);
}
button:enabled:hover {
  background: var(--page);
}
.value {
  font-size: 19px;
  font-weight: 600;
  line-height: 1.3;
}
.note {
  gap: 3px;
  height: 17px;
}
.note .lucide {
  width: 13px;
  height: 13px;
  stroke-width: 3;
}
</style>
