// Prints the processor time of one disk operation in several replays, once V8 has compiled them. replay.ts bundles it
// as the product is bundled: unbundled, each use of an imported column is a call, which hides the differences.
import { CATALOG } from '@main/catalog/catalog'
import { AS_SIZED } from '@main/engine/array/sizing'
import { asPlain } from '@main/engine/disk/service'
import { simulatorOf } from '@main/engine/planning/evaluate'
import { replay } from '@main/engine/simulation/replay'
import { workloadModel } from '@main/engine/workload/workload-model'
import { inspectFiles, loadTrace } from '@main/importers'
import { powerSchema } from '@shared/project/scenario'
import { drive, projectOf } from '../support/engine'
import { bestOf, cpuSeconds, TIMEOUT } from './measure'

const timeout = { policy: 'timeout', timeoutSeconds: TIMEOUT }

/** The replays take turns, so that a busy moment of the machine falls on them all. */
async function replays(path, settings) {
  const trace = await loadTrace([path], {})
  const seconds = ({ drive, power = timeout }) =>
    cpuSeconds(() => replay(trace, { drive, power: powerSchema.parse(power) })) /
    (trace.summary.reads + trace.summary.writes)
  const rounds = Array.from({ length: 9 }, () => settings.map(seconds))
  return settings.map((_, i) => Math.min(...rounds.map((round) => round[i])))
}

async function arrays(path) {
  const [{ trace: reference }, trace] = [await inspectFiles([path], {}), await loadTrace([path], {})]
  const variants = {
    '8+2 groups': { layout: { data: 8, parity: 2 }, minGroups: 10 },
    MAID: { placement: { kind: 'maid-1', cacheDisks: 10 }, minGroups: 100 },
    PDC: { placement: { kind: 'pdc' }, minGroups: 100 }
  }
  return Object.entries(variants).map(([name, scenario]) => {
    const project = projectOf({
      drives: [{ ...drive(), capacityBytes: 2e9, workloadBytesPerYear: null }],
      storedBytes: 1,
      workload: { kind: 'trace', trace: reference },
      scenario: { ...scenario, power: timeout }
    })
    const first = simulatorOf(project, project.scenarios[0], workloadModel(project), trace).at(AS_SIZED, false)
    return [name, bestOf(5, () => cpuSeconds(() => first.rerun(first.scenario))) / first.measurement.operations]
  })
}

const current = CATALOG.find(({ id }) => id === 'seagate-exos-x24-24tb')
const MEASURES = {
  plain: (path) => replays(path, [{ drive: drive() }]),
  predictor: (path) => replays(path, [{ drive: drive(), power: { policy: 'predictor' } }]),
  current: (path) => replays(path, [{ drive: current }, { drive: asPlain(current) }]),
  arrays
}

MEASURES[process.argv[2]](process.argv[3]).then((found) => console.log(JSON.stringify(found)))
