<script setup lang="ts">
import { Copy } from '@lucide/vue'
import { call } from '../bridge'
import { useNoticesStore } from '../stores/notices'

/** `what` names the text for a screen reader and in the notice, as in "the hdparm command". */
const props = defineProps<{ text: string; what: string }>()

async function copy() {
  await call('clipboard:write', props.text)
  useNoticesStore().show(`Copied ${props.what}.`)
}
</script>

<template>
  <div class="command row">
    <code class="grow" role="group" :aria-label="`Text of ${what}`" :tabindex="text.includes('\n') ? 0 : undefined">{{
      text
    }}</code>
    <button class="button quiet" :aria-label="`Copy ${what}`" @click="copy"><Copy />Copy</button>
  </div>
</template>

<style scoped>
.command {
  align-items: flex-start;
  margin-bottom: 3px;
  padding: 2px 2px 2px 10px;
  border-radius: 6px;
  background: var(--sunken);
}
code {
  max-height: 320px;
  padding: 5px 0;
  overflow-y: auto;
  overflow-wrap: anywhere;
  white-space: pre-wrap;
}
</style>
