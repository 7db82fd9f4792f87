import { sum, sumBy } from '@shared/basics/maths'
import type { Drive } from '@shared/project/drive'
import { groupWidth } from '@shared/project/layouts'
import { sizeFactors } from '../workload/demand'
import type { WorkloadModel } from '../workload/workload-model'
import type { ClassTier, Design } from './design'
import type { Row } from './rows'
import { workOf, type Work } from './work'

interface Flow {
  perSecond: number
  background: boolean
  work: Work
}

/** A row's requests, and what they come to for one of its disks each second. */
interface DiskLoad extends Omit<Work, 'slowestSeconds'> {
  flows: Flow[]
}

export function diskLoads({ kinds, rows, layout, geometry, demand }: ClassTier, drive: Drive): DiskLoad[] {
  const striping = geometry.striping()
  const points = kinds.flatMap(({ bytes, write, background }, kind) =>
    sizeFactors(demand.sizeSigma).map(({ factor, share }) => ({
      kind,
      share,
      background,
      work: workOf(striping, drive, bytes * factor, write)
    }))
  )
  return rows.map(({ rates }) => {
    const flows = points
      .filter(({ kind }) => rates[kind] > 0)
      .map(({ kind, share, background, work }) => ({ perSecond: rates[kind] * share, background, work }))
    const each = (key: keyof Work) => sumBy(flows, (flow) => flow.perSecond * flow.work[key]) / groupWidth(layout)
    return {
      flows,
      operations: each('operations'),
      seekSeconds: each('seekSeconds'),
      bytes: each('bytes'),
      writtenBytes: each('writtenBytes'),
      seconds: each('seconds'),
      squaredSeconds: each('squaredSeconds')
    }
  })
}

const fullSpeedLoads = new WeakMap<ClassTier, DiskLoad[]>()

/** A search tries many policies on one tier. */
export function loadsOf(tier: ClassTier): DiskLoad[] {
  const loads = fullSpeedLoads.get(tier) ?? diskLoads(tier, tier.drive)
  fullSpeedLoads.set(tier, loads)
  return loads
}

/** The mean number of a batch's requests that reach one group, given that any does. */
export function batchAtGroup({ described }: WorkloadModel, tier: ClassTier, row: Row): number {
  if (described?.arrivals !== 'batch') return 1
  const together = tier.method.gathers ? 1 / tier.groupsInTurn : sum(row.rates) / described.requestsPerSecond
  return 1 + (described.batchSize - 1) * Math.min(1, together || 0)
}

export const isOverloaded = ({ tiers }: Design<ClassTier>, { rhythm }: WorkloadModel): boolean =>
  tiers.some((tier) => loadsOf(tier).some((load) => load.seconds * rhythm.peakFactor >= 1 - 1e-9))
