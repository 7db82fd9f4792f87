import { clamp, sum, sumBy } from '@shared/basics/maths'
import type { Demand } from '../workload/demand'
import type { Span } from './placement'

/** Requests of about one size. */
export interface RequestKind {
  bytes: number
  write: boolean
  background: boolean
  /** Over the whole tier. */
  perSecond: number
  /** Background work that comes at once with each request of a kind that `leads`, on the same disks. */
  follows?: boolean
  leads?: boolean
  /** PDC's moves, where they are played in runs. */
  inRuns?: boolean
}

/** How the requests of a main tier come to differ from those that it was sized and filled for. */
export interface Drift {
  /** Every class when the data is placed, with those of a hot tier. */
  whole: Demand
  /** What the placement goes by. */
  placed: Demand
}

/** A tier's demand. `mean` is the same data with its requests averaged over time, where that differs. */
export interface TierDemand extends Demand {
  drift?: Drift
  mean?: Demand
}

export const driftOf = ({ drift }: TierDemand): Drift | undefined => drift

/** Two to a doubling of size. */
export const bandOf = (bytes: number): number => Math.floor(2 * Math.log2(bytes + 1) + 0.123)

/** Requests that fall evenly on all groups. */
export type EvenFlow = RequestKind

/** Groups that are alike enough to be worked out once. The figures are for one group. */
export interface Row {
  groups: number
  /** Requests a second, by kind. */
  rates: Float64Array
  activeBytes: number
  /** The share of its requests that are for objects which a shift or a move has taken out of the order of rank. */
  strayShare?: number
  /** The chance that two neighbours in rank have gone their own ways. */
  partedShare?: number
  /** For its objects that are no strays, the share of their neighbours in rank that are none either. */
  keptShare?: number
  /** The objects that are a class by themselves on the first of its groups, with their requests a second. */
  singles?: { item: number; rate: number }[]
  /** Where those are not listed: the requests a second of one object that would load its disks as unevenly. */
  pinnedRate?: number
}

const MAX_ROWS = 16
/** Rates within this ratio are not worth a row each. */
const ALIKE = 1.03

/** Sorts a demand's requests into kinds by size. `kindOf[stream][item]` is -1 without requests. */
export function kindsOf(demand: TierDemand, evenFlows: EvenFlow[]) {
  const { streams } = demand.mean ?? demand
  const kinds: RequestKind[] = []
  const kindOf = streams.map(({ write, background, rates: itemRates, bytes }) => {
    const known = new Map<number, number>()
    return new Int32Array(itemRates.length).map((_, item) => {
      if (!(itemRates[item] > 0)) return -1
      const band = bandOf(bytes[item])
      if (!known.has(band)) known.set(band, kinds.push({ bytes: bytes[item], write, background, perSecond: 0 }) - 1)
      const kind = known.get(band) as number
      kinds[kind].perSecond += itemRates[item]
      kinds[kind].bytes += ((bytes[item] - kinds[kind].bytes) * itemRates[item]) / kinds[kind].perSecond
      return kind
    })
  })
  return { kinds: [...kinds, ...evenFlows], kindOf, firstEven: kinds.length }
}

/**
 * Turns spans into at most a few rows, busiest first, at a cost that does not depend on the number of groups.
 * Each `block` of groups is filled in turn, and so shares its load evenly.
 */
export function rowsOf(
  own: TierDemand,
  mix: ReturnType<typeof kindsOf>,
  spans: Span[],
  groups: number,
  block: number
): Row[] {
  const demand = own.mean ?? own
  const edgeSet = new Set([0, groups])
  for (const { from, to } of spans)
    for (const end of [from, to]) {
      edgeSet.add(Math.min(groups, Math.floor(end / block) * block))
      edgeSet.add(Math.min(groups, Math.ceil(end / block) * block))
    }
  const edges = Float64Array.from(edgeSet).sort()
  const indexOf = new Map(Array.from(edges, (edge, i) => [edge, i]))
  const even = Float64Array.from(mix.kinds, ({ perSecond }, kind) => (kind < mix.firstEven ? 0 : perSecond / groups))
  const runs: Row[] = Array.from(edges.subarray(1), (edge, i) => ({
    groups: edge - edges[i],
    rates: even.slice(),
    activeBytes: 0
  }))
  for (const { item, share, from, to } of spans) {
    const first = Math.min(runs.length - 1, indexOf.get(Math.floor(from / block) * block) ?? Infinity)
    for (let i = first; i < runs.length && (i === first || edges[i] < to); i++) {
      const overlap = to > from ? (Math.min(to, edges[i + 1]) - Math.max(from, edges[i])) / (to - from) : 1
      const part = (share * clamp(overlap, 0, 1)) / runs[i].groups
      runs[i].activeBytes += demand.storedBytes[item] * part
      if (demand.objects[item] === 1 && part > 0.5)
        (runs[i].singles ??= []).push({
          item,
          rate: (demand.streams[0].rates[item] + demand.streams[1].rates[item]) * part
        })
      for (let s = 0; s < demand.streams.length; s++)
        if (mix.kindOf[s][item] >= 0) runs[i].rates[mix.kindOf[s][item]] += demand.streams[s].rates[item] * part
    }
  }
  return cluster(runs, groups)
}

/** Cuts evenly along a scale on which the groups, the requests and the range of rates each count. */
function cluster(runs: Row[], groups: number): Row[] {
  const sorted = runs.map((run) => ({ run, rate: sum(run.rates) })).sort((a, b) => b.rate - a.rate)
  const requests = sumBy(sorted, ({ run, rate }) => run.groups * rate)
  const used = sorted.filter(({ rate }) => rate > 0)
  const range = used.length > 0 ? Math.log(used[0].rate / used[used.length - 1].rate) : 0
  const rows: Row[] = []
  let [passed, slot, firstRate] = [0, -1, Infinity]
  for (const { run, rate } of sorted) {
    const here =
      rate > 0 ? Math.floor((MAX_ROWS - 2) * (passed + (0.3 * Math.log(used[0].rate / rate)) / (range || 1))) : MAX_ROWS
    passed += (0.45 * run.groups) / groups + (0.25 * run.groups * rate) / (requests || 1)
    if (here > slot && rate * ALIKE < firstRate) {
      rows.push(run)
      ;[slot, firstRate] = [here, rate]
      continue
    }
    const row = rows[rows.length - 1]
    const weight = run.groups / (row.groups += run.groups)
    row.activeBytes += (run.activeBytes - row.activeBytes) * weight
    for (let kind = 0; kind < row.rates.length; kind++) row.rates[kind] += (run.rates[kind] - row.rates[kind]) * weight
  }
  return rows
}
