import type { Figures } from '@shared/results/figures'
import type { Cost } from '@shared/results/cost'
import type { FirstOrder } from '@shared/results/order'
import type { ScenarioResult } from '@shared/results/plan'
import type { ReliabilityResult } from '@shared/results/reliability'
import type { Evaluation } from '../planning/figures'
import type { WorkloadModel } from '../workload/workload-model'

/** All that an explanation can draw on. Its project has today's workload; its model has the one that is sized for. */
export interface Findings extends Evaluation, Pick<ScenarioResult, 'scrubs' | 'polls' | 'recorded' | 'hostDown'> {
  model: WorkloadModel
  figures: Figures
  reliability: ReliabilityResult
  cost: Cost
  firstOrder: FirstOrder
  /** The names of the objects that are spread wider than the layout would put them. */
  splitObjects: string[]
}

export type Steps = ScenarioResult['workings']['disks']
export const step = (label: string, value: string, note = '') => ({ label, value, note })
