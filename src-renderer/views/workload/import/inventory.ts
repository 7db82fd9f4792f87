import type { Inspection } from '@shared/workload/inspection'
import { fieldAt } from '@shared/project/field'
import { describedSchema, type Described } from '@shared/project/workload'

export type Inventory = Extract<Inspection, { kind: 'inventory' }>

function withinLimits(key: string, value: number): number {
  const { min = -Infinity, max = Infinity } = fieldAt(describedSchema, [key]) ?? {}
  return Math.min(max, Math.max(min, Number(value.toPrecision(4))))
}

/** What a listing says about a described workload. It has no times, so it says nothing of the rate. */
export function describeInventory({
  storedBytes,
  files,
  sizeSigma,
  classes,
  zipfExponent
}: Inventory): Partial<Described> {
  const requested = classes?.reduce((sum, c) => sum + (c.reads + c.writes > 0 ? c.storedBytes : 0), 0)
  const figures = {
    objectBytes: files ? storedBytes / files : null,
    sizeSigma: sizeSigma || null,
    zipfExponent,
    activeShare: requested ? requested / storedBytes : null
  }
  const known = Object.entries(figures).flatMap(([key, value]) =>
    value === null ? [] : [[key, withinLimits(key, value)]]
  )
  return { ...Object.fromEntries(known), ...(sizeSigma !== null && { sizes: sizeSigma ? 'log-normal' : 'fixed' }) }
}
