import { clamp, sum, sumBy } from '@shared/basics/maths'
import { oncePer } from '@shared/basics/objects'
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

const ownKindsOf = oncePer(({ streams }: Demand) => {
  const kinds: RequestKind[] = []
  const kindOf = streams.map(({ write, background, rates: itemRates, bytes }) => {
    const known = new Map<number, number>()
    const own = new Int32Array(itemRates.length).fill(-1)
    for (let item = 0; item < itemRates.length; item++) {
      if (!(itemRates[item] > 0)) continue
      const band = bandOf(bytes[item])
      if (!known.has(band)) known.set(band, kinds.push({ bytes: bytes[item], write, background, perSecond: 0 }) - 1)
      const kind = kinds[(own[item] = known.get(band) as number)]
      kind.perSecond += itemRates[item]
      kind.bytes += ((bytes[item] - kind.bytes) * itemRates[item]) / kind.perSecond
    }
    return own
  })
  return { kinds, kindOf }
})

/** Sorts a demand's requests into kinds by size. `kindOf[stream][item]` is -1 without requests. */
export function kindsOf(demand: TierDemand, evenFlows: EvenFlow[]) {
  const { kinds, kindOf } = ownKindsOf(demand.mean ?? demand)
  return { kinds: [...kinds, ...evenFlows], kindOf, firstEven: kinds.length }
}

/** Groups that lie between two neighbouring ends of spans. */
interface Stretch {
  groups: number
  rates: number[]
  activeBytes: number
  singles: Row['singles']
}

/** The places at which a block of groups differs from the one before, in order. */
function edgesOf(spans: Span[], groups: number, block: number): Float64Array {
  const edges = new Set([0, groups])
  for (const { from, to } of spans)
    edges
      .add(Math.min(groups, Math.floor(from / block) * block))
      .add(Math.min(groups, Math.ceil(from / block) * block))
      .add(Math.min(groups, Math.floor(to / block) * block))
      .add(Math.min(groups, Math.ceil(to / block) * block))
  return new Float64Array([...edges]).sort()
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
  const { objects, storedBytes, streams } = own.mean ?? own
  function add(stretch: Stretch, item: number, part: number): void {
    stretch.activeBytes += storedBytes[item] * part
    if (objects[item] === 1 && part > 0.5)
      (stretch.singles ??= []).push({ item, rate: (streams[0].rates[item] + streams[1].rates[item]) * part })
    for (let s = 0; s < streams.length; s++) {
      const kind = mix.kindOf[s][item]
      if (kind >= 0) stretch.rates[kind] += streams[s].rates[item] * part
    }
  }

  // Most spans of most placements cover every group, and are added up once.
  const rates = mix.kinds.map(({ perSecond }, kind) => (kind < mix.firstEven ? 0 : perSecond / groups))
  const all: Stretch = { groups, rates, activeBytes: 0, singles: undefined }
  const partial: Span[] = []
  for (const span of spans)
    if (span.from === 0 && span.to === groups) add(all, span.item, span.share / groups)
    else partial.push(span)

  const edges = edgesOf(partial, groups, block)
  const stretches: Stretch[] = []
  for (let i = 1; i < edges.length; i++)
    stretches.push({ ...all, groups: edges[i] - edges[i - 1], rates: rates.slice() })
  for (const { item, share, from, to } of partial) {
    const found = edges.indexOf(Math.floor(from / block) * block)
    const first = found < 0 ? stretches.length - 1 : Math.min(stretches.length - 1, found)
    for (let i = first; i < stretches.length && (i === first || edges[i] < to); i++) {
      const overlap = to > from ? (Math.min(to, edges[i + 1]) - Math.max(from, edges[i])) / (to - from) : 1
      add(stretches[i], item, (share * clamp(overlap, 0, 1)) / stretches[i].groups)
    }
  }
  return cluster(stretches, groups).map((stretch) => ({
    groups: stretch.groups,
    rates: new Float64Array(stretch.rates),
    activeBytes: stretch.activeBytes,
    singles: stretch.singles
  }))
}

/** Cuts evenly along a scale on which the groups, the requests and the range of rates each count. */
function cluster(runs: Stretch[], groups: number): Stretch[] {
  const sorted = runs.map((run) => ({ run, rate: sum(run.rates) })).sort((a, b) => b.rate - a.rate)
  const requests = sumBy(sorted, ({ run, rate }) => run.groups * rate)
  const used = sorted.filter(({ rate }) => rate > 0)
  const range = used.length > 0 ? Math.log(used[0].rate / used[used.length - 1].rate) : 0
  const rows: Stretch[] = []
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
