import { spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { AS_SIZED } from '@main/engine/array/sizing'
import { simulatorOf } from '@main/engine/planning/evaluate'
import { workloadModel } from '@main/engine/workload/workload-model'
import { replay } from '@main/engine/simulation/replay'
import { inspectFiles, loadTrace } from '@main/importers'
import { withNodePool } from '@main/jobs/node-pool'
import { runJob } from '@main/jobs/run-job'
import { formatBytes, formatCount, formatNumber, formatSeconds } from '@shared/quantities/format'
import { powerSchema } from '@shared/project/scenario'
import { drive, projectOf } from '../support/engine'
import { OVERSIZED } from '../support/oversized'
import { editToStrip } from './edit'
import { bestOf, COMMAND, report, run, spindle, timed } from './measure'
import { yearOfRates } from './rates'
import { diskTrace, objectTrace, writeTrace } from './traces'

const { values: options } = parseArgs({ options: { tools: { type: 'string' }, only: { type: 'string' } } })
const folder = mkdtempSync(join(tmpdir(), 'spindle-bench-'))
const REQUESTS = 3e6
const TIMEOUT = 53.3
const REPLAY = ['--drive', 'st3500630as', '--timeout', `${TIMEOUT}s`]
const times = (ratio) => `${formatNumber(ratio)} ×`

let plain
const plainTrace = () => (plain ??= diskTrace(join(folder, 'plain.csv'), REQUESTS, 100))

const BENCHMARKS = {
  replay() {
    const busy = writeTrace(
      join(folder, 'busy.csv'),
      'time,disk,bytes',
      REQUESTS,
      200,
      (random) => `${random.below(100)},65536`
    )
    const [own, ownBusy] = [plainTrace(), busy].map((path) =>
      bestOf(9, () => spindle('simulate', path, ...REPLAY).json.simulationSeconds)
    )
    const work = `Timeout replay, ${formatNumber(REQUESTS / own / 1e6)} million requests a second`
    if (!options.tools) return report(work, 'no baselines: give their folder with --tools', '–', null)
    const baseline = (path, ...program) => JSON.parse(run(...program, path, '100', `${TIMEOUT}`).stdout).seconds
    const floor = join(folder, 'floor')
    run('cc', '-O2', '-o', floor, join(options.tools, 'floor.c'))
    const againstFloor = (name, path, seconds) => {
      const ratio = seconds / bestOf(3, () => baseline(path, floor))
      report(name, `${times(ratio)} the time of floor.c`, 'at most 3 ×', ratio <= 3)
    }
    againstFloor(work, plainTrace(), own)
    const python = existsSync('/usr/bin/python3') ? '/usr/bin/python3' : 'python3'
    const simpy = baseline(plainTrace(), python, join(options.tools, 'simpy_baseline.py'))
    report('The same', `${times(simpy / own)} as fast as simpy_baseline.py`, 'at least 500 ×', simpy >= 500 * own)
    againstFloor(
      `With disks too busy ever to stop, ${formatNumber(REQUESTS / ownBusy / 1e6)} million a second`,
      busy,
      ownBusy
    )
  },

  async service() {
    const { build } = await import('vite')
    await build({
      configFile: false,
      logLevel: 'error',
      resolve: { alias: { '@main': resolve('src-main'), '@shared': resolve('src-shared') } },
      ssr: { noExternal: true },
      build: {
        ssr: resolve('tests/bench/service.ts'),
        outDir: folder,
        emptyOutDir: false,
        rolldownOptions: { output: { format: 'cjs', topLevelVar: false, entryFileNames: 'service.cjs' } }
      }
    })
    for (const { name, own, plain } of JSON.parse(run(process.execPath, join(folder, 'service.cjs')).stdout))
      report(
        `A current drive (${name}), for each disk operation`,
        `${times(own / plain)} the plain one, at ${formatNumber(1e9 * own)} ns`,
        'at most 3 ×',
        own <= 3 * plain
      )
  },

  async variants() {
    const power = { policy: 'timeout', timeoutSeconds: TIMEOUT }
    const lone = await loadTrace([plainTrace()], {})
    const replayed = (chosen) =>
      bestOf(5, () => timed(() => replay(lone, { drive: drive(), power: powerSchema.parse(chosen) })).seconds) /
      REQUESTS
    const base = replayed(power)
    const against = (name, seconds) =>
      report(
        `${name}, for each disk operation`,
        `${times(seconds / base)} the timeout replay`,
        'at most 5 ×',
        seconds <= 5 * base
      )
    against('The predictor', replayed({ policy: 'predictor' }))

    const path = objectTrace(join(folder, 'objects.csv'), REQUESTS, 20_000)
    const [{ trace: reference }, trace] = [await inspectFiles([path], {}), await loadTrace([path], {})]
    const variants = {
      '8+2 groups': { layout: { data: 8, parity: 2 }, minGroups: 10 },
      MAID: { placement: { kind: 'maid-1', cacheDisks: 10 }, minGroups: 100 },
      PDC: { placement: { kind: 'pdc' }, minGroups: 100 }
    }
    for (const [name, scenario] of Object.entries(variants)) {
      const drives = [{ ...drive(), capacityBytes: 2e9, workloadBytesPerYear: null }]
      const project = projectOf({
        drives,
        storedBytes: 1,
        workload: { kind: 'trace', trace: reference },
        scenario: { ...scenario, power }
      })
      const model = workloadModel(project)
      const first = simulatorOf(project, project.scenarios[0], model, trace).at(AS_SIZED, false)
      against(name, bestOf(5, () => timed(() => first.rerun(first.scenario)).seconds) / first.measurement.operations)
    }
  },

  inspect() {
    const path = plainTrace()
    const own = bestOf(5, () => spindle('inspect', path).seconds)
    const mawk = bestOf(
      5,
      () => run('mawk', '-F,', '{ a += $1; b += $2; c += $3 } END { print a, b, c }', path).seconds
    )
    report(
      '`inspect` on that trace, whole process',
      `${times(own / mawk)} the time of mawk`,
      'at most 2 ×',
      own <= 2 * mawk
    )
  },

  rates: () => yearOfRates(folder),

  edit: () => editToStrip(folder),

  async sweep() {
    const project = projectOf({
      storedBytes: 1e14,
      described: { requestsPerSecond: 5 },
      scenario: { power: { policy: 'timeout' } }
    })
    const input = {
      project,
      scenarioId: 's',
      input: 'scenario.power.timeoutSeconds',
      values: [10, 20, 40, 80, 160, 320, 640, 1280],
      seeds: 8
    }
    // The app keeps its workers, so the first sweep, which starts them, is not counted.
    const bestSweep = async (runner) => {
      let [answer, ms] = ['', Infinity]
      for (let pass = 0; pass < 4; pass++) {
        const began = performance.now()
        answer = JSON.stringify(await runJob(runner, 'sweep', input))
        if (pass > 0) ms = Math.min(ms, performance.now() - began)
      }
      return { answer, ms }
    }
    const sweep = (workers) => withNodePool(workers, bestSweep, resolve('out/cli/worker.js'))
    const [one, two] = [await sweep(1), await sweep(2)]
    const same = one.answer === two.answer
    report(
      'A sweep on two workers',
      `${times(one.ms / two.ms)} as fast as one, with ${same ? 'the same' : 'another'} answer`,
      'at least 1.7 ×',
      same && one.ms >= 1.7 * two.ms
    )
  },

  search() {
    const flags = ['--data', '10PB', '--rate', '2/s', '--object-size', '50MB', '--min-nines', '6', '--max-p99', '30s']
    const [pruned, whole] = [spindle('optimize', ...flags), spindle('optimize', ...flags, '--exhaustive')]
    const same = pruned.json.best.totalCost === whole.json.best.totalCost
    const measured = `${formatSeconds(pruned.seconds)}; \`--exhaustive\` takes ${times(whole.seconds / pruned.seconds)} that, for ${same ? 'the same' : 'another'} cost`
    report(
      `\`optimize\` for 10 PB, ${formatCount(pruned.json.evaluated)} candidates`,
      measured,
      'under 10 s',
      same && pruned.seconds < 10
    )
  },

  exabyte() {
    const { seconds, json } = spindle(
      'plan',
      '--data',
      '1EB',
      '--rate',
      '20000/s',
      '--object-size',
      '100MB',
      '--layout',
      '17+3',
      '--placement',
      'energy-aware',
      '--policy',
      'timeout'
    )
    report(
      `1 EB and 10 billion objects, on ${formatCount(json.scenarios[0].disks.total)} disks`,
      formatSeconds(seconds),
      'seconds',
      seconds < 10
    )
  },

  tenfold() {
    const packList = (files) => {
      const path = join(folder, 'files.csv')
      writeFileSync(
        path,
        `name,size,load\n${Array.from({ length: files }, (_, i) => `f${i},${1e6 * (1 + ((i * 7919) % 2000))},${(((i * 104_729) % 1000) + 1) / 1e6}`).join('\n')}`
      )
      return path
    }
    const scaled = {
      requests: (scale) => spindle('simulate', diskTrace(join(folder, 'scaled.csv'), 1e6 * scale, 100), ...REPLAY),
      files: (scale) => spindle('pack', packList(1e5 * scale), '--capacity', '500GB', '--max-load', '0.8'),
      disks: (scale) =>
        spindle(
          'plan',
          '--data',
          `${150 * scale}PB`,
          '--rate',
          `${100 * scale}/s`,
          '--object-size',
          '10MB',
          '--policy',
          'timeout'
        )
    }
    for (const [name, at] of Object.entries(scaled)) {
      const [small, large] = [at(1), at(10)]
      const [time, memory] = [large.seconds / small.seconds, large.bytes / small.bytes]
      report(
        `Ten times the ${name}`,
        `${times(time)} the time, ${times(memory)} the memory`,
        'at most 12 × and 10 ×',
        time <= 12 && memory <= 10
      )
    }
  },

  refusals() {
    const seconds = Object.values(OVERSIZED).map(({ command }) => {
      const args = [COMMAND, ...command(folder)]
      return timed(() => spawnSync(process.execPath, args)).seconds
    })
    const slowest = Math.max(...seconds)
    report(
      `Refusing ${seconds.length} inputs past the limits`,
      `${formatSeconds(slowest)} for the slowest`,
      'under 2 s',
      slowest < 2
    )
  },

  fleet() {
    const path = writeTrace(
      join(folder, 'fleet.csv'),
      'time,disk,bytes',
      1e8,
      400,
      (random) => `${random.below(10_000)},65536`
    )
    const { bytes, json } = spindle('simulate', path, ...REPLAY)
    report(
      `${formatCount(json.requests)} requests on ${formatCount(json.disks)} disks`,
      `${formatBytes(bytes)} at the peak`,
      'under 1 GB',
      bytes < 1e9
    )
  }
}

async function main() {
  console.log(
    `Node ${process.version}, ${cpus().length} × ${cpus()[0].model}\n\n| Work | Measured | Target | Met |\n|---|---|---|---|`
  )
  for (const name of options.only?.split(',') ?? Object.keys(BENCHMARKS)) await BENCHMARKS[name]()
}

main().finally(() => rmSync(folder, { recursive: true, force: true }))
