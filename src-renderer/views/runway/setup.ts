import { startOnPlatform } from '@shared/project/change-platform'
import type { Drive } from '@shared/project/drive'
import { parseArrangement, type NamedArrangement } from '@shared/project/layouts'
import { ownedSchema } from '@shared/project/owned'
import { ownedArrayOf } from '@shared/project/owned-array'
import { settingApplies, type PlatformKind } from '@shared/project/platform'
import type { Project } from '@shared/project/project'
import { scenarioSchema, type Scenario } from '@shared/project/scenario'
import { freeScenarioId } from '../../free-names'

/** What the planner says of an array before it is in the project. */
export interface Answers {
  platform: PlatformKind
  /** As it was typed. */
  layout: string
  driveId: string
  groups: number | null
  disksPerHost: number | null
  ageYears: number | null
  storedBytes: number | null
}

export const GROUP_LABELS: Record<PlatformKind, string> = {
  zfs: 'Vdevs',
  ceph: 'Hosts',
  minio: 'Erasure sets',
  raid: 'Spans',
  generic: 'Groups'
}

export const hasHosts = (kind: PlatformKind): boolean => settingApplies(kind, 'disksPerHost')

/** The engine's messages name the flag that mends a fault, which the window does not have. */
export const withoutFlag = (message: string): string => message.replace(/ \(--[\w-]+\)/, '')

/** In the form that `parseArrangement` reads. */
export const layoutText = ({ data, parity, platform }: NamedArrangement): string =>
  platform?.draidChildren
    ? `draid${parity}:${data}d:${platform.draidChildren}c:${platform.draidSpares ?? 0}s`
    : `${data}+${parity}`

const OWNED_NAME = 'The array that I own'

/** The scenario that some answers come to. It keeps the other settings of the one that was owned before. */
export function scenarioFrom(project: Project, answers: Answers, drive: Drive): Scenario {
  const { data, parity, platform } = parseArrangement(answers.layout)
  const [first, ...others] = project.scenarios
  // The one scenario of a new project is there to be filled in. Any other is the planner's own work.
  const id = others.length === 0 && first.name === 'Scenario 1' ? first.id : freeScenarioId(project)
  const before =
    ownedArrayOf(project)?.scenario ??
    scenarioSchema.parse({ id, name: OWNED_NAME, driveId: drive.id, hardware: first.hardware })
  const moved = startOnPlatform(before, answers.platform)
  return {
    ...moved,
    driveId: drive.id,
    minGroups: answers.groups ?? 1,
    layout: { ...moved.layout, data, parity },
    platform: {
      ...moved.platform,
      draidChildren: platform?.draidChildren ?? null,
      draidSpares: platform?.draidSpares ?? 0,
      disksPerHost: answers.disksPerHost
    }
  }
}

/** Within an edit: makes a scenario the project's owned array. */
export function own(draft: Project, scenario: Scenario, drive: Drive, ageYears: number, usableBytes: number | null) {
  const index = draft.scenarios.findIndex(({ id }) => id === scenario.id)
  draft.scenarios[index < 0 ? draft.scenarios.length : index] = scenario
  if (!draft.drives.some(({ id }) => id === drive.id)) draft.drives.push(drive)
  draft.owned = ownedSchema.parse({ ...draft.owned, scenarioId: scenario.id, ageYears, usableBytes })
}
