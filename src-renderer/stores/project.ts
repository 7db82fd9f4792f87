import type { OpenedProject } from '@shared/calls/ipc'
import { driveById, parseProject, scenarioById, type Project } from '@shared/project/project'
import type { Scenario } from '@shared/project/scenario'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { plain, sameData } from '../bridge'
import { useHistoryStore } from './history'

/** The open project: always valid, and replaced as a whole by each edit. No screen shows before the first `load`. */
export const useProjectStore = defineStore('project', () => {
  const history = useHistoryStore()
  const held = shallowRef<{ project: Project; revision: number }>()
  const savedRevision = ref<number | null>(null)
  const path = ref<string | null>(null)
  const notFound = shallowRef<string[]>([])
  /** Counts the projects opened, so that what belonged to the last one can be dropped. */
  const opened = ref(0)
  let revisions = 0

  const project = computed(() => held.value!.project)
  const revision = computed(() => held.value?.revision ?? null)
  const scenario = computed(() => scenarioById(project.value, project.value.chosenId))
  const missingFiles = computed(() => {
    const { kind, trace } = project.value.workload
    const paths = kind === 'trace' && trace ? trace.files.map((file) => file.path) : []
    return paths.filter((file) => notFound.value.includes(file))
  })

  function load(document: OpenedProject, unsaved = false) {
    history.clear()
    held.value = { project: document.project, revision: ++revisions }
    savedRevision.value = unsaved ? null : revisions
    path.value = document.path
    notFound.value = document.missingFiles
    opened.value++
  }

  /** One undo step. Throws `InputError`, and changes nothing, if the draft ends up invalid. */
  function edit(change: (draft: Project, scenario: Scenario) => void) {
    const draft = plain(project.value)
    change(draft, scenarioById(draft, draft.chosenId))
    const next = parseProject(draft)
    if (!sameData(next, project.value)) history.replace(held, { project: next, revision: ++revisions })
  }

  /** Looking at another scenario is not an edit. */
  function choose(chosenId: string) {
    held.value = { project: { ...project.value, chosenId }, revision: held.value!.revision }
  }

  function markSaved(to: string, at: number | null) {
    path.value = to
    savedRevision.value = at
  }

  /** For files that the user has just chosen, which may be back where the project expects them. */
  function markFound(paths: string[]) {
    notFound.value = notFound.value.filter((file) => !paths.includes(file))
  }

  return {
    project,
    scenario,
    drive: computed(() => driveById(project.value.drives, scenario.value.driveId)),
    currency: computed(() => project.value.site.currency),
    dirty: computed(() => revision.value !== savedRevision.value),
    revision,
    path,
    opened,
    missingFiles,
    load,
    edit,
    choose,
    markSaved,
    markFound
  }
})

/** Drops what belonged to the last project, before anything can show it beside the next. */
export function onProjectOpened(drop: () => void) {
  const store = useProjectStore()
  watch(() => store.opened, drop, { flush: 'sync' })
}
