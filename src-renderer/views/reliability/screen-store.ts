import { defineStore } from 'pinia'
import { ref } from 'vue'
import { onProjectOpened } from '../../stores/project'

export const TABS = {
  wear: 'Wear',
  loss: 'Data loss',
  domains: 'Hosts and racks',
  fit: 'Fit to field data',
  mirror: 'Mirror study'
}

/** What the screen keeps while the user looks at another. */
export const useReliabilityScreen = defineStore('reliability-screen', () => {
  const tab = ref<keyof typeof TABS>('wear')
  const fieldText = ref('')
  onProjectOpened(() => (fieldText.value = ''))
  return { tab, fieldText }
})
