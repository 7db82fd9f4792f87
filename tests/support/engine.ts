import { CATALOG } from '@main/catalog/catalog'
import { estimateScenario, simulateFigures, simulateScenario } from '@main/engine/answers/plan'
import { resultOf } from '@main/engine/answers/result'
import { plainGeometry } from '@main/engine/array/plain-geometry'
import { asOrdered } from '@main/engine/planning/ahead'
import { evaluateByFormula, simulatorOf } from '@main/engine/planning/evaluate'
import { figuresOf } from '@main/engine/planning/figures'
import { sizeOrKeep } from '@main/engine/planning/size-for-targets'
import { DiskArray, finishAll } from '@main/engine/simulation/disk-array'
import { newBatch } from '@main/engine/workload/trace'
import { workloadModel } from '@main/engine/workload/workload-model'
import { sum } from '@shared/basics/maths'
import { driveById, driveIdsOf, parseProject } from '@shared/project/project'
import { powerSchema } from '@shared/project/scenario'

export const drive = (id = 'st3500630as') => driveById(CATALOG, id)

/** One scenario on the PackDisks paper's drive, in lone disks with nothing held back, unless told otherwise. */
export function projectOf({ storedBytes = 4e11, described = {}, scenario = {}, workload = {}, ...rest } = {}) {
  const own = {
    id: 's',
    name: 'S',
    driveId: 'st3500630as',
    layout: { data: 1, parity: 0 },
    fillLimit: 1,
    overhead: 0,
    spares: 0,
    ...scenario
  }
  const used = (rest.scenarios ?? [own]).flatMap(driveIdsOf)
  const project = parseProject({
    startDate: '2027-01-01',
    workload: { storedBytes, described, ...workload },
    drives: CATALOG.filter(({ id }) => used.includes(id)),
    scenarios: [own],
    ...rest,
    reliability: { scrubSeconds: null, ...rest.reliability }
  })
  // The catalog is checked already, and checking it again would cost more than most estimates.
  return rest.drives ? project : { ...project, drives: [...CATALOG] }
}

export const estimated = (project) => estimateScenario(project, project.scenarios[0])
export const simulated = (project, trace = null) => simulateScenario(project, project.scenarios[0], trace)
/** The same run's headline figures, without the three more runs that a whole result compares it with. */
export const figuresFor = (project) => simulateFigures(project, project.scenarios[0], null)

/** The headline figures of `estimated`, without its comparisons and its wording. */
export function estimatedFigures(given) {
  const project = asOrdered(given)
  return figuresOf(evaluateByFormula(project, project.scenarios[0], workloadModel(project)))
}

/** What `simulated` says of the scenario's own run, which is the only one made. */
export function ownRun(given) {
  const project = asOrdered(given)
  const model = workloadModel(project)
  const own = { ...sizeOrKeep(simulatorOf(project, project.scenarios[0], model, null)), during: () => null }
  const runs = [own.measurement, own.measurement]
  const study = { own, awake: own, resting: own, scattered: null, runs, splitObjects: [] }
  const { cacheHitShare, perDisk, tiers, utilisation } = resultOf(study, model)
  return { ...figuresOf(own), cacheHitShare, perDisk, tiers, utilisation }
}

/** Requests as `{ time, disk, bytes, offset, flags }`, in time order. */
export function batchOf(requests) {
  const batch = newBatch(requests.length)
  for (const { time, disk = 0, bytes = 0, offset = 0, flags = 0 } of requests) {
    const i = batch.count++
    batch.times[i] = time
    batch.objects[i] = disk
    batch.bytes[i] = bytes
    batch.offsets[i] = offset
    batch.flags[i] = flags
  }
  return batch
}

/** Runs requests through a bare array to the end. */
export function runArray(
  requests,
  { model = drive(), layout = { data: 1, parity: 0 }, groups = 1, power = {}, seconds = 0, skip = false } = {}
) {
  const array = new DiskArray({
    drive: model,
    geometry: plainGeometry(model, layout),
    groups,
    power: powerSchema.parse(power),
    skipSequentialSeeks: skip
  })
  array.run(batchOf(requests))
  const duration = finishAll([array], seconds)
  const { totals, spinUps, unloads } = array.ledger
  return {
    array,
    responses: array.responses,
    duration,
    joules: sum(totals.joules),
    seconds: sum(totals.seconds),
    spinUps: sum(spinUps),
    unloads: sum(unloads)
  }
}

export const relativeError = (actual, expected) => Math.abs(actual / expected - 1)
