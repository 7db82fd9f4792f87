import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import { call } from '../bridge'

/** Data files that wait for the import dialog. Files that arrive together stay together, as rotated logs must. */
export const useImportQueueStore = defineStore('import-queue', () => {
  const batches = shallowRef<string[][]>([])

  function add(paths: string[]) {
    if (paths.length) batches.value = [...batches.value, paths]
  }

  /** `unread` are files of the batch that were of another kind. They come next. */
  function finish(unread: string[] = []) {
    batches.value = [...(unread.length ? [unread] : []), ...batches.value.slice(1)]
  }

  /** For files that came together and do not belong together, such as a log and an inventory. */
  function split() {
    const [first = [], ...rest] = batches.value
    batches.value = [...first.map((path) => [path]), ...rest]
  }

  return {
    current: computed(() => batches.value.at(0) ?? null),
    choose: async () => add(await call('files:choose', 'data')),
    add,
    split,
    finish
  }
})
