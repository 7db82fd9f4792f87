import { clamp, toFourDigits } from '../basics/maths'
import { fieldAt } from '../project/field'
import type { Ages } from '../project/measured'
import { describedSchema, type Described } from '../project/workload'
import { DAY, YEAR } from '../quantities/units'
import type { InspectionOf } from './inspection'

/** The share of the data that is older than this, or than the next age that was counted. */
export const olderThan = ({ older }: Ages, seconds: number): number =>
  (older.find((age) => age.seconds >= 0.99 * seconds) ?? older[older.length - 1]).share

export const activeShareOf = (ages: Ages, seconds = YEAR): number =>
  toFourDigits(clamp(1 - olderThan(ages, seconds), 1e-9, 1))

export const HOT_SECONDS = 30 * DAY
export const hotShareOf = (ages: Ages): number => toFourDigits(clamp(1 - olderThan(ages, HOT_SECONDS), 1e-6, 0.99))

function withinLimits(key: string, value: number): number {
  const { min = -Infinity, max = Infinity } = fieldAt(describedSchema, [key]) ?? {}
  return clamp(toFourDigits(value), min, max)
}

/** What a listing says about a described workload. It says nothing of the rate, so measured requests keep their size. */
export function describeInventory(inventory: InspectionOf<'inventory'>, before: Described): Partial<Described> {
  const { storedBytes, files, sizeSigma, classes, zipfExponent } = inventory
  const requested = classes?.reduce((sum, c) => sum + (c.reads + c.writes > 0 ? c.storedBytes : 0), 0)
  const least = before.measured ? Math.max(before.requestBytes ?? 0, before.writeBytes ?? 0) : 0
  const figures = {
    objectBytes: files ? Math.max(least, storedBytes / files) : null,
    sizeSigma: sizeSigma || null,
    zipfExponent,
    activeShare: requested ? requested / storedBytes : null
  }
  const known = Object.entries(figures).flatMap(([key, value]) =>
    value === null ? [] : [[key, withinLimits(key, value)]]
  )
  return { ...Object.fromEntries(known), ...(sizeSigma !== null && { sizes: sizeSigma ? 'log-normal' : 'fixed' }) }
}
