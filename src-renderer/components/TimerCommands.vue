<script setup lang="ts">
import { Copy } from '@lucide/vue'
import { timerCommands } from '@shared/drives/timers'
import { computed } from 'vue'
import { call } from '../bridge'
import UiCard from './UiCard.vue'
import { useNoticesStore } from '../stores/notices'
import { useProjectStore } from '../stores/project'

const store = useProjectStore()
const commands = computed(() => timerCommands(store.scenario, store.drive))

async function copy(command: string) {
  await call('clipboard:write', command)
  useNoticesStore().show('Copied the command.')
}
</script>

<template>
  <UiCard
    title="Timer commands"
    :lead="`Any one sets this power policy${store.scenario.hotTier ? ' on the main tier' : ''}, with your device in place of sdX or sgX. Spindle never runs them.`"
  >
    <div v-for="{ tool, command, note } in commands" :key="tool">
      <div class="command row">
        <code class="grow">{{ command }}</code>
        <button class="button quiet" :aria-label="`Copy the ${tool} command`" @click="copy(command)">
          <Copy />Copy
        </button>
      </div>
      <p class="muted small">{{ note }}</p>
    </div>
    <p v-if="!commands.length" class="muted">This power policy has no timer to set on this drive.</p>
  </UiCard>
</template>

<style scoped>
.command {
  margin-bottom: 3px;
  padding: 2px 2px 2px 10px;
  border-radius: 6px;
  background: var(--sunken);
}
</style>
