import { sum } from '@shared/basics/maths'
import { oncePerPair } from '@shared/basics/objects'
import type { Drive } from '@shared/project/drive'
import { serviceOf } from '../disk/service'
import { sizeFactors } from '../workload/demand'
import type { WorkloadModel } from '../workload/workload-model'
import type { ClassTier, Design } from './design'
import { downShareOf, type Outage } from './outage'
import type { Row } from './rows'
import { servingOf } from './traffic'
import { busyShare, Effort, worksOf, type Work } from './work'

interface Flow {
  perSecond: number
  background: boolean
  work: Work
}

/** A row's requests, and what they come to for one of its working disks each second. */
export class DiskLoad extends Effort {
  readonly flows: Flow[] = []
}

export function diskLoads(tier: ClassTier, drive: Drive, downShare: number): DiskLoad[] {
  const { kinds, rows, geometry, demand } = tier
  const serving = { ...servingOf(tier), service: serviceOf(drive) }
  const points = kinds.flatMap(({ bytes, write, background }, kind) =>
    sizeFactors(demand.sizeSigma).flatMap((size) =>
      worksOf(serving, bytes * size.factor, write, downShare).map(({ share, work }) => ({
        kind,
        share: share * size.share,
        background,
        work
      }))
    )
  )
  return rows.map(({ rates }) => {
    const load = new DiskLoad()
    for (const { kind, share, background, work } of points) {
      if (!(rates[kind] > 0)) continue
      load.flows.push({ perSecond: rates[kind] * share, background, work })
      load.add(work, (rates[kind] * share) / geometry.width / (1 - downShare))
    }
    return load
  })
}

/** A search tries many policies on one tier. */
const ownLoads = oncePerPair((tier: ClassTier, downShare: number) => diskLoads(tier, tier.drive, downShare))

export const loadsOf = (tier: ClassTier, downShare = 0): DiskLoad[] => ownLoads(tier, downShare)

/** The mean number of a batch's requests that reach one group, given that any does. */
export function requestsTogether({ described }: WorkloadModel, tier: ClassTier, row: Row): number {
  if (described?.arrivals !== 'batch') return 1
  const { batchSize } = described
  /** For a batch that is cut into pieces, each of which has this chance to lie on the group. */
  const cutInto = (pieces: number, chance: number) =>
    chance > 0 ? Math.max(1, (batchSize * chance) / -Math.expm1(pieces * Math.log1p(-chance))) : batchSize / pieces
  const share = Math.min(1, sum(arrivingRates(tier, row)) / described.requestsPerSecond)
  // Neighbours in rank that differ in size differ in heat.
  if (!tier.method.gathers || described.sizes === 'log-normal') return cutInto(batchSize, share)
  const { strayShare = 0, partedShare = 0, keptShare = 1 } = row
  const pieces = 1 + (batchSize - 1) * partedShare
  const kept = tier.groupsInTurn > 1 ? cutInto(batchSize, keptShare / tier.groupsInTurn) : cutInto(pieces, keptShare)
  return 1 / (strayShare / cutInto(pieces, share) + (1 - strayShare) / kept)
}

/** A row's rates without the work that comes with another request, or in runs. */
export const arrivingRates = ({ kinds }: ClassTier, { rates }: Row): Float64Array =>
  rates.map((rate, kind) => (kinds[kind].follows || kinds[kind].inRuns ? 0 : rate))

/** The requests that reach a group at once, with the work that follows them. */
export const batchAtGroup = (model: WorkloadModel, tier: ClassTier, row: Row): number =>
  requestsTogether(model, tier, row) *
  (tier.evenFlows.length > 0 ? sum(row.rates) / sum(arrivingRates(tier, row)) || 1 : 1)

/** How often requests arrive, alone or in a batch, at a pool or volume that rests as one. */
export function volumeArrivals(model: WorkloadModel, tier: ClassTier, row: Row): number {
  const rate = sum(arrivingRates(tier, row))
  if (!tier.geometry.spreadsEvenly) return rate / requestsTogether(model, tier, row)
  const { described } = model
  return (rate * tier.groups) / (described?.arrivals === 'batch' ? described.batchSize : 1)
}

export const isOverloaded = ({ tiers }: Design<ClassTier>, { rhythm }: WorkloadModel, outage: Outage | null): boolean =>
  tiers.some((tier) =>
    loadsOf(tier, downShareOf(tier, outage)).some(
      (load) => busyShare(serviceOf(tier.drive), load, rhythm.peakFactor) >= 1 - 1e-9
    )
  )
