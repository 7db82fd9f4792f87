import { InputError } from '../basics/errors'
import type { Layout } from './scenario'

export type Shape = Pick<Layout, 'data' | 'parity'>

export const layoutName = ({ data, parity }: Shape): string => `${data}+${parity}`
export const groupWidth = ({ data, parity }: Shape): number => data + parity

export const LAYOUT_PRESETS: readonly (Shape & { name: string })[] = [
  { name: 'No redundancy', data: 1, parity: 0 },
  { name: 'Mirror or RAID 10', data: 1, parity: 1 },
  { name: 'Three-way mirror', data: 1, parity: 2 },
  { name: 'RAID 5 or RAID-Z1', data: 4, parity: 1 },
  { name: 'RAID 6 or RAID-Z2', data: 8, parity: 2 },
  { name: 'RAID-Z3', data: 8, parity: 3 },
  { name: 'Erasure code', data: 12, parity: 4 },
  { name: 'Wide erasure code', data: 17, parity: 3 }
]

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

/** Reads `8+2`, `none`, `mirror`, `3-way`, `raid10`, or a RAID level with its width, such as `raidz2:12`. */
export function parseLayout(text: string): Shape {
  const shape = shapeOf(text.toLowerCase().replace(/(?<=[a-z])-|-(?=[a-z])|\s/g, ''))
  if (!shape) throw new InputError(`"${text}" is not a layout. Write data+parity, such as 8+2, or mirror or raid6:10.`)
  if (shape.data < 1 || shape.data > 256 || shape.parity < 0 || shape.parity > 64)
    throw new InputError(`The layout "${text}" must have 1 to 256 data disks and 0 to 64 parity disks.`)
  return shape
}
