import { InputError, type Remedy } from '@shared/basics/errors'
import { startOnPlatform, withRemedy } from '@shared/project/change-platform'
import type { Drive } from '@shared/project/drive'
import type { PlatformKind } from '@shared/project/platform'
import { cannotCarryOut } from '@shared/project/platform-abilities'
import type { Scenario } from '@shared/project/scenario'
import { defineStore } from 'pinia'
import { powerFor } from '../drive-abilities'
import { firstFree, freeScenarioId } from '../free-names'
import { useCatalogStore } from './catalog'
import { useHardwareStore } from './hardware'
import { useNoticesStore } from './notices'
import { useProjectStore } from './project'

const MAX_STEM_LENGTH = 190

export const useScenariosStore = defineStore('scenarios', () => {
  const store = useProjectStore()
  const catalog = useCatalogStore()

  /**
   * Adds a scenario under a free id and name, with copies of its drives and hardware, and shows it. Returns the id.
   * It takes the place of the one whose id is `replaced`.
   */
  function add(scenario: Scenario, replaced?: string): string {
    const { scenarios } = store.project
    const stem = scenario.name.slice(0, MAX_STEM_LENGTH)
    const id = freeScenarioId(store.project)
    const name = firstFree(
      scenarios.map((other) => other.name),
      (attempt) => (attempt === 1 ? stem : `${stem} ${attempt}`)
    )
    store.edit((draft) => {
      draft.scenarios = [...draft.scenarios.filter((other) => other.id !== replaced), { ...scenario, id, name }]
      draft.chosenId = id
      if (draft.baselineId === replaced) draft.baselineId = null
      catalog.supplyDrives(draft)
      useHardwareStore().supplyNamed(draft)
    })
    return id
  }

  const duplicate = () => add({ ...store.scenario, name: `${store.scenario.name.replace(/ copy( \d+)?$/, '')} copy` })

  function rename(name: string) {
    if (!name.trim()) throw new InputError('A scenario needs a name.')
    store.edit((_draft, scenario) => (scenario.name = name.trim()))
  }

  function remove() {
    store.edit((draft, scenario) => {
      const index = draft.scenarios.indexOf(scenario)
      draft.scenarios.splice(index, 1)
      draft.chosenId = draft.scenarios[Math.max(0, index - 1)]?.id ?? null
      if (draft.baselineId === scenario.id) draft.baselineId = null
      catalog.supplyDrives(draft)
    })
  }

  function setDrive(drive: Drive) {
    const { policy } = store.scenario.power
    store.edit((draft, scenario) => {
      scenario.driveId = drive.id
      scenario.power = powerFor(drive, scenario.power)
      catalog.supplyDrives(draft)
    })
    if (store.scenario.power.policy !== policy)
      useNoticesStore().show('This drive cannot follow that power policy, so it is always on.', 'warn')
  }

  function setPlatform(kind: PlatformKind) {
    const dropped = cannotCarryOut({ ...store.scenario, platform: { ...store.scenario.platform, kind } })
    store.edit((draft, scenario) => {
      Object.assign(scenario, startOnPlatform(scenario, kind))
      catalog.supplyDrives(draft)
    })
    if (dropped.length) useNoticesStore().show(`${dropped.join(' ')} Undo brings the design back.`, 'warn')
  }

  const mend = (remedy: Remedy) =>
    store.edit((_draft, scenario) => Object.assign(scenario, withRemedy(scenario, remedy)))

  return { add, duplicate, rename, remove, setDrive, setPlatform, mend }
})
