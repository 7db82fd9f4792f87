import { nullIfRefused } from '@shared/basics/errors'
import type { Project } from '@shared/project/project'
import type { Scenario } from '@shared/project/scenario'
import type { Figures } from '@shared/results/figures'
import { AS_SIZED, type Tightening } from '../array/sizing'
import { designClasses } from '../planning/design'
import { estimateDesign, simulatorOf, type Simulation, type Simulator } from '../planning/evaluate'
import { figuresOf } from '../planning/figures'
import { finalFigures } from '../planning/final-figures'
import { sizeForTargets } from '../planning/size-for-targets'
import { isExcerpted } from '../workload/excerpt'
import type { Trace } from '../workload/trace'
import { boundByDesign } from './bound'
import { modelOf } from './model'
import { readingOf, type Reading } from './reading'

export interface TrialOrder {
  scenario: Scenario
  /** The cost to beat; null while nothing has met the targets. */
  ceiling: number | null
  /** For a long trace: what the design to beat costs on the excerpt. One that is no cheaper there is not replayed whole. */
  ceilingOnExcerpt?: number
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
  /** For a long trace. Without figures, it lost by this. */
  costOnExcerpt?: number
}

/** A probe of a described workload does this share of a sampled run's work. */
const PROBE_EFFORT = 0.06
/** Far beyond the noise of a probe, as logarithms: half a nine, or a third in wear or power; and in cost. */
const [CLEAR_MISS, CLEARLY_DEARER] = [0.35, 1.06]

/** An excerpt may fall on a burst. So it can show that an estimate is gloomy, but not rosy. */
const noGloomier = ({ estimated, simulated }: Observation): Observation => ({
  estimated,
  simulated: {
    ...simulated,
    cost: Math.min(simulated.cost, estimated.cost),
    p99Seconds: Math.min(simulated.p99Seconds, estimated.p99Seconds),
    slowShare: Math.min(simulated.slowShare, estimated.slowShare)
  }
})

function observe(simulation: Simulation, figures = finalFigures(simulation)): Observation {
  const { project, scenario, design } = simulation
  const model = modelOf(project)
  const estimate = estimateDesign(project, scenario, model, designClasses(project, scenario, model, design.tightening))
  return { estimated: readingOf(estimate, figuresOf(estimate)), simulated: readingOf(simulation, figures) }
}

function clearlyLoses({ misses, cost }: Reading, { ceiling, probe }: TrialOrder): boolean {
  const fails = Object.entries(misses).some(([target, by]) => target !== 'minWearYears' && by > CLEAR_MISS)
  return fails || (probe?.latencyLoad === null && cost > CLEARLY_DEARER * (ceiling ?? Infinity))
}

/** A trial's outcome, with the run that gave its figures. */
export interface Trial {
  outcome: TrialOutcome
  run?: { simulator: Simulator; simulation: Simulation }
}

/** Simulates one candidate, and sizes it exactly as `plan` does, until it is clear that it cannot win. */
export function trial(project: Project, order: TrialOrder, trace: Trace | null): Trial {
  const { scenario, ceiling, ceilingOnExcerpt, probe } = order
  const model = modelOf(project)
  const isLong = isExcerpted(project)
  const observations: Observation[] = []
  const lost = (costOnExcerpt?: number) => ({ outcome: { figures: null, observations, costOnExcerpt } })
  const briefly = (tightening: Tightening) =>
    nullIfRefused(() =>
      simulatorOf(project, scenario, model, trace, { sampleEffort: PROBE_EFFORT }).redesign(scenario, tightening)
    )

  // The whole of a short trace is as quick to replay as a probe, so it is probed only to learn from it.
  if (probe && (probe.alone || model.described)) {
    const run = briefly({ ...AS_SIZED, latencyLoad: probe.latencyLoad })
    if (run) observations.push(isLong ? noGloomier(observe(run)) : observe(run))
    if (probe.alone || !run || clearlyLoses(observations[0].simulated, order)) return lost()
  } else if (ceilingOnExcerpt !== undefined) {
    const run = briefly(AS_SIZED)
    const cost = run ? figuresOf(run).totalCost : Infinity
    if (cost >= ceilingOnExcerpt) return lost(cost)
  }

  const rests = scenario.power.policy !== 'always-on'
  const leastCostAt = (tightening: Tightening) =>
    nullIfRefused(() => boundByDesign(project, designClasses(project, scenario, model, tightening), rests)) ?? Infinity
  const isAffordable = (tightening: Tightening) => ceiling === null || leastCostAt(tightening) <= ceiling
  const simulator = nullIfRefused(() => simulatorOf(project, scenario, model, trace))
  const simulation = simulator && nullIfRefused(() => sizeForTargets({ ...simulator, isAffordable }))
  if (!simulator || !simulation) return lost()
  const figures = finalFigures(simulation)
  observations.push(observe(simulation, figures))
  const mayLead = figures.meetsTargets && figures.totalCost < (ceiling ?? Infinity)
  const onExcerpt = isLong && mayLead ? briefly(simulation.design.tightening) : null
  const costOnExcerpt = onExcerpt ? figuresOf(onExcerpt).totalCost : undefined
  return { outcome: { figures, observations, costOnExcerpt }, run: { simulator, simulation } }
}
