import { canRest } from '@shared/project/platform-abilities'
import type { Project } from '@shared/project/project'
import type { Scenario } from '@shared/project/scenario'
import type { Figures } from '@shared/results/figures'
import type { ScenarioResult } from '@shared/results/plan'
import type { Design } from '../array/design'
import { neverRests } from '../array/measurement'
import { splitObjects } from '../placement/split-objects'
import { asOrdered } from '../planning/ahead'
import { designClasses } from '../planning/design'
import {
  estimateDesign,
  evaluateByFormula,
  simulatorOf,
  type Simulation,
  type Simulator,
  type SimulatorOptions,
  type Tested
} from '../planning/evaluate'
import { finalFigures } from '../planning/final-figures'
import { sizeOrKeep } from '../planning/size-for-targets'
import type { Trace } from '../workload/trace'
import { workloadModel, type WorkloadModel } from '../workload/workload-model'
import { resultOf } from './result'

/** A scenario always on and with disks that may rest. It is one of the two itself. */
function awakeAndResting<E extends Tested>(own: E, model: WorkloadModel): { awake: E; resting: E } {
  const { project, scenario, design } = own
  const withPower = (change: Partial<Scenario['power']>) => ({ ...scenario, power: { ...scenario.power, ...change } })
  if (design.tiers[0].drive.media !== 'hdd') return { awake: own, resting: own }
  if (scenario.power.policy !== 'always-on')
    return { awake: own.rerun(withPower({ policy: 'always-on' })) as E, resting: own }
  if (!canRest(scenario.platform.kind)) return { awake: own, resting: own }
  const timed = withPower({ policy: 'timeout', timeoutSeconds: null })
  // For Poisson arrivals the closed form is exact, and a timer that never fires would give the same run again.
  const isSame =
    own.basis === 'simulation' &&
    model.described?.arrivals === 'poisson' &&
    neverRests(
      estimateDesign(project, timed, model, designClasses(project, timed, model, design.tightening)).measurement
    )
  return { awake: own, resting: isSame ? { ...own, scenario: timed } : (own.rerun(timed) as E) }
}

/** A placement is judged at an equal disk count, since fewer disks would save power under any placement. */
function atRandom(scenario: Scenario, { tiers }: Design): Scenario | null {
  if (scenario.placement.kind === 'random') return null
  const cacheDisks = tiers.find((tier) => tier.role === 'cache')?.groups ?? 0
  const minGroups = tiers[0].groups + Math.round(cacheDisks / tiers[0].geometry.width)
  return { ...scenario, minGroups, placement: { ...scenario.placement, kind: 'random' } }
}

/** The whole result from closed forms, in a few milliseconds and without the trace's file. */
export function estimateScenario(given: Project, scenario: Scenario): ScenarioResult {
  const project = asOrdered(given)
  const model = workloadModel(project)
  const own = evaluateByFormula(project, scenario, model)
  const random = atRandom(scenario, own.design)
  const scattered =
    random && estimateDesign(project, random, model, designClasses(project, random, model, own.design.tightening))
  return resultOf(
    { own, ...awakeAndResting(own, model), scattered, runs: null, splitObjects: splitObjects(own.design, model, null) },
    model
  )
}

/** The whole result by simulation. `trace` is needed only by a workload that comes from one. */
export function simulateScenario(
  given: Project,
  scenario: Scenario,
  trace: Trace | null = null,
  { onProgress, ...options }: SimulatorOptions = {}
): ScenarioResult {
  const project = asOrdered(given)
  const model = workloadModel(project)
  const passes = scenario.placement.kind === 'random' ? 3 : 4
  let [pass, furthest] = [0, 0]
  const simulator = simulatorOf(project, scenario, model, trace, {
    ...options,
    onProgress: (done) => onProgress?.((furthest = Math.max(furthest, (pass + done) / passes)))
  })
  return resultOfRun(simulator, sizeOrKeep(simulator), model, () => void pass++)
}

/** Runs what a simulation is compared with. `onPass` is called before each of those runs. */
export function resultOfRun(
  simulator: Simulator,
  own: Simulation,
  model: WorkloadModel,
  onPass = () => {}
): ScenarioResult {
  onPass()
  const { awake, resting } = awakeAndResting(own, model)
  const random = atRandom(own.scenario, own.design)
  if (random) onPass()
  const scattered = random && simulator.redesign(random, own.design.tightening)
  onPass()
  const split = splitObjects(own.design, model, simulator.source)
  return resultOf(
    { own, awake, resting, scattered, runs: [own.measurement, awake.measurement], splitObjects: split },
    model
  )
}

/** The same figures as `simulateScenario`, without the comparisons. */
export function simulateFigures(
  given: Project,
  scenario: Scenario,
  trace: Trace | null,
  options: SimulatorOptions = {}
): Figures {
  const project = asOrdered(given)
  return finalFigures(sizeOrKeep(simulatorOf(project, scenario, workloadModel(project), trace, options)))
}
