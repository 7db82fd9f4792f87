import { formatBytes, formatCapacity } from '../quantities/format'
import type { Capacity } from '../results/capacity'

export const CAPACITY_COLUMNS = ['Step', 'Why', 'Change', 'Left']

export const stepChange = (bytes: number): string => `${bytes > 0 ? '−' : '+'}${formatBytes(Math.abs(bytes))}`

/** The waterfall from raw to safe, under `CAPACITY_COLUMNS`. */
export const capacityRows = ({ rawBytes, steps, safeBytes }: Capacity): string[][] => [
  ['Raw', '', '', formatCapacity(rawBytes)],
  ...steps.map(({ label, bytes, leftBytes, note }) => [label, note, stepChange(bytes), formatCapacity(leftBytes)]),
  ['Safe to store', '', '', formatCapacity(safeBytes)]
]

/** The figures to hold against what the installed system shows. */
export const capacityTotals = ({ poolBytes, usableBytes, dataBytes, safeBytes }: Capacity): [string, number][] => [
  ...(poolBytes === null ? [] : [['Pool size', poolBytes] as [string, number]]),
  ['Shown when empty', usableBytes],
  ['Data that fits', dataBytes],
  ['Safe to store', safeBytes]
]
