import type { AnyScreen } from '@shared/calls/ipc'
import type { Headline } from '@shared/results/plan'
import { defineStore } from 'pinia'
import { ref } from 'vue'

export const useNavigationStore = defineStore('navigation', () => {
  const screen = ref<AnyScreen>('start')
  const helpOpen = ref(false)
  /** The headline figure whose workings are on show. */
  const workings = ref<Headline | null>(null)

  function go(to: AnyScreen) {
    screen.value = to
  }

  return { screen, helpOpen, workings, go }
})
