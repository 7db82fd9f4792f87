import { roundUp } from '@shared/basics/maths'
import type { Site } from '@shared/project/site'
import { growthAt, type Growth } from '@shared/workload/growth'

/** A workload that an array is sized for. If it was grown to the end of the first order, it remembers today's. */
export type Sized<W extends Growth = Growth> = W & { today?: W }

type Rhythm = Pick<Site, 'serviceYears' | 'buyAheadYears'>

/** A year of service. The two growths are multiples of the workload that the array is sized for. */
export interface OrderYear {
  /** 1, but for a last part year. */
  span: number
  /** The workload at the year's end. */
  growth: number
  /** The workload that all orders so far are bought for. */
  boughtFor: number
  /** The share of the year for which this year's purchases are in service. */
  inService: number
}

/** The length of each year of service: 1, but for a last part year. */
export function yearSpans(serviceYears: number): number[] {
  const spans = []
  for (let year = 0; year < serviceYears; year++) spans.push(Math.min(1, serviceYears - year))
  return spans
}

/** The time that the orders which arrive before `years` must last until. No later order looks past the service life. */
const lastsUntil = ({ serviceYears, buyAheadYears: step }: Rhythm, years: number): number =>
  step === 0 ? years : Math.max(step, Math.min(serviceYears, roundUp(years / step) * step))

/** The integral of `lastsUntil` from the start, for a rhythm of orders. */
function areaTo(site: Rhythm, years: number): number {
  const step = site.buyAheadYears
  const past = Math.max(0, roundUp(years / step) - 1)
  return (step * step * past * (past + 1)) / 2 + (years - past * step) * lastsUntil(site, years)
}

/** An order arrives each time that the last has run its course. Without buying ahead, purchases keep pace with growth. */
export function orderYears(site: Rhythm, workload: Sized): OrderYear[] {
  const { today = workload } = workload
  const sizedFor = workload.today ? growthAt(today, site.buyAheadYears) : 1
  return yearSpans(site.serviceYears).map((span, year) => {
    const [from, to] = [lastsUntil(site, year), lastsUntil(site, year + span)]
    const isStepped = site.buyAheadYears > 0 && to - from > 1e-9
    return {
      span,
      growth: growthAt(today, year + span) / sizedFor,
      boughtFor: growthAt(today, to) / sizedFor,
      inService: isStepped ? ((areaTo(site, year + span) - areaTo(site, year)) / span - from) / (to - from) : 0.5
    }
  })
}
