import { Option } from 'commander'
import { InputError } from '@shared/basics/errors'
import { onPlatform } from '@shared/project/change-platform'
import { parseArrangement, type NamedArrangement } from '@shared/project/layouts'
import { PLATFORMS, platformSchema, type PlatformKind } from '@shared/project/platform'
import { cannotCarryOut } from '@shared/project/platform-abilities'
import { parseProject, type Project } from '@shared/project/project'
import { placementSchema, scenarioSchema, type PlacementKind, type Scenario } from '@shared/project/scenario'
import { CATALOG } from '../catalog/catalog'
import { platformOf } from '../engine/platform/registry'
import { parsedOption, tell } from './command'
import { idleFlags, type PlatformFlags } from './platform-flags'
import { findDrive, given, override, powerFrom, powerOptions, type PowerFlags } from './shared-flags'

export interface DesignFlags extends PowerFlags, PlatformFlags {
  platform?: PlatformKind
  drive?: string
  layout?: NamedArrangement
  groups?: number
  placement?: PlacementKind
  width?: number
  cacheDisks?: number
}

/** `groupsHelp` is for a command to which `--groups` is the size, and not the least. */
export function arrayOptions(groupsHelp?: string): Option[] {
  const groups = override('--groups <count>', scenarioSchema.shape.minGroups)
  groups.description = groupsHelp ?? groups.description
  return [
    override('--platform <name>', platformSchema.shape.kind),
    new Option('--drive <id>', 'a drive from "spindle drives"'),
    parsedOption(
      '--layout <k+m>',
      'such as 8+2, mirror, 3-way, raid6:10, raidz3:11 or draid2:8d:24c:2s',
      parseArrangement
    ),
    groups
  ]
}

/** Where the data goes, and what an idle disk does. */
export const policyOptions = (): Option[] => [
  override('--placement <placement>', placementSchema.shape.kind),
  override('--width <v>', placementSchema.shape.width),
  override('--cache-disks <count>', placementSchema.shape.cacheDisks),
  ...powerOptions()
]

const objectionTo = ({ layout, platform }: Scenario) =>
  platformOf(platform.kind).objection({ layout, settings: platform })

function withLayout(scenario: Scenario, { layout, groups, chunk }: DesignFlags): Scenario {
  const own = {
    ...scenario,
    ...given({ minGroups: groups ?? layout?.groups }),
    layout: { ...scenario.layout, ...given({ chunkBytes: chunk }) }
  }
  if (!layout) return own
  return {
    ...own,
    layout: { ...own.layout, data: layout.data, parity: layout.parity },
    platform: { ...own.platform, draidChildren: null, draidSpares: 0, ...layout.platform, kind: own.platform.kind }
  }
}

/**
 * What `--platform` names must be legal. Without that flag a command always plans, as it did before there were
 * platforms: ZFS and RAID warn of what they cannot do, and any other design that does not fit is put on generic groups.
 */
function checked(scenario: Scenario, flags: DesignFlags): Scenario {
  const objection = objectionTo(scenario)
  const [unable] = cannotCarryOut(scenario)
  if (flags.platform) {
    if (unable) throw new InputError(`${unable} Leave that out, or use --platform generic.`)
    // A layout that no flag gave is only a starting point.
    return objection && !flags.layout
      ? {
          ...scenario,
          layout: objection.nearest.layout,
          platform: { ...scenario.platform, draidChildren: objection.nearest.settings.draidChildren }
        }
      : scenario
  }
  const isCluster = scenario.platform.kind === 'ceph' || scenario.platform.kind === 'minio'
  const reason = (flags.layout && !flags.layout.platform?.draidChildren && objection?.reason) || (isCluster && unable)
  if (!reason) return scenario
  tell(`${reason} It is planned on generic groups instead.`)
  return onPlatform(scenario, 'generic')
}

/** Lays the design flags over every scenario. */
export function withDesign(project: Project, flags: DesignFlags): Project {
  const drive = flags.drive === undefined ? undefined : findDrive([...project.drives, ...CATALOG], flags.drive)
  const implied = flags.layout?.platform?.kind
  if (
    implied &&
    flags.platform &&
    flags.platform !== implied &&
    (flags.platform !== 'generic' || flags.layout?.platform?.draidChildren)
  )
    throw new InputError(
      `--layout: that is a layout of ${PLATFORMS[implied]}, not of ${PLATFORMS[flags.platform]}. Write it as data+parity, such as 8+2.`
    )
  const kind = flags.platform ?? implied
  const placement = given({ kind: flags.placement, width: flags.width, cacheDisks: flags.cacheDisks })
  const changes = [
    drive,
    kind,
    flags.layout,
    flags.groups,
    ...Object.values({ ...placement, ...powerFrom(flags) })
  ].some((flag) => flag !== undefined)
  const scenarios = project.scenarios.map((before) => {
    const moved = flags.platform
      ? onPlatform(before, flags.platform)
      : { ...before, platform: { ...before.platform, ...given({ kind }) } }
    const scenario = withLayout(moved, flags)
    return checked(
      {
        ...scenario,
        // A name such as "Always on" may no longer be true.
        name:
          changes && project.scenarios.length > 1 ? `${scenario.name.slice(0, 170)}, changed by flags` : scenario.name,
        ...given({ driveId: drive?.id }),
        placement: { ...scenario.placement, ...placement },
        power: { ...scenario.power, ...powerFrom(flags) }
      },
      flags
    )
  })
  const kinds = scenarios.map(({ platform }) => platform.kind)
  for (const flag of idleFlags(flags, kinds)) tell(`${flag} has no effect on this platform.`)
  return parseProject({ ...project, scenarios, drives: [...new Set([...project.drives, drive ?? project.drives[0]])] })
}
