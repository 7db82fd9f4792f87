import type { Figures, TargetCheck } from '@shared/results/figures'
import type { Evaluation } from '../planning/figures'
import { p99Of } from '../planning/size-for-targets'
import { miss } from './frontier'

/** What the search compares between an estimate and a simulation of one design at one size. */
export interface Reading {
  latencyLoad: number | null
  cost: number
  p99Seconds: number
  /** The share of the requests beyond the p99 target. Unlike the p99, it does not leap when spin-ups pass 1%. */
  slowShare: number
  /** How far each other target is missed; below 0 where it is met. */
  misses: Partial<Record<TargetCheck['target'], number>>
}

export function readingOf(evaluation: Evaluation, figures: Figures): Reading {
  const { project, design, measurement } = evaluation
  const target = project.targets.maxP99Seconds
  const p99Seconds = target === null ? 0 : p99Of(evaluation)
  const others = figures.targets.filter((check) => check.target !== 'maxP99Seconds')
  return {
    latencyLoad: design.tightening.latencyLoad,
    cost: figures.totalCost,
    p99Seconds,
    slowShare: target === null ? 0 : p99Seconds === Infinity ? 1 : measurement.responses.shareSlowerThan(target),
    misses: Object.fromEntries(others.map((check) => [check.target, miss(check)]))
  }
}
