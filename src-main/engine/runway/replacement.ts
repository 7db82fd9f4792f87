import { nullIfRefused } from '@shared/basics/errors'
import { driveAfr, driveName, FLEET_AFR, isSearchedByDefault } from '@shared/drives/drive-facts'
import type { Drive } from '@shared/project/drive'
import type { OwnedArray } from '@shared/project/owned-array'
import { driveById, type Project } from '@shared/project/project'
import type { Scenario } from '@shared/project/scenario'
import type { Runway } from '@shared/results/runway'
import { nameOf } from '../array/design'
import { designName } from '../explanation/design-name'
import { figuresIfBought } from './stretch'

export const withDrive = (project: Project, drive: Drive): Project =>
  project.drives.some(({ id }) => id === drive.id) ? project : { ...project, drives: [...project.drives, drive] }

/** The same platform and layout on another drive, with its size left open. */
export const onDrive = (scenario: Scenario, drive: Drive): Scenario => ({
  ...scenario,
  id: `${scenario.id.slice(0, 90)}-new`,
  name: `Replacement on ${driveName(drive)}`.slice(0, 200),
  driveId: drive.id,
  minGroups: 1,
  spares: null,
  platform: { ...scenario.platform, hosts: null, placementGroups: null }
})

/** Drives of the same media that can be bought: those with a good record in the field, if there are any. */
function soundDrives(project: Project, own: Drive, catalog: readonly Drive[]): Drive[] {
  // The project's copy of a drive may hold the planner's own price.
  const current = catalog
    .map((drive) => project.drives.find(({ id }) => id === drive.id) ?? drive)
    .filter((drive) => drive.media === own.media && isSearchedByDefault(drive))
  const proven = current.filter((drive) => driveAfr(drive).basis !== 'fleet' && driveAfr(drive).afr <= FLEET_AFR)
  return proven.length > 0 ? proven : current
}

/** The scenario that the planner named, or else the sound drive that meets the targets at the least cost. */
export function replacementFor(given: Project, array: OwnedArray, catalog: readonly Drive[]): Runway['replacement'] {
  function tried(scenario: Scenario, drive: Drive) {
    const project = withDrive(given, drive)
    const { design, targets, totalCost } = figuresIfBought(project, scenario)
    const name = designName(scenario, project.drives, design.tiers.map(nameOf))
    return { scenario, drive, name, totalCost, misses: targets.filter(({ met }) => !met).length }
  }
  const own = driveById(given.drives, array.scenario.driveId)
  const candidates = array.replacement
    ? [tried(array.replacement, driveById(given.drives, array.replacement.driveId))]
    : soundDrives(given, own, catalog).flatMap(
        (drive) => nullIfRefused(() => tried(onDrive(array.scenario, drive), drive)) ?? []
      )
  const { scenario, drive, name } =
    candidates.sort((a, b) => a.misses - b.misses || a.totalCost - b.totalCost)[0] ??
    tried(onDrive(array.scenario, own), own)
  return { design: name, chosen: !array.replacement, scenario, drive }
}
