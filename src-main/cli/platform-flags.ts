import type { Option } from 'commander'
import { InputError } from '@shared/basics/errors'
import type { NamedArrangement } from '@shared/project/layouts'
import {
  PLATFORMS,
  platformSchema,
  settingApplies,
  type PlatformKind,
  type PlatformSettings
} from '@shared/project/platform'
import { layoutSchema } from '@shared/project/scenario'
import { parsedOption } from './command'
import { given, override } from './shared-flags'

export interface PlatformFlags {
  ashift?: number
  recordSize?: number
  hosts?: number
  disksPerHost?: number
  pgs?: number
  balancer?: boolean
  controller?: PlatformSettings['controller']
  compression?: number
  poolName?: string
  /** It belongs to the layout, so `platformFrom` leaves it out. */
  chunk?: number
}

const fields = platformSchema.shape

function onOrOff(text: string): boolean {
  if (!/^(on|off)$/i.test(text)) throw new InputError(`write on or off, not ${text}.`)
  return text.toLowerCase() === 'on'
}

function poolName(text: string): string {
  const parsed = fields.name.safeParse(text)
  if (!parsed.success) throw new InputError(`the name ${parsed.error.issues[0].message}.`)
  return parsed.data
}

/** zfs, mdadm and fio write 128 KiB as 128K, and so do their users. */
export function inBinary(option: Option): Option {
  const parse = option.parseArg!
  return option.argParser((text, previous) => parse(text.replace(/(?<=[\d\s][km])$/i, 'iB'), previous))
}

export const platformOptions = (): Option[] => [
  override('--ashift <power>', fields.ashift),
  inBinary(override('--record-size <size>', fields.recordBytes)),
  override('--hosts <count>', fields.hosts),
  override('--disks-per-host <count>', fields.disksPerHost),
  override('--pgs <count>', fields.placementGroups),
  parsedOption('--balancer <on|off>', 'Whether Ceph’s balancer evens out the disks.', onOrOff),
  override('--controller <md|hardware>', fields.controller),
  override('--compression <ratio>', fields.compressionRatio),
  parsedOption('--pool-name <name>', 'The name of the pool, volume or bucket in the commands.', poolName),
  inBinary(override('--chunk <size>', layoutSchema.shape.chunkBytes))
]

export const platformFrom = (flags: PlatformFlags): Partial<PlatformSettings> =>
  given({
    ashift: flags.ashift,
    recordBytes: flags.recordSize,
    hosts: flags.hosts,
    disksPerHost: flags.disksPerHost,
    placementGroups: flags.pgs,
    balancer: flags.balancer,
    controller: flags.controller,
    compressionRatio: flags.compression,
    name: flags.poolName
  })

/** The platform that `--platform` names, or else the one whose layout `--layout` names. */
export function platformKindOf(platform?: PlatformKind, layout?: NamedArrangement): PlatformKind | undefined {
  const implied = layout?.platform?.kind
  if (platform && implied && platform !== implied)
    throw new InputError(
      `--layout: RAIDZ and dRAID are ZFS layouts. For ${PLATFORMS[platform]}, write data+parity, such as 8+2.`
    )
  return platform ?? implied
}

const SETTING_OF = {
  ashift: 'ashift',
  recordSize: 'recordBytes',
  hosts: 'hosts',
  disksPerHost: 'disksPerHost',
  pgs: 'placementGroups',
  balancer: 'balancer',
  controller: 'controller',
  poolName: 'name'
} as const

/** The flags that were given, and that mean nothing to any of these platforms. */
export function idleFlags(flags: PlatformFlags, kinds: readonly PlatformKind[]): string[] {
  const applies = (flag: keyof typeof SETTING_OF | 'chunk', kind: PlatformKind) =>
    flag === 'chunk' ? kind === 'raid' || kind === 'generic' : settingApplies(kind, SETTING_OF[flag])
  return [...(Object.keys(SETTING_OF) as (keyof typeof SETTING_OF)[]), 'chunk' as const]
    .filter((flag) => flags[flag] !== undefined && !kinds.some((kind) => applies(flag, kind)))
    .map((flag) => `--${flag.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`)
}
