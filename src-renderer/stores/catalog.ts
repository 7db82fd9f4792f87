import { InputError } from '@shared/basics/errors'
import { changedFigures, updatedFrom } from '@shared/drives/catalog-update'
import { driveSchema, type Drive } from '@shared/project/drive'
import { driveById, driveIdsOf, type Project } from '@shared/project/project'
import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { call, sameData } from '../bridge'
import { checked, find, merge, type Origin } from './catalog-lists'
import { useHistoryStore } from './history'
import { useProjectStore } from './project'

export const useCatalogStore = defineStore('catalog', () => {
  const store = useProjectStore()
  const history = useHistoryStore()
  const builtIn = shallowRef<Drive[]>([])
  const userDrives = shallowRef<Drive[]>([])

  const library = computed(() => merge(builtIn.value, userDrives.value))
  /** The project's copy wins, since it is what the figures on screen come from. */
  const drives = computed(() => merge(library.value, store.project.drives))

  function load(catalog: Drive[], own: Drive[]) {
    builtIn.value = catalog
    userDrives.value = own
    watch(userDrives, (list) => call('drives:save', list))
  }

  function originOf(id: string): Origin {
    const original = find(builtIn.value, id)
    const shown = find(drives.value, id)
    if (!original || !shown) return find(userDrives.value, id) ? 'user' : 'project'
    if (sameData(original, shown)) return 'built-in'
    if (!sameData(original, updatedFrom(original, shown))) return 'edited'
    return changedFigures(shown, original).length > 0 ? 'older' : 'built-in'
  }

  /** Within an edit: copies in the drives that scenarios use, and drops idle copies that the catalog can give again. */
  function supplyDrives(draft: Project) {
    const used = new Set(draft.scenarios.flatMap(driveIdsOf))
    const kept = draft.drives.filter((drive) => used.has(drive.id) || !sameData(drive, find(library.value, drive.id)))
    const wanted = [...used].filter((id) => !find(kept, id))
    draft.drives = [...kept, ...wanted.map((id) => driveById(drives.value, id))]
  }

  function change(own: Drive[], copies: (drives: Drive[]) => Drive[]) {
    history.together(() => {
      if (!sameData(own, userDrives.value)) history.replace(userDrives, own)
      store.edit((draft) => (draft.drives = copies(draft.drives)))
    })
  }

  /** Adds or replaces drives by id, among the user's own and in the project, as one undo step. */
  function save(...list: Drive[]) {
    const valid = list.map((drive) => checked(driveSchema, drive))
    const own = valid.filter(({ id }) => find(library.value, id) || !find(store.project.drives, id))
    change(merge(userDrives.value, own), (copies) => copies.map((copy) => find(valid, copy.id) ?? copy))
  }

  const updated = (copy: Drive) => updatedFrom(find(builtIn.value, copy.id) ?? copy, copy)

  /** The project's drives for which the built-in catalog has added or corrected figures. */
  const updates = computed(() =>
    store.project.drives
      .map((before) => ({ before, after: updated(before) }))
      .filter(({ before, after }) => changedFigures(before, after).length > 0)
  )

  /** Takes those figures, as one undo step. */
  function update() {
    const ids = updates.value.map(({ before }) => before.id)
    const renew = (list: Drive[]) =>
      list.map((drive) => (ids.includes(drive.id) ? checked(driveSchema, updated(drive)) : drive))
    change(renew(userDrives.value), renew)
  }

  /** Deletes a drive. A built-in one gets its own figures back instead. */
  function remove(id: string) {
    const original = find(builtIn.value, id)
    const user = store.project.scenarios.find((scenario) => driveIdsOf(scenario).includes(id))
    if (user && !original) throw new InputError(`The scenario "${user.name}" uses this drive. Give it another first.`)
    change(
      userDrives.value.filter((drive) => drive.id !== id),
      (copies) => copies.flatMap((copy) => (copy.id === id ? (original ?? []) : copy))
    )
  }

  return { drives, builtIn, userDrives, load, originOf, supplyDrives, save, updates, update, remove }
})
