import type { Command } from 'commander'
import { InputError } from '@shared/basics/errors'
import { driveName, withAccessTime } from '@shared/drives/drive-facts'
import { measuredPointSchema, patternName } from '@shared/drives/measured-point'
import { restsOnEstimates } from '@shared/drives/service-figures'
import { quantity } from '@shared/project/field'
import { parseArrangement, type NamedArrangement } from '@shared/project/layouts'
import { PLATFORMS, platformSchema, usualChunkBytes, type PlatformKind } from '@shared/project/platform'
import { formatCount, formatNumber, formatQuantity } from '@shared/quantities/format'
import { CATALOG } from '../../catalog/catalog'
import { builtAs, closedLoop, type Rig } from '../../engine/simulation/closed-loop'
import { STARTING_DRIVE } from '../../projects/blank'
import { addCommand, columns, parsedOption, print, responseText, tell } from '../command'
import { fieldOption } from '../field-option'
import {
  idleFlags,
  inBinary,
  platformFrom,
  platformKindOf,
  platformOptions,
  type PlatformFlags
} from '../platform-flags'
import { findDrive, override } from '../shared-flags'

const MOST_DISKS = 10_000

interface Flags extends PlatformFlags {
  json?: boolean
  drive: string
  depth: number
  requestSize: number
  writes: number
  sequential?: boolean
  layout?: NamedArrangement
  groups?: number
  platform?: PlatformKind
  accessTime?: number
}

function rigFrom(flags: Flags): Rig {
  const listed = findDrive(CATALOG, flags.drive)
  const { data, parity, groups, platform: implied } = flags.layout ?? { data: 1, parity: 0 }
  const kind = platformKindOf(flags.platform, flags.layout) ?? 'generic'
  for (const flag of idleFlags(flags, [kind])) tell(`Warning: ${flag} has no effect on ${PLATFORMS[kind]}.`)
  return {
    drive: flags.accessTime === undefined ? listed : withAccessTime(listed, flags.accessTime),
    layout: { data, parity, chunkBytes: flags.chunk ?? usualChunkBytes(kind) },
    platform: { ...implied, ...platformFrom(flags), kind },
    groups: flags.groups ?? groups
  }
}

function run(flags: Flags): void {
  const rig = rigFrom(flags)
  const pattern = { requestBytes: flags.requestSize, writeShare: flags.writes, sequential: flags.sequential ?? false }
  const { disks, name } = builtAs(rig, pattern.requestBytes)
  if (disks > MOST_DISKS)
    throw new InputError(
      `That is ${formatCount(disks)} disks, and the most is ${formatCount(MOST_DISKS)}. Lower --groups or --hosts.`
    )
  const result = closedLoop(rig, pattern, flags.depth)
  const estimates = restsOnEstimates(rig.drive, pattern, flags.accessTime !== undefined)
  print(flags, { ...result, disks, estimates }, () =>
    columns([
      ['Drive', `${driveName(rig.drive)}: ${name}`],
      ['Load', `${patternName(pattern)}, ${formatCount(flags.depth)} outstanding`],
      ['IOPS', formatNumber(result.iops)],
      ['Rate', formatQuantity(result.bytesPerSecond, 'bytesPerSecond')],
      ['Response', responseText(result)],
      ...(estimates.length > 0 ? [['Estimated', estimates.join(', ')]] : [])
    ])
  )
}

export function register(program: Command): void {
  const fields = measuredPointSchema.shape
  const command = addCommand(program, 'iops', 'keep requests outstanding on a disk or a group, as fio does')
    .option('--drive <id>', 'a drive from "spindle drives"', STARTING_DRIVE)
    .addOption(fieldOption('--depth <count>', fields.depth))
    .addOption(inBinary(fieldOption('--request-size <size>', fields.requestBytes)))
    .addOption(fieldOption('--writes [share]', fields.writeShare).preset('100%'))
    .option('--sequential', 'each request follows on from the last')
    .addOption(
      parsedOption('--layout <k+m>', 'Such as 8+2, mirror or raidz2:10. By default, one disk.', parseArrangement)
    )
    .addOption(override('--groups <count>', quantity('Groups', 'count', [1, MOST_DISKS], 'By default, the fewest.')))
    .addOption(override('--platform <name>', platformSchema.shape.kind))
    .addOption(
      override(
        '--access-time <time>',
        quantity('Access time', 'seconds', [0, 1], 'The mean positioning time, in place of the drive’s.')
      )
    )
  for (const option of platformOptions())
    if (!['--pool-name', '--compression'].includes(option.long ?? '')) command.addOption(option)
  command.action(run)
}
