import { InputError } from '@shared/basics/errors'
import { max, sumBy } from '@shared/basics/maths'
import { oncePer } from '@shared/basics/objects'
import type { Project } from '@shared/project/project'
import type { Scenario } from '@shared/project/scenario'
import type { Figures } from '@shared/results/figures'
import { powerOf, type ClassTier, type Design, type ObjectTier } from '../array/design'
import type { Measurement } from '../array/measurement'
import { servesDuring, type Outage } from '../array/outage'
import type { Tightening } from '../array/sizing'
import { estimate } from '../estimates/closed-form'
import { horizonSeconds } from '../placement/horizon'
import { hasCacheDisks } from '../placement/registry'
import { withEvenHead } from '../placement/size-bands'
import { TooSlow, type OnProgress, type Run, type RunOptions } from '../simulation/run'
import { runObjects, type ObjectSource } from '../simulation/run-objects'
import { operationsPerSecond, runRows, sampledOperations } from '../simulation/run-rows'
import { activeObjects, describedObjects } from '../workload/described'
import { excerpt, EXCERPT_SHARE, isExcerpted, LEAST_EXCERPT } from '../workload/excerpt'
import { generate } from '../workload/generate'
import { traceSeconds } from '../workload/rhythm'
import type { RequestBatch, Trace } from '../workload/trace'
import { tracedObjects } from '../workload/traced'
import type { WorkloadModel } from '../workload/workload-model'
import { designClasses, designObjects } from './design'
import type { Evaluation } from './figures'
import { grownTrace } from './grown-trace'
import { sizeOrKeep, type Trials } from './size-for-targets'
import { busiestOf, busyDuring, NO_ROOM_LEFT, withUpkeep } from './upkeep'

/** A described workload is played object by object within these limits, and by popularity class beyond them. */
const MAX_LISTED_OBJECTS = 250_000
const MAX_OPERATIONS = 8e6
const MAX_STATED_OPERATIONS = 2e8

/** An evaluation that can be taken further. */
export interface Tested<D extends Design = Design, M extends Measurement = Measurement> extends Evaluation {
  design: D
  measurement: M
  /** The same design and requests under another policy. */
  rerun(scenario: Scenario): Tested<D, M>
  /** How it serves while something is down; null if it does not. */
  during(outage: Outage): Figures['degraded']
}

export type Estimate = Tested<Design<ClassTier>>

type Measure<D, M> = (design: D, scenario: Scenario, outage: Outage | null) => M

function tested<D extends Design, M extends Measurement>(
  known: Pick<Evaluation, 'project' | 'scenario' | 'basis'>,
  model: WorkloadModel,
  design: D,
  measure: Measure<D, M>,
  measureAgain = measure
): Tested<D, M> {
  const { project, scenario, basis } = known
  const upkept = (how: Measure<D, M>, outage: Outage | null) =>
    withUpkeep(how(design, scenario, outage), design, project, scenario.power, outage)
  const measurement = upkept(measure, null)
  function during(outage: Outage, how = measureAgain): Figures['degraded'] {
    if (!servesDuring(design.tiers[0], outage)) return null
    const busiest = max(
      design.tiers.map((tier, i) => busyDuring(tier, outage, busiestOf(measurement.tiers[i]), model.rhythm.peakFactor))
    )
    const measured = busiest < NO_ROOM_LEFT ? upkept(how, outage) : null
    const responses = measured && !measured.overloaded ? measured.responses : null
    return {
      p99ResponseSeconds: responses && responses.quantile(0.99),
      meanResponseSeconds: responses && responses.mean,
      busiest,
      overloaded: !responses
    }
  }
  const { p99WhenDegraded, maxP99Seconds } = project.targets
  return {
    project,
    scenario,
    basis,
    design,
    measurement,
    degraded: p99WhenDegraded && maxP99Seconds !== null ? during('disk', measure) : undefined,
    rerun: (other) => tested({ ...known, scenario: other }, model, design, measureAgain),
    during: (outage) => during(outage)
  }
}

export const estimateDesign = (
  project: Project,
  scenario: Scenario,
  model: WorkloadModel,
  design: Design<ClassTier>
): Estimate =>
  tested({ project, scenario, basis: 'estimate' }, model, design, (own, { power }, outage) =>
    estimate(own, power, model, outage)
  )

/** Sizes and measures a scenario by closed form. The targets add groups only to a design that misses them. */
export function evaluateByFormula(project: Project, scenario: Scenario, model: WorkloadModel): Estimate {
  const base = designClasses(project, scenario, model)
  const at = (tightening: Tightening) =>
    estimateDesign(
      project,
      scenario,
      model,
      tightening === base.tightening ? base : designClasses(project, scenario, model, tightening)
    )
  return sizeOrKeep({ project, base, operations: Infinity, at })
}

/** The disk operations of a second, over the whole array. */
const operationsOf = ({ tiers, memoryHitRate }: Design<ClassTier>, { power }: Scenario, model: WorkloadModel) =>
  memoryHitRate +
  sumBy(tiers, (tier) =>
    sumBy(tier.rows, (row, index) => row.groups * operationsPerSecond(tier, index, powerOf(tier, power), model))
  )

