import { groupWidth } from '@shared/project/layouts'
import type { Project } from '@shared/project/project'
import type { Scenario } from '@shared/project/scenario'
import type { Figures } from '@shared/results/figures'
import type { ScenarioResult } from '@shared/results/plan'
import type { OnProgress } from '../simulation/run'
import type { Trace } from '../workload/trace'
import type { Design } from '../array/design'
import { designClasses } from '../planning/design'
import { estimateDesign, evaluateByFormula, evaluateBySimulation, type Simulation } from '../planning/evaluate'
import { figuresOf, type Evaluation } from '../planning/figures'
import { sizeForLatency } from '../planning/latency'
import { assess, resultOf } from './result'
import { splitObjects } from '../placement/split-objects'
import { workloadModel, type WorkloadModel } from '../workload/workload-model'

/** A scenario always on and with disks that may rest. It is one of the two itself; `vary` makes the other. */
function awakeAndResting<E extends Evaluation>(own: E, vary: (scenario: Scenario) => E): { awake: E; resting: E } {
  const { scenario } = own
  const withPower = (change: Partial<Scenario['power']>) =>
    vary({ ...scenario, power: { ...scenario.power, ...change } })
  if (own.design.tiers[0].drive.media !== 'hdd') return { awake: own, resting: own }
  if (scenario.power.policy === 'always-on')
    return { awake: own, resting: withPower({ policy: 'timeout', timeoutSeconds: null }) }
  return { awake: withPower({ policy: 'always-on' }), resting: own }
}

/** A placement is judged at an equal disk count, since fewer disks would save power under any placement. */
function atRandom(scenario: Scenario, { tiers }: Design): Scenario | null {
  if (scenario.placement.kind === 'random') return null
  const cacheDisks = tiers.find((tier) => tier.role === 'cache')?.groups ?? 0
  const minGroups = tiers[0].groups + Math.round(cacheDisks / groupWidth(scenario.layout))
  return { ...scenario, minGroups, placement: { ...scenario.placement, kind: 'random' } }
}

/** The whole result from closed forms, in a few milliseconds and without the trace's file. */
export function estimateScenario(project: Project, scenario: Scenario): ScenarioResult {
  const model = workloadModel(project)
  const own = evaluateByFormula(project, scenario, model)
  const random = atRandom(scenario, own.design)
  const scattered =
    random && estimateDesign(project, random, model, designClasses(project, random, model, own.design.latencyLoad))
  const variants = awakeAndResting(own, (other) => estimateDesign(project, other, model, own.design))
  return resultOf(
    { own, ...variants, scattered, runs: null, splitObjects: splitObjects(own.design, model, null) },
    model
  )
}

export interface SimulationOptions {
  /** Adds no groups for the latency target, as a search needs. */
  asSized?: boolean
  onProgress?: OnProgress
}

export function simulate(
  project: Project,
  scenario: Scenario,
  model: WorkloadModel,
  trace: Trace | null,
  { asSized, onProgress = () => {} }: SimulationOptions = {}
): Simulation {
  const first = evaluateBySimulation(project, scenario, model, trace, onProgress)
  return asSized ? first : sizeForLatency(first, (load) => first.redesign(scenario, load), first.measurement.operations)
}

/** The whole result by simulation. `trace` is needed only by a workload that comes from one. */
export function simulateScenario(
  project: Project,
  scenario: Scenario,
  trace: Trace | null = null,
  { asSized, onProgress }: SimulationOptions = {}
): ScenarioResult {
  const model = workloadModel(project)
  const passes = scenario.placement.kind === 'random' ? 2 : 3
  let [pass, furthest] = [0, 0]
  const own = simulate(project, scenario, model, trace, {
    asSized,
    onProgress: (done) => onProgress?.((furthest = Math.max(furthest, (pass + done) / passes)))
  })
  pass++
  const { awake, resting } = awakeAndResting(own, own.rerun)
  pass++
  const random = atRandom(scenario, own.design)
  const scattered = random && own.redesign(random, own.design.latencyLoad)
  return resultOf(
    {
      own,
      awake,
      resting,
      scattered,
      runs: [own.measurement, awake.measurement],
      splitObjects: splitObjects(own.design, model, own.source)
    },
    model
  )
}

/** The same figures as `simulateScenario`, without the comparisons. */
export function simulateFigures(project: Project, scenario: Scenario, trace: Trace | null, asSized: boolean): Figures {
  const own = simulate(project, scenario, workloadModel(project), trace, { asSized })
  return project.reliability.lossModel === 'monte-carlo' ? figuresOf(own, assess(own).headline) : figuresOf(own)
}
