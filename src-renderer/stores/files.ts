import type { OpenedProject } from '@shared/calls/ipc'
import { defineStore } from 'pinia'
import { shallowRef, watch } from 'vue'
import { call } from '../bridge'
import { useImportQueueStore } from './import-queue'
import { useNavigationStore } from './navigation'
import { useNoticesStore } from './notices'
import { useProjectStore } from './project'
import { useResultsStore } from './results'

const isProject = (path: string) => /\.spindle$/i.test(path)

/** Opening, saving and closing. Nothing replaces unsaved work without asking. */
export const useFilesStore = defineStore('files', () => {
  const store = useProjectStore()
  const results = useResultsStore()
  const navigation = useNavigationStore()
  const recovered = shallowRef<OpenedProject | null>(null)
  const showAnswer = () => navigation.go(store.project.owned ? 'runway' : 'results')

  function load(document: OpenedProject, unsaved = false) {
    store.load(document, unsaved)
    results.load(document.results)
  }

  async function save(saveAs = false): Promise<boolean> {
    const { project, revision, opened } = store
    const path = await call('project:save', { project, results: results.toSave(), saveAs })
    if (path && opened === store.opened) store.markSaved(path, revision)
    useNoticesStore().saved(path)
    return path !== null
  }

  async function mayLeave(): Promise<boolean> {
    if (!store.dirty) return true
    const answer = await call('project:ask-to-save', null)
    return answer === 'save' ? save() : answer === 'discard'
  }

  async function replaceWith(fetch: () => Promise<OpenedProject>): Promise<boolean> {
    if (!(await mayLeave())) return false
    load(await fetch())
    return true
  }

  const create = () => replaceWith(() => call('project:new', null))

  async function openExample(id: string) {
    if (await replaceWith(() => call('project:example', id))) showAnswer()
  }

  /** Opens the first project among the paths, and queues the data files for import. */
  async function open(paths: string[]) {
    const path = paths.find(isProject)
    if (path && (await replaceWith(() => call('project:open', path)))) showAnswer()
    useImportQueueStore().add(paths.filter((other) => !isProject(other)))
  }

  async function chooseProject() {
    const [path] = await call('files:choose', 'project')
    if (path && (await replaceWith(() => call('project:open', path)))) showAnswer()
  }

  async function recover() {
    if (!recovered.value || !(await mayLeave())) return
    load(await call('project:recover', null), true)
    recovered.value = null
    showAnswer()
  }

  async function discardRecovered() {
    await call('project:discard-recovered', null)
    recovered.value = null
  }

  async function close() {
    if (await mayLeave()) await call('window:close', null)
  }

  watch(
    () => store.opened && [store.project, store.dirty, store.path],
    () => {
      // Results can be large, and can be made again unless their trace is gone.
      const kept = store.missingFiles.length ? results.toSave() : []
      return call('project:changed', { project: store.project, results: kept, dirty: store.dirty })
    },
    { flush: 'post' }
  )

  return { recovered, load, save, create, open, openExample, chooseProject, recover, discardRecovered, close }
})
