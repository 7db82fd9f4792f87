// The search, against that of the first release.
import { join, resolve } from 'node:path'
import { withNodePool } from '@main/jobs/node-pool'
import { runJob } from '@main/jobs/run-job'
import { formatSeconds } from '@shared/quantities/format'
import { projectOf } from '../support/engine'
import { bundled } from './bundle'
import { COMMAND, report, reportRatio, run, spindle, times } from './measure'
import { firstRelease } from './release'
import { objectTrace, webLog } from './traces'

/** The commands take turns, so that a busy moment of the machine falls on them all. */
function leastSeconds(rounds, commands) {
  const all = Array.from({ length: rounds }, () => commands.map((args) => run(process.execPath, ...args).seconds))
  return commands.map((_, i) => Math.min(...all.map((round) => round[i])))
}

export async function search({ folder, webLog: given }) {
  const [release, firstDesign] = [
    join(firstRelease(folder), 'out/cli/spindle.js'),
    await bundled('first-design', folder)
  ]
  const log = given ?? webLog(join(folder, 'access.log'), 300_000)
  const cases = {
    'a busy store': '--data 2PB --rate 500/s --object-size 4MB --writes 30% --min-nines 4 --max-p99 500ms'.split(' '),
    'an archive': '--data 10PB --rate 2/s --object-size 50MB --min-nines 6 --max-p99 30s'.split(' '),
    "a month's web log": ['--workload', log, ...'--data 200TB --min-nines 4 --max-p99 1s'.split(' ')]
  }
  const saved = join(folder, 'searched.spindle')
  for (const [name, flags] of Object.entries(cases)) {
    const [old, own, all] = leastSeconds(2, [
      [release, 'optimize', ...flags],
      [COMMAND, 'optimize', ...flags],
      [COMMAND, 'optimize', ...flags, '--platform', 'all', '--save', saved]
    ])
    reportRatio(`\`optimize\` on ${name}, ${formatSeconds(own)}`, own / old, 'the time of version 1.0', 0.7)
    reportRatio('The same over all platforms', all / old, 'the time of version 1.0', 1.5)
    reportRatio('Its first design that meets the targets', firstDesign(saved) / old, 'the time of version 1.0', 0.2)
  }
}

export function longSearch({ folder }) {
  const path = objectTrace(join(folder, 'long.csv'), 1e7, 20_000, { perSecond: 16, unitBytes: 2 ** 16 })
  const flags = '--data 500TB --min-nines 4 --max-p99 1s'.split(' ')
  const [inspect, own] = leastSeconds(2, [
    [COMMAND, 'inspect', path],
    [COMMAND, 'optimize', '--workload', path, ...flags]
  ])
  reportRatio(`\`optimize\` on 10 million requests, ${formatSeconds(own)}`, own / inspect, 'the time of `inspect`', 3)
}

export function exhaustive() {
  const flags = ['--data', '10PB', '--rate', '2/s', '--object-size', '50MB', '--min-nines', '6', '--max-p99', '30s']
  const [pruned, whole] = [spindle('optimize', ...flags), spindle('optimize', ...flags, '--exhaustive')]
  const same = pruned.json.best.totalCost === whole.json.best.totalCost
  const measured = `${times(whole.seconds / pruned.seconds)} the time, for ${same ? 'the same' : 'another'} cost`
  report('`--exhaustive` on the archive', measured, 'the same cost', same)
}

export async function sweep() {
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
}
