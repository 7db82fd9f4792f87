import { clamp, sum, sumBy } from '@shared/basics/maths'
import { oncePer } from '@shared/basics/objects'
import type { Scenario } from '@shared/project/scenario'
import type { Described } from '@shared/project/workload'
import type { ClassTier } from '../array/design'
import { bandOf, driftOf, type RequestKind } from '../array/rows'
import { itemsOf } from '../array/sizing'
import { horizonSeconds, SHIFT_PHASES } from '../placement/horizon'
import { Random } from '../workload/random'
import type { WorkloadModel } from '../workload/workload-model'
import type { MoveRun, Streak } from './move-runs'
import type { RunOptions } from './run'
import { ScaleModel, type Traits, type Transfer } from './scale-model'
import { bytesMoved } from '../workload/described'

/** A tier's rows for an equal share of the time, and how PDC's moves then reach each. */
export interface Epoch {
  tier: ClassTier
  runs: MoveRun[] | null
}

/** More periods than this are followed as fewer and longer ones. */
const MOST_PERIODS = 96
const MOST_PHASES_A_PERIOD = 6
/** Every lot stays in the ranking, so the work goes with the lots of a period times the square of the periods. */
const LOT_PERIODS = 8e5
const LEAST_LOTS = 80
const MOST_LOTS = 3000
const SLOTS = 24
/** Without a shift, the order changes slowly. */
const STEADY_EPOCHS = 4

/** Like groups in an epoch. The figures are for one of them. */
interface Profile {
  groups: number
  /** Requests a second, by band of size. */
  rates: Map<number, number>
  /** Of those, the requests for strays. */
  strayRate: number
  /** The requests weighted by the `parting` of their class. */
  partedRate: number
  /** The requests for objects that are no strays, weighted by the share of their class that is none either. */
  keptRate: number
  /** The sum over its objects of the square of each one's requests a second. */
  squares: number
  /** Moves a period that read it in each slot of the run, then those that write it. */
  moves: Float64Array
}

const blank = (groups: number): Profile => ({
  groups,
  rates: new Map(),
  strayRate: 0,
  partedRate: 0,
  keptRate: 0,
  squares: 0,
  moves: new Float64Array(2 * SLOTS)
})
const addTo = (totals: Map<number, number>, key: number, amount: number) =>
  totals.set(key, (totals.get(key) ?? 0) + amount)
const rateOf = ({ rates }: Profile) => sum([...rates.values()])

function blend(into: Profile, from: Profile, share: number): Profile {
  for (const [band, rate] of from.rates) addTo(into.rates, band, rate * share)
  into.strayRate += from.strayRate * share
  into.partedRate += from.partedRate * share
  into.keptRate += from.keptRate * share
  into.squares += from.squares * share
  from.moves.forEach((moves, slot) => (into.moves[slot] += moves * share))
  return into
}

/** The mean request size in each band, over all epochs. */
class Bands {
  readonly rates = new Map<number, number>()
  private readonly bytes = new Map<number, number>()

  constructor(private readonly requestBytes: number) {}

  count(profile: Profile, objectBytes: number, rate: number, { pinnedRate, parting }: Traits, stray = true): void {
    if (!(rate > 0)) return
    profile.squares += rate * pinnedRate
    const bytes = Math.min(objectBytes, this.requestBytes)
    const band = bandOf(bytes)
    addTo(profile.rates, band, rate)
    profile.partedRate += rate * parting
    if (stray) profile.strayRate += rate
    addTo(this.rates, band, rate)
    addTo(this.bytes, band, rate * bytes)
  }

  meanBytes(band: number): number {
    return (this.bytes.get(band) ?? 0) / (this.rates.get(band) ?? 1)
  }
}

