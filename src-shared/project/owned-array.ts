import { inputKey } from './input-key'
import type { Owned } from './owned'
import type { Project } from './project'
import type { Scenario } from './scenario'

export interface OwnedArray {
  owned: Owned
  scenario: Scenario
  /** Null where Spindle is to choose a drive. */
  replacement: Scenario | null
}

/** Null if the project has none, or if its scenario has been removed. */
export function ownedArrayOf({ owned, scenarios }: Project): OwnedArray | null {
  const scenario = scenarios.find(({ id }) => id === owned?.scenarioId)
  if (!owned || !scenario) return null
  const replacement = scenarios.find((each) => each !== scenario && each.id === owned.replacementId) ?? null
  return { owned, scenario, replacement }
}

/** Changes whenever anything that the runway depends on does; null without an owned array. */
export function runwayKey(project: Project): string | null {
  const array = ownedArrayOf(project)
  if (!array) return null
  const { owned, scenario, replacement } = array
  return JSON.stringify([
    inputKey(project, scenario),
    replacement && [inputKey(project, replacement), replacement.name],
    Object.entries(owned).sort(([a], [b]) => (a < b ? -1 : 1))
  ])
}
