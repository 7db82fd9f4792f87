import { defineStore } from 'pinia'
import { ref, watch } from 'vue'
import { useProjectStore } from '../../stores/project'

export const TABS = {
  wear: 'Wear',
  loss: 'Data loss',
  domains: 'Hosts and racks',
  fit: 'Fit to field data',
  mirror: 'Mirror study'
}

/** What the screen keeps while the user looks at another. */
export const useReliabilityScreen = defineStore('reliability-screen', () => {
  const store = useProjectStore()
  const tab = ref<keyof typeof TABS>('wear')
  const fieldText = ref('')
  watch(
    () => store.opened,
    () => (fieldText.value = '')
  )
  return { tab, fieldText }
})