/** The requests that each zone gets now. A hot object loads its own group, and not the whole of a wide zone. */
function profilesOf(data: ScaleModel, bands: Bands, moves: Float64Array[]): Profile[] {
  const { widths, census, rates, traits } = data
  const zones = Array.from(widths, (width, zone) => ({ ...blank(width), moves: moves[zone] }))
  const kept = census.keptShares()
  const count = (zone: number, item: number, objects: number, objectBytes: number, stray: boolean) => {
    if (zone >= zones.length || item < 0) return
    const rate = (objects * rates[item]) / widths[zone]
    bands.count(zones[zone], objectBytes, rate, traits[item], stray)
    if (!stray && rate > 0) zones[zone].keptRate += rate * kept[item]
  }
  for (const pools of census.pools)
    for (const { zone, item, objects, bytes, stray } of pools)
      if (objects > 0) count(zone, item, objects, bytes / objects, stray)
  const alone = census.lots.filter(({ zone, item, weight, objectBytes, stray }) => {
    const isAlone = stray && weight <= 1 && item >= 0 && widths[zone] > 1
    if (!isAlone) count(zone, item, weight, objectBytes, stray)
    return isAlone
  })
  if (widths.every((width) => width === 1)) return zones

  const hosts: Profile[] = []
  for (const { zone, item, weight, objectBytes, moved } of alone.sort((a, b) => rates[b.item] - rates[a.item])) {
    if (zones[zone].groups === 1 || rates[item] < rateOf(zones[zone]) / 2) {
      bands.count(zones[zone], objectBytes, (weight * rates[item]) / zones[zone].groups, traits[item])
      continue
    }
    // PDC moves an object only to a group that can bear it, so the rest of the zone has more of the other requests.
    const room = data.mostRate(objectBytes) - weight * rates[item]
    const shared = moved && room < rateOf(zones[zone]) ? Math.max(0, room) / rateOf(zones[zone]) || 0 : 1
    const host = blend(blank(1), zones[zone], shared)
    const others = zones[zone].groups - 1
    zones[zone] = blend(blank(others), zones[zone], 1 + (1 - shared) / others)
    bands.count(host, objectBytes, weight * rates[item], traits[item])
    hosts.push(host)
  }
  // Busiest first, in rows as wide as the zones.
  const sorted = [...zones, ...hosts].sort((a, b) => rateOf(a) - rateOf(b))
  return Array.from(widths, (width) => {
    const row = blank(width)
    for (let room = width; room > 0;) {
      const next = sorted[sorted.length - 1]
      const taken = Math.min(room, next.groups)
      blend(row, next, taken / width)
      room -= taken
      if ((next.groups -= taken) === 0) sorted.pop()
    }
    return row
  })
}

/** Cuts a run of moves into slots, and counts those that read and write each group of a zone. */
function slotsOf(transfers: Transfer[], widths: Float64Array, share: number): Float64Array[] {
  const moves = Array.from(widths, () => new Float64Array(2 * SLOTS))
  const slotSeconds = sumBy(transfers, ({ seconds }) => seconds) / SLOTS
  let start = 0
  for (const { from, to, objects, seconds } of transfers) {
    const slot = Math.min(SLOTS - 1, Math.floor((start + seconds / 2) / slotSeconds))
    moves[from][slot] += (objects * share) / widths[from]
    moves[to][SLOTS + slot] += (objects * share) / widths[to]
    start += seconds
  }
  return moves
}

/** The moves of a run that reach a group. The lots of a trade take turns, object by object, until it is over. */
function streaksOf(transfers: Transfer[], group: number): Streak[] {
  const streaks: Streak[] = []
  let [start, first] = [0, 0]
  transfers.forEach(({ from, to }, last) => {
    if (to > from && last < transfers.length - 1) return
    const trade = transfers.slice(first, (first = last + 1))
    const tradeSeconds = sumBy(trade, ({ seconds }) => seconds)
    let time = start
    for (const { from, to, objects, seconds } of trade) {
      const count = Math.max(1, Math.round(objects))
      if (from === group || to === group) streaks.push({ time, write: to === group, count, gap: tradeSeconds / count })
      time += seconds / count
    }
    start += tradeSeconds
  })
  return streaks
}

