import { toFailure } from '@shared/basics/errors'
import { defineStore } from 'pinia'
import { shallowRef } from 'vue'

interface Notice {
  id: number
  tone: 'good' | 'warn' | 'bad'
  message: string
}

const SUCCESS_MS = 5000
const MAX_SHOWN = 4

export const useNoticesStore = defineStore('notices', () => {
  const list = shallowRef<Notice[]>([])
  let nextId = 0

  function dismiss(id: number) {
    list.value = list.value.filter((notice) => notice.id !== id)
  }

  /** Good news fades, and gives way to the next notice; anything else stays until it is dismissed. */
  function show(message: string, tone: Notice['tone'] = 'good') {
    const id = nextId++
    const kept = list.value.filter((notice) => notice.tone !== 'good' && notice.message !== message)
    list.value = [...kept, { id, tone, message }].slice(-MAX_SHOWN)
    if (tone === 'good') setTimeout(() => dismiss(id), SUCCESS_MS)
  }

  function fail(error: unknown) {
    const { kind, message } = toFailure(error)
    if (kind === 'internal') console.error(error)
    if (kind !== 'cancelled') show(kind === 'input' ? message : `Something went wrong: ${message}`, 'bad')
  }

  /** Takes the reply to a save or an export, which is null if the user cancelled. */
  function saved(path: string | null) {
    if (path) show(`Saved ${path}`)
  }

  return { list, show, fail, saved, dismiss }
})