/** How long to play a described workload object by object; null if that would take too long. */
function listedSeconds({ workload }: Project, { placement }: Scenario, operations: number): number | null {
  const { described } = workload
  const cached = placement.memoryCacheBytes > 0 || hasCacheDisks(placement.kind)
  const objects = activeObjects(workload)
  // A cache of ranges cannot be warmed object by object.
  if (objects > MAX_LISTED_OBJECTS || (cached && described.requestBytes !== null)) return null
  const shifts = described.popularityShift > 0
  const seconds = horizonSeconds(described, placement)
  const work = (operations + (shifts ? objects / described.phaseSeconds / 10 : 0)) * seconds
  return work <= (described.durationSeconds ? MAX_STATED_OPERATIONS : MAX_OPERATIONS) ? seconds : null
}

type NamedSource = ObjectSource & { name(object: number): string }

/** The requests one by one; null for a workload that is simulated by class. */
function objectSource(
  project: Project,
  scenario: Scenario,
  model: WorkloadModel,
  operations: number,
  trace: Trace | null
): NamedSource | null {
  const { workload, seed } = project
  if (workload.kind === 'trace') {
    if (!trace) throw new InputError('The trace is needed for a simulation. Locate its file, or describe the workload.')
    const scaled = grownTrace(trace, workload.traceCopies, seed)
    const demand = tracedObjects(scaled, workload.storedBytes)
    return {
      demand,
      seconds: traceSeconds(trace.summary),
      // What came before a trace is unknown, so it starts with empty caches.
      warmSeconds: 0,
      mostRequests: scaled.summary.reads + scaled.summary.writes,
      batches: () => scaled.batches(),
      name: (object) => scaled.objects.name(object)
    }
  }
  const seconds = listedSeconds(project, scenario, operations)
  if (seconds === null) return null
  const demand = withEvenHead(describedObjects(workload, seed), workload.described)
  return {
    demand,
    seconds,
    warmSeconds: model.warmSeconds,
    mostRequests:
      workload.described.arrivals === 'pareto'
        ? Infinity
        : 1.05 * workload.described.requestsPerSecond * seconds + 1000,
    batches: () => generate(workload.described, demand, seconds, seed),
    name: (object) => `object-${object + 1}`
  }
}

/** A search plays the same excerpt many times. It is kept if it has no more requests than this. */
const MOST_KEPT_EXCERPT = 2e6
const keptExcerpt = oncePer((_: Project, batches: Iterable<RequestBatch>) => [...batches])

function shortened(project: Project, source: NamedSource): NamedSource {
  const { seconds, mostRequests, batches } = source
  const share = Math.max(EXCERPT_SHARE, LEAST_EXCERPT / mostRequests)
  // Its caches start as the whole trace has them halfway through.
  return {
    ...source,
    seconds: seconds * share,
    warmSeconds: seconds / 2,
    batches() {
      const cut = excerpt(batches(), seconds, share)
      return share * mostRequests > MOST_KEPT_EXCERPT ? cut : keptExcerpt(project, cut)
    }
  }
}

export type Simulation = Tested<Design<ClassTier> | Design<ObjectTier>, Run>

/** One workload's requests, ready to be played on a scenario at any size. */
export interface Simulator extends Trials<Simulation> {
  source: NamedSource | null
  /** The same requests on another design. */
  redesign(scenario: Scenario, tightening: Tightening): Simulation
}

export interface SimulatorOptions {
  onProgress?: OnProgress
  /** Samples a described workload with this share of the usual work, and plays only an excerpt of a long trace. */
  sampleEffort?: number
}

export function simulatorOf(
  project: Project,
  own: Scenario,
  model: WorkloadModel,
  trace: Trace | null,
  { onProgress = () => {}, sampleEffort }: SimulatorOptions = {}
): Simulator {
  const base = designClasses(project, own, model)
  const perSecond = operationsOf(base, own, model)
  const whole = sampleEffort && model.described ? null : objectSource(project, own, model, perSecond, trace)
  const source = whole && sampleEffort && isExcerpted(project) ? shortened(project, whole) : whole
  function simulation(scenario: Scenario, tightening: Tightening, p99Seconds: number | null): Simulation {
    const on = <D extends Design>(design: D, run: (design: D, scenario: Scenario, options: RunOptions) => Run) => {
      const measure =
        (limit: number | null): Measure<D, Run> =>
        (same, each, outage) =>
          run(same, each, { seed: project.seed, outage, onProgress, p99Seconds: limit, effort: sampleEffort ?? 1 })
      return tested({ project, scenario, basis: 'simulation' }, model, design, measure(p99Seconds), measure(null))
    }
    return source
      ? on(designObjects(project, scenario, model, source.demand, tightening), (design, each, options) =>
          runObjects(design, each, model, source, options)
        )
      : on(designClasses(project, scenario, model, tightening), (design, each, options) =>
          runRows(design, each, model, project.workload.described, options)
        )
  }
  return {
    project,
    base,
    source,
    operations: source
      ? perSecond * source.seconds + 20 * source.demand.objects.length
      : sampledOperations(base, own, project.workload.described),
    redesign: (scenario, tightening) => simulation(scenario, tightening, null),
    at(tightening, mayGiveUp) {
      try {
        return simulation(own, tightening, mayGiveUp ? project.targets.maxP99Seconds : null)
      } catch (error) {
        if (error instanceof TooSlow) return null
        throw error
      }
    }
  }
}
