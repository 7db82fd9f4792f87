import { InputError } from '../basics/errors'
import type { PlatformSettings } from './platform'
import type { Layout } from './scenario'

export type Shape = Pick<Layout, 'data' | 'parity'>

export const layoutName = ({ data, parity }: Shape): string => `${data}+${parity}`
export const groupWidth = ({ data, parity }: Shape): number => data + parity

/** Parity disks, and the usual group width. */
const RAID_LEVELS: Record<string, [number, number]> = {
  '5': [1, 5],
  '6': [2, 10],
  z1: [1, 5],
  z2: [2, 10],
  z3: [3, 11]
}

function shapeOf(name: string): Shape | null {
  let match: RegExpExecArray | null
  if ((match = /^(\d+)\+(\d+)$/.exec(name))) return { data: Number(match[1]), parity: Number(match[2]) }
  if (name === 'none') return { data: 1, parity: 0 }
  if (/^(mirror|raid1|raid10)$/.test(name)) return { data: 1, parity: 1 }
  if ((match = /^(?:mirror:?(\d+)|(\d+)way(?:mirror)?)$/.exec(name)))
    return { data: 1, parity: Number(match[1] ?? match[2]) - 1 }
  if (!(match = /^raid(5|6|z[123])(?::(\d+))?$/.exec(name))) return null
  const [parity, width] = RAID_LEVELS[match[1]]
  return { data: Number(match[2] ?? width) - parity, parity }
}

const plain = (text: string): string => text.toLowerCase().replace(/(?<=[a-z])-|-(?=[a-z])|\s/g, '')

function inRange<T extends Shape>(text: string, shape: T): T {
  if (shape.data < 1 || shape.data > 256 || shape.parity < 0 || shape.parity > 64)
    throw new InputError(`The layout "${text}" must have 1 to 256 data disks and 0 to 64 parity disks.`)
  return shape
}

/** Reads `8+2`, `none`, `mirror`, `3-way`, `raid10`, or a RAID level with its width, such as `raidz2:12`. */
export function parseLayout(text: string): Shape {
  const shape = shapeOf(plain(text))
  if (!shape) throw new InputError(`"${text}" is not a layout. Write data+parity, such as 8+2, or mirror or raid6:10.`)
  return inRange(text, shape)
}

/** A layout, with what else its name says: the number of groups, or settings of a platform. */
export interface NamedArrangement extends Shape {
  groups?: number
  platform?: Partial<PlatformSettings>
}

/** ZFS's own syntax and defaults. Without a count of children, the vdev is one stripe and its spares. */
function draid(text: string, parity: number, parts: string[]): NamedArrangement {
  const counts: Partial<Record<string, number>> = {}
  for (const part of parts) {
    const match = /^(\d+)([dcs])$/.exec(part)
    if (!match || match[2] in counts)
      throw new InputError(
        `"${text}" is not a dRAID layout. Give data disks, children and spares once each, as in draid2:8d:24c:2s.`
      )
    counts[match[2]] = Number(match[1])
  }
  const spares = counts.s ?? 0
  const data = counts.d ?? Math.max(1, Math.min(8, (counts.c ?? Infinity) - spares - parity))
  const children = counts.c ?? data + parity + spares
  if (children < 2 || children > 255 || spares > 100)
    throw new InputError(`The layout "${text}" must have 2 to 255 children and at most 100 spares.`)
  return { data, parity, platform: { kind: 'zfs', draidChildren: children, draidSpares: spares } }
}

function arrangementOf(text: string): NamedArrangement | null {
  const name = plain(text).replace(/^raidz(?=:|$)/, 'raidz1')
  let match: RegExpExecArray | null
  if ((match = /^draid(\d*)(:.*)?$/.exec(name)))
    return draid(text, Number(match[1] || 1), match[2]?.split(':').slice(1) ?? [])
  if ((match = /^raid0:(\d+)$/.exec(name))) return { data: Number(match[1]), parity: 0 }
  if ((match = /^raid1:(\d+)$/.exec(name))) return { data: 1, parity: Number(match[1]) - 1 }
  if ((match = /^raid10:(\d+)$/.exec(name))) {
    const groups = Number(match[1]) / 2
    if (!Number.isInteger(groups) || groups < 1 || groups > 1e6)
      throw new InputError(`The layout "${text}" must have an even number of disks, from 2 to 2,000,000.`)
    return { data: 1, parity: 1, groups }
  }
  if ((match = /^raid([56])0(?::(?:([1-9]\d{0,5})x)?(\d+))?$/.exec(name))) {
    const [parity, width] = RAID_LEVELS[match[1]]
    return { data: Number(match[3] ?? width) - parity, parity, groups: Number(match[2] ?? 2) }
  }
  const shape = shapeOf(name)
  return shape && name.startsWith('raidz') ? { ...shape, platform: { kind: 'zfs', draidChildren: null } } : shape
}

/**
 * Reads what `parseLayout` does, and `draid2:8d:24c:2s`, `raid0:4`, `raid1:3`, `raid10:8` (disks in all), `raid60:12`
 * (disks in each of two spans) and `raid60:3x12`.
 */
export function parseArrangement(text: string): NamedArrangement {
  const arrangement = arrangementOf(text)
  if (!arrangement)
    throw new InputError(
      `"${text}" is not a layout. Write data+parity, such as 8+2, or mirror, raid6:10, raidz2:10 or draid2:8d:24c:2s.`
    )
  return inRange(text, arrangement)
}
