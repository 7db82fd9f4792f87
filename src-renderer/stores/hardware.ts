import { InputError } from '@shared/basics/errors'
import { chassisSchema, withChassisFor, type Chassis } from '@shared/project/chassis'
import type { Project } from '@shared/project/project'
import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { call, sameData } from '../bridge'
import { checked, find, merge, type Origin } from './catalog-lists'
import { useHistoryStore } from './history'
import { useProjectStore } from './project'

/** Enclosures and servers, held as drives are: the built-in ones, the user's own, and the project's copies. */
export const useHardwareStore = defineStore('hardware', () => {
  const store = useProjectStore()
  const history = useHistoryStore()
  const builtIn = shallowRef<Chassis[]>([])
  const own = shallowRef<Chassis[]>([])

  const library = computed(() => merge(builtIn.value, own.value))
  const copies = computed(() => store.project.site.chassis)
  /** The project's copy wins, since it is what the figures on screen come from. */
  const all = computed(() => merge(library.value, copies.value))

  function load(catalog: Chassis[], users: Chassis[]) {
    builtIn.value = catalog
    own.value = users
    watch(own, (list) => call('hardware:save', list))
  }

  function originOf(id: string): Origin {
    const original = find(builtIn.value, id)
    if (!original) return find(own.value, id) ? 'user' : 'project'
    return sameData(original, find(all.value, id)) ? 'built-in' : 'edited'
  }

  /** Within an edit: copies in those of `offered` that a scenario names or may choose. */
  function supply({ site, scenarios }: Project, offered: Chassis[]) {
    for (const { hardware } of scenarios) site.chassis = withChassisFor(hardware, site.chassis, offered)
  }

  /** Within an edit. A choice that is left open keeps to the project's copies, and so to its answer. */
  function supplyNamed(draft: Project) {
    const isNamed = ({ id, kind }: Chassis) => draft.scenarios.some(({ hardware }) => hardware[kind] === id)
    supply(draft, library.value.filter(isNamed))
  }

  /** Gives the scenario on show an enclosure or a server: an id, or one of the standing choices. */
  function choose(kind: Chassis['kind'], choice: string) {
    store.edit((draft, { hardware }) => {
      hardware[kind] = choice
      const offered = library.value.filter((each) => each.kind === kind)
      draft.site.chassis = withChassisFor(hardware, draft.site.chassis, offered)
    })
  }

  /** Whether a scenario could choose it, if only the project had a copy. */
  const isLeftOut = ({ id, kind, automatic }: Chassis) =>
    automatic && !find(copies.value, id) && store.project.scenarios.some(({ hardware }) => hardware[kind] === 'auto')

  const include = (chassis: Chassis) => store.edit((draft) => supply(draft, [chassis]))

  const namedBy = (id: string) => store.project.scenarios.find(({ hardware }) => Object.values(hardware).includes(id))

  function change(users: Chassis[], edit: (draft: Project) => void) {
    history.together(() => {
      if (!sameData(users, own.value)) history.replace(own, users)
      store.edit(edit)
    })
  }

  /** Adds or replaces entries by id, among the user's own and in the project, as one undo step. */
  function save(...list: Chassis[]) {
    const valid = list.map((chassis) => checked(chassisSchema, chassis))
    for (const { id, kind } of valid) {
      const user = namedBy(id)
      if (user && user.hardware[kind] !== id)
        throw new InputError(`The scenario "${user.name}" uses "${id}" as another kind. Give the ${kind} its own id.`)
    }
    const users = valid.filter(({ id }) => find(library.value, id) || !find(copies.value, id))
    change(merge(own.value, users), (draft) => {
      draft.site.chassis = draft.site.chassis.map((copy) => find(valid, copy.id) ?? copy)
      supply(draft, valid)
    })
  }

  /** Deletes an entry. A built-in one gets its own figures back instead. */
  function remove(id: string) {
    const original = find(builtIn.value, id)
    const user = namedBy(id)
    if (user && !original) throw new InputError(`The scenario "${user.name}" uses this. Give it another first.`)
    change(
      own.value.filter((each) => each.id !== id),
      ({ site }) => (site.chassis = site.chassis.flatMap((copy) => (copy.id === id ? (original ?? []) : copy)))
    )
  }

  return { all, own, load, originOf, supplyNamed, choose, isLeftOut, include, save, remove }
})
