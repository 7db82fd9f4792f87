import { HOUR, type Unit } from '@shared/quantities/units'

interface Range {
  from: number
  to: number
}

/** A range of this ratio or more is stepped by equal factors. */
const WIDE = 50

/** A first range around an input's present value, within its limits. */
export function defaultRange(input: { value: number | null; unit: Unit; min: number; max: number }): Range {
  const { value, unit, min, max } = input
  const usual: Partial<Record<Unit, number[]>> = { seconds: [10, HOUR], fraction: [0, 0.5], bytes: [0, 1e12] }
  const spread = unit === 'seconds' || unit === 'perSecond' ? 10 : 2
  const [low, high] = value ? [value / spread, value * spread] : (usual[unit] ?? [0, 10])
  const round = (end: number) => (unit === 'count' ? Math.round(end) : Number(end.toPrecision(2)))
  const [from, to] = [low, high].map((end) => Math.min(max, Math.max(min, round(end))))
  return from < to ? { from, to } : { from: min, to: Math.min(max, Math.max(1, min * 10)) }
}

export function sweepValues({ from, to, steps }: Range & { steps: number }, unit: Unit): number[] {
  const at = (share: number) =>
    from > 0 && to / from >= WIDE ? from * (to / from) ** share : from + (to - from) * share
  const digits = 3 + Math.max(0, Math.floor(Math.log10(to / (to - from))))
  const between = Array.from({ length: steps - 2 }, (_, step) =>
    Number(at((step + 1) / (steps - 1)).toPrecision(digits))
  )
  return [...new Set([from, ...between, to].map((value) => (unit === 'count' ? Math.round(value) : value)))]
}
