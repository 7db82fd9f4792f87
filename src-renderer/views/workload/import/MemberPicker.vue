<script setup lang="ts">
import type { Member } from '@shared/workload/inspection'
import { computed, ref } from 'vue'

const { members } = defineProps<{ members: Member[]; noun: string }>()
defineEmits<{ choose: [names: string[]] }>()

const counted = members.filter((member) => member.counted).map(({ name }) => name)
const chosen = ref(counted)
const changed = computed(
  () => chosen.value.length !== counted.length || chosen.value.some((name) => !counted.includes(name))
)

defineExpose({ changed })
</script>

<template>
  <div class="stack tight">
    <div class="row">
      <h3 class="grow">{{ noun }} that count</h3>
      <button class="button quiet" @click="chosen = chosen.length ? [] : members.map(({ name }) => name)">
        {{ chosen.length ? 'Clear all' : 'Tick all' }}
      </button>
      <button
        class="button"
        :class="{ primary: changed }"
        :disabled="!changed || !chosen.length"
        @click="$emit('choose', [...chosen])"
      >
        Read again with these
      </button>
    </div>
    <div class="members scroll small" role="group" :aria-label="noun">
      <label v-for="{ name, figure, reason } in members" :key="name" class="row">
        <input v-model="chosen" type="checkbox" :value="name" />
        <span class="grow truncate" :title="name"
          >{{ name }} <span v-if="reason" class="muted">({{ reason }})</span></span
        >
        <span class="muted">{{ figure }}</span>
      </label>
    </div>
  </div>
</template>

<style scoped>
.members {
  flex: none;
  max-height: 132px;
  padding: 4px 10px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
}
label {
  min-height: 24px;
}
</style>
