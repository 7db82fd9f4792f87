import { InputError } from '@shared/basics/errors'
import { groupWidth } from '@shared/project/layouts'
import { sumBy } from '@shared/basics/maths'
import type { Project } from '@shared/project/project'
import type { Scenario } from '@shared/project/scenario'
import { DAY, YEAR } from '@shared/quantities/units'
import { cycleOf, cycleSeconds } from '@shared/workload/cycle'
import { hasCacheDisks } from '../placement/registry'
import type { OnProgress, Run } from '../simulation/run'
import { runObjects, type ObjectSource } from '../simulation/run-objects'
import { runRows } from '../simulation/run-rows'
import { activeObjects, describedObjects } from '../workload/described'
import { generate } from '../workload/generate'
import { copyShifts, overlay } from '../workload/overlay'
import { traceSeconds } from '../workload/rhythm'
import type { Trace } from '../workload/trace'
import { tracedObjects } from '../workload/traced'
import { loadsOf } from '../array/loads'
import { estimate } from '../estimates/closed-form'
import type { ClassTier, Design, ObjectTier } from '../array/design'
import { designClasses, designObjects } from './design'
import type { Evaluation } from './figures'
import { sizeForLatency } from './latency'
import { SHIFT_PHASES } from './tiers'
import type { WorkloadModel } from '../workload/workload-model'

/** A described workload is played object by object within these limits, and by popularity class beyond them. */
const MAX_LISTED_OBJECTS = 250_000
const MAX_OPERATIONS = 8e6
const MAX_STATED_OPERATIONS = 2e8
const ENOUGH_REQUESTS = 300_000

export interface Estimate extends Evaluation {
  design: Design<ClassTier>
}

export const estimateDesign = (
  project: Project,
  scenario: Scenario,
  model: WorkloadModel,
  design: Design<ClassTier>
): Estimate => ({
  project,
  scenario,
  design,
  measurement: estimate(design, scenario.power, model),
  basis: 'estimate'
})

/** Sizes and measures a scenario by closed form. The latency target adds groups only to a design that misses it. */
export function evaluateByFormula(project: Project, scenario: Scenario, model: WorkloadModel): Estimate {
  const atLoad = (load: number | null) =>
    estimateDesign(project, scenario, model, designClasses(project, scenario, model, load))
  return sizeForLatency(atLoad(null), atLoad)
}

/** How long to play a described workload object by object; null if that would take too long. */
function listedSeconds({ workload }: Project, { placement }: Scenario, design: Design<ClassTier>): number | null {
  const { described } = workload
  const cached = placement.memoryCacheBytes > 0 || hasCacheDisks(placement.kind)
  const objects = activeObjects(workload)
  // A cache of ranges cannot be warmed object by object.
  if (objects > MAX_LISTED_OBJECTS || (cached && described.requestBytes !== null)) return null
  const cycle = cycleSeconds(cycleOf(described))
  const shifts = described.popularityShift > 0
  const forRequests = Math.min(YEAR, ENOUGH_REQUESTS / described.requestsPerSecond)
  const wanted = Math.max(
    shifts ? SHIFT_PHASES * described.phaseSeconds : forRequests,
    placement.kind === 'pdc' ? 4 * placement.phaseSeconds : 0
  )
  const seconds =
    described.durationSeconds ?? (shifts && cycle === DAY && wanted < DAY ? wanted : Math.ceil(wanted / cycle) * cycle)
  const operations = sumBy(design.tiers, (tier) =>
    sumBy(loadsOf(tier), (load, row) => load.operations * tier.rows[row].groups * groupWidth(tier.layout))
  )
  const work = (operations + design.memoryHitRate + (shifts ? objects / described.phaseSeconds / 10 : 0)) * seconds
  return work <= (described.durationSeconds ? MAX_STATED_OPERATIONS : MAX_OPERATIONS) ? seconds : null
}

type NamedSource = ObjectSource & { name(object: number): string }

/** The requests one by one; null for a workload that is simulated by class. */
function objectSource(
  project: Project,
  scenario: Scenario,
  model: WorkloadModel,
  trace: Trace | null
): NamedSource | null {
  const { workload, seed } = project
  if (workload.kind === 'trace') {
    if (!trace) throw new InputError('The trace is needed for a simulation. Locate its file, or describe the workload.')
    const scaled = overlay(trace, copyShifts(workload.traceCopies, seed))
    const demand = tracedObjects(scaled, workload.storedBytes)
    return {
      demand,
      seconds: traceSeconds(trace.summary),
      batches: () => scaled.batches(),
      name: (object) => scaled.objects.name(object)
    }
  }
  const seconds = listedSeconds(project, scenario, designClasses(project, scenario, model, null))
  if (seconds === null) return null
  const demand = describedObjects(workload, seed)
  return {
    demand,
    seconds,
    batches: () => generate(workload.described, demand, seconds, seed),
    name: (object) => `object-${object + 1}`
  }
}

export interface Simulation extends Evaluation {
  design: Design<ClassTier> | Design<ObjectTier>
  measurement: Run
  source: NamedSource | null
  /** The same design and requests under another policy. */
  rerun(scenario: Scenario): Simulation
  /** The same requests on a design made anew. */
  redesign(scenario: Scenario, latencyLoad: number | null): Simulation
}

/** Simulates a scenario as it is sized without regard to latency. */
export function evaluateBySimulation(
  project: Project,
  own: Scenario,
  model: WorkloadModel,
  trace: Trace | null,
  onProgress: OnProgress
): Simulation {
  const source = objectSource(project, own, model, trace)
  const simulation = <D extends Simulation['design']>(
    scenario: Scenario,
    design: D,
    run: (design: D, scenario: Scenario) => Run
  ): Simulation => ({
    project,
    scenario,
    design,
    measurement: run(design, scenario),
    basis: 'simulation',
    source,
    rerun: (other) => simulation(other, design, run),
    redesign
  })
  function redesign(scenario: Scenario, latencyLoad: number | null): Simulation {
    if (source)
      return simulation(scenario, designObjects(project, scenario, model, source.demand, latencyLoad), (design, each) =>
        runObjects(design, each, model, source, project.seed, onProgress)
      )
    return simulation(scenario, designClasses(project, scenario, model, latencyLoad), (design, each) =>
      runRows(design, each, model, project.workload.described, project.seed, onProgress)
    )
  }
  return redesign(own, null)
}
