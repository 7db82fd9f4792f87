import { nullIfRefused } from '@shared/basics/errors'
import type { Project } from '@shared/project/project'
import type { Scenario } from '@shared/project/scenario'
import type { Figures } from '@shared/results/figures'
import { AS_SIZED } from '../array/sizing'
import { designClasses } from '../planning/design'
import { estimateDesign, simulatorOf, type Simulation } from '../planning/evaluate'
import { figuresOf } from '../planning/figures'
import { finalFigures } from '../planning/final-figures'
import { sizeForTargets } from '../planning/size-for-targets'
import type { Trace } from '../workload/trace'
import { leastCostOf } from './bound'
import { modelOf } from './model'
import { readingOf, type Reading } from './reading'

export interface TrialOrder {
  scenario: Scenario
  /** The cost to beat; null while nothing has met the targets. */
  ceiling: number | null
  /** A short run at this size comes first. It is all that is run, or it is followed up unless it clearly fails. */
  probe: { latencyLoad: number | null; alone: boolean } | null
}

export interface Observation {
  estimated: Reading
  simulated: Reading
}

export interface TrialOutcome {
  /** As `plan` gives them; null if it was only probed, or cannot meet the p99 target for less than the ceiling. */
  figures: Figures | null
  observations: Observation[]
}

/** A probe does this share of a run's work. */
const PROBE_EFFORT = 0.06
/** Far beyond the noise of a probe, as logarithms: half a nine, or a third in wear or power; and in cost. */
const [CLEAR_MISS, CLEARLY_DEARER] = [0.35, 1.06]

/** An excerpt starts with empty caches, and may fall on a burst. So it can show that an estimate is gloomy, but not rosy. */
const noGloomier = ({ estimated, simulated }: Observation): Observation => ({
  estimated,
  simulated: {
    ...simulated,
    cost: Math.min(simulated.cost, estimated.cost),
    p99Seconds: Math.min(simulated.p99Seconds, estimated.p99Seconds),
    slowShare: Math.min(simulated.slowShare, estimated.slowShare)
  }
})

/** Simulates one candidate, and sizes it exactly as `plan` does, until it is clear that it cannot win. */
export function trial(project: Project, { scenario, ceiling, probe }: TrialOrder, trace: Trace | null): TrialOutcome {
  const model = modelOf(project)
  const observations: Observation[] = []
  function observe(simulation: Simulation): Figures {
    const figures = finalFigures(simulation)
    const estimate = estimateDesign(
      project,
      scenario,
      model,
      designClasses(project, scenario, model, simulation.design.tightening)
    )
    observations.push({
      estimated: readingOf(estimate, figuresOf(estimate)),
      simulated: readingOf(simulation, figures)
    })
    return figures
  }

  // Part of a trace says little of the whole, so a trace is probed only to learn from it.
  if (probe && (probe.alone || model.described)) {
    const tightening = { ...AS_SIZED, latencyLoad: probe.latencyLoad }
    const prober = nullIfRefused(() => simulatorOf(project, scenario, model, trace, { sampleEffort: PROBE_EFFORT }))
    const run = prober && nullIfRefused(() => prober.redesign(scenario, tightening))
    if (run) observe(run)
    if (run && prober.isExcerpt) return { figures: null, observations: observations.map(noGloomier) }
    if (probe.alone || !run) return { figures: null, observations }
    const { misses, cost } = observations[0].simulated
    const fails = Object.entries(misses).some(([target, by]) => target !== 'minWearYears' && by > CLEAR_MISS)
    if (fails || (probe.latencyLoad === null && cost > CLEARLY_DEARER * (ceiling ?? Infinity)))
      return { figures: null, observations }
  }

  const rests = scenario.power.policy !== 'always-on'
  const sized = nullIfRefused(() =>
    sizeForTargets({
      ...simulatorOf(project, scenario, model, trace),
      isAffordable: (tightening) =>
        ceiling === null ||
        (nullIfRefused(() => leastCostOf(designClasses(project, scenario, model, tightening), rests, project)) ??
          Infinity) <= ceiling
    })
  )
  return { figures: sized && observe(sized), observations }
}
