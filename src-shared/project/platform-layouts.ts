import { plural } from '../quantities/format'
import { groupWidth, layoutName, parseLayout, type Shape } from './layouts'
import type { PlatformKind, PlatformSettings } from './platform'

/** A layout as it is chosen: its k+m and, on ZFS, the dRAID vdev that holds it. */
export type LayoutChoice = Shape & Pick<PlatformSettings, 'draidChildren' | 'draidSpares'>

const plain = (names: string): LayoutChoice[] =>
  names.split(' ').map((name) => ({ ...parseLayout(name), draidChildren: null, draidSpares: 0 }))

const DRAID: LayoutChoice[] = [
  { data: 8, parity: 2, draidChildren: 24, draidSpares: 1 },
  { data: 8, parity: 2, draidChildren: 60, draidSpares: 2 },
  { data: 16, parity: 3, draidChildren: 60, draidSpares: 2 }
]

/** What each platform offers. All are legal with its default settings. */
export const COMMON_LAYOUTS: Record<PlatformKind, readonly LayoutChoice[]> = {
  zfs: [...plain('1+1 1+2 4+1 4+2 6+2 8+2 10+2 8+3 12+3'), ...DRAID],
  ceph: plain('1+2 1+3 2+2 4+2 6+3 8+3 8+4'),
  minio: plain('2+2 4+2 4+4 8+4 12+4 8+8'),
  raid: plain('1+1 4+1 4+2 6+2 8+2 10+2 14+2'),
  generic: plain('1+0 1+1 1+2 4+1 8+2 8+3 12+4 17+3')
}

export const USUAL_LAYOUT: Record<PlatformKind, Shape> = {
  zfs: { data: 8, parity: 2 },
  ceph: { data: 4, parity: 2 },
  minio: { data: 12, parity: 4 },
  raid: { data: 8, parity: 2 },
  generic: { data: 8, parity: 2 }
}

/** Tells choices apart: `8+2`, or `8+2:24c:1s` for dRAID. */
export const layoutKey = (choice: LayoutChoice): string =>
  layoutName(choice) + (choice.draidChildren === null ? '' : `:${choice.draidChildren}c:${choice.draidSpares}s`)

/** Whole copies, with no parity to compute. */
export const isCopies = (kind: PlatformKind, { data, draidChildren }: LayoutChoice): boolean =>
  data === 1 && draidChildren === null && kind !== 'minio'

function copiesInWords(kind: PlatformKind, copies: number): string {
  if (copies === 1) return 'No redundancy'
  if (kind === 'ceph') return plural(copies, 'replica')
  if (kind === 'raid') return copies === 2 ? 'RAID 1 or 10' : `RAID 1 of ${copies}`
  return copies === 2 ? 'Mirror' : `Mirror of ${copies}`
}

/** A choice in its platform's words. One that the platform has no word for keeps its k+m. */
export function layoutInWords(kind: PlatformKind, choice: LayoutChoice): string {
  const { data, parity, draidChildren, draidSpares } = choice
  const width = groupWidth(choice)
  if (isCopies(kind, choice)) return copiesInWords(kind, width)
  if (kind === 'minio') return `Set of ${width}, EC:${parity}`
  if (kind === 'ceph') return `Erasure code ${layoutName(choice)}`
  if (kind === 'raid' && parity <= 2) return `RAID ${['0', '5 or 50', '6 or 60'][parity]} of ${width}`
  if (kind !== 'zfs' || parity < 1 || parity > 3) return layoutName(choice)
  return draidChildren === null
    ? `RAIDZ${parity} of ${width}`
    : `dRAID${parity}:${data}d:${draidChildren}c:${draidSpares}s`
}

/** A tier's layout. Both tiers of a scenario share its platform's settings. */
export const choiceOf = (
  { kind, draidChildren, draidSpares }: PlatformSettings,
  { data, parity }: Shape
): LayoutChoice => ({
  data,
  parity,
  ...(kind === 'zfs' && draidChildren !== null
    ? { draidChildren, draidSpares }
    : { draidChildren: null, draidSpares: 0 })
})
