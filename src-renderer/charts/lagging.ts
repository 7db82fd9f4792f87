import { onScopeDispose, shallowRef, watch, type Ref } from 'vue'
import { useResultsStore } from '../stores/results'

const LAG_MS = 100

/** Follows a value a moment later, and never during an estimate: drawing is slow, and the answer strip must go first. */
export function useLagging<T>(source: () => T): Readonly<Ref<T>> {
  const results = useResultsStore()
  const shown = shallowRef(source())
  let timer: ReturnType<typeof setTimeout> | undefined
  function hold() {
    clearTimeout(timer)
    timer = undefined
  }
  function catchUp() {
    hold()
    shown.value = source()
  }
  watch([source, () => results.isEstimating], () =>
    results.isEstimating ? hold() : (timer ??= setTimeout(catchUp, LAG_MS))
  )
  onScopeDispose(hold)
  return shown
}