function follow(
  tier: ClassTier,
  scenario: Scenario,
  model: WorkloadModel,
  described: Described,
  { seed, effort }: Pick<RunOptions, 'seed' | 'effort'>
): Epoch[] {
  const drift = driftOf(tier.demand)
  if (!drift) return [{ tier, runs: null }]
  const { placement } = scenario
  const { popularityShift, phaseSeconds, writeShare } = described
  const migrates = placement.kind === 'pdc'
  const horizon = horizonSeconds(described, placement)
  const realSeconds = migrates ? placement.phaseSeconds : phaseSeconds
  const periods = clamp(Math.round(horizon / realSeconds), 1, MOST_PERIODS)
  const periodSeconds = horizon / periods
  const stretch = Math.max(1, periodSeconds / realSeconds)
  const steps = popularityShift > 0 ? clamp(Math.round(periodSeconds / phaseSeconds), 1, MOST_PHASES_A_PERIOD) : 1

  const random = new Random(seed, 5)
  const spans = tier.method.gathers
    ? tier.method.placeClasses(
        itemsOf({ ...tier, demand: drift.placed }, tier, tier.usableGroupBytes, model.rhythm.peakFactor),
        { groups: tier.groups, width: tier.groupsInTurn, random }
      )
    : tier.spans
  const lotsAPeriod = migrates
    ? Math.max(LEAST_LOTS, Math.min(MOST_LOTS, LOT_PERIODS / periods ** 2) * Math.sqrt(effort))
    : 0
  const data = new ScaleModel(
    { tier, whole: drift.whole, spans, scenario, described, periodSeconds, lotsAPeriod },
    random
  )
  const { widths } = data
  const bands = new Bands(Math.max(...[false, true].map((write) => bytesMoved(described, Infinity, write))))
  const count = Math.min(periods * steps, popularityShift > 0 ? SHIFT_PHASES : STEADY_EPOCHS)
  const epochs = Array.from({ length: count }, () => ({
    rows: Array.from(widths, blank),
    seconds: 0,
    moved: 0,
    periods: [] as Transfer[][],
    bytes: 0
  }))

  let [phases, transfers] = [0, [] as Transfer[]]
  for (let step = 0, all = periods * steps; step < all; step++) {
    if (migrates && step > 0 && step % steps === 0) transfers = data.migrate()
    const passed = Math.floor((((step + 0.5) / all) * horizon) / phaseSeconds)
    if (popularityShift > 0 && passed > phases) data.shift(1 - (1 - popularityShift) ** (passed - phases))
    phases = passed
    const profiles = profilesOf(data, bands, slotsOf(transfers, widths, 1 / stretch))
    epochs.forEach((epoch, i) => {
      const share = Math.min(i + 1, ((step + 1) * count) / all) - Math.max(i, (step * count) / all)
      if (share <= 0) return
      epoch.periods.push(transfers)
      profiles.forEach((profile, row) => blend(epoch.rows[row], profile, share))
      epoch.seconds += (share * sumBy(transfers, ({ seconds }) => seconds)) / stretch
      epoch.moved += share * sumBy(transfers, ({ objects }) => objects)
      epoch.bytes += share * sumBy(transfers, ({ objects, objectBytes }) => objects * objectBytes)
    })
    if (migrates) data.request(periodSeconds / steps)
  }

  const requests = [...bands.rates.keys()].flatMap((band) =>
    [1 - writeShare, writeShare].flatMap((share, write) => (share > 0 ? [{ band, share, write: write === 1 }] : []))
  )
  return epochs.map(({ rows, seconds, moved, bytes, periods }) => {
    const isWhole = periods.every((run) => run.every(({ objects }) => objects <= 1))
    // What fits nowhere else goes to the last group in a few streaks, which a mean over periods would spread out.
    const isRecorded = (row: number) =>
      stretch < 1.1 && widths.length === tier.groups && (isWhole || row === widths.length - 1)
    const runs = rows.map(({ moves }, row) => ({
      recorded: isRecorded(row) ? periods.map((run) => streaksOf(run, row)) : null,
      periodSeconds: realSeconds,
      seconds: Math.min(seconds, realSeconds),
      reads: moves.subarray(0, SLOTS),
      writes: moves.subarray(SLOTS),
      bytes: bytes / moved || 0,
      tradeSeconds: (2 * seconds * stretch) / moved
    }))
    const own = rows.map(({ groups, rates, strayRate, partedRate, keptRate, squares }, row) => ({
      groups,
      pinnedRate: Math.sqrt(squares),
      strayShare: strayRate / rateOf(rows[row]) || 0,
      partedShare: partedRate / rateOf(rows[row]) || 0,
      keptShare: Math.min(1, keptRate / (rateOf(rows[row]) - strayRate)) || 1,
      activeBytes: (data.used[row] / groups) * tier.usableGroupBytes,
      rates: Float64Array.of(
        ...requests.map(({ band, share }) => (rates.get(band) ?? 0) * share),
        ...tier.evenFlows.map(({ perSecond }) => perSecond / tier.groups),
        sum(runs[row].reads) / realSeconds,
        sum(runs[row].writes) / realSeconds
      )
    }))
    const kinds: RequestKind[] = [
      ...requests.map(({ band, write }) => ({
        bytes: bytesMoved(described, bands.meanBytes(band), write),
        write,
        background: false
      })),
      ...tier.evenFlows,
      ...[false, true].map((write) => ({ bytes: runs[0].bytes, write, background: true, inRuns: true }))
    ].map((kind, i) => ({ ...kind, perSecond: sumBy(own, ({ groups, rates }) => groups * rates[i]) }))
    return { tier: { ...tier, kinds, rows: own }, runs: moved > 0 ? runs : null }
  })
}

/** The epochs of a tier whose requests drift from where its data was placed; else the tier as it is, for all time. */
export const epochsOf = oncePer(follow)
