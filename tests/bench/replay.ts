// The simulator's loops, against outside baselines and against each other.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { formatNumber } from '@shared/quantities/format'
import { bundled } from './bundle'
import { bestOf, report, reportRatio, run, spindle, TIMEOUT, times } from './measure'
import { busyTrace, diskTrace, objectTrace } from './traces'

const REQUESTS = 3e6

let plain
const plainTrace = (folder) => (plain ??= diskTrace(join(folder, 'plain.csv'), REQUESTS, 100))

export async function replay({ folder, tools }) {
  const warm = await bundled('warm', folder)
  const [path, busy] = [plainTrace(folder), busyTrace(join(folder, 'busy.csv'), REQUESTS)]
  const work = (seconds) => `The plain replay, ${formatNumber(1 / seconds / 1e6)} million requests a second`
  if (!tools) return report(work(warm('plain', path)[0]), 'no baselines: give their folder with --tools', '–', null)
  const floor = join(folder, 'floor')
  run('cc', '-O2', '-o', floor, join(tools, 'floor.c'))
  const baseline = (trace, ...program) =>
    JSON.parse(run(...program, trace, '100', `${TIMEOUT}`).stdout).seconds / REQUESTS
  function againstFloor(trace) {
    const rounds = Array.from({ length: 5 }, () => [warm('plain', trace)[0], baseline(trace, floor)])
    const [own, least] = [0, 1].map((side) => Math.min(...rounds.map((round) => round[side])))
    return { own, ratio: own / least }
  }
  const { own, ratio } = againstFloor(path)
  reportRatio(work(own), ratio, 'the time of floor.c', 2)
  reportRatio('The same, on disks too busy ever to stop', againstFloor(busy).ratio, 'the time of floor.c', null)
  const python = existsSync('/usr/bin/python3') ? '/usr/bin/python3' : 'python3'
  const simpy = baseline(path, python, join(tools, 'simpy_baseline.py'))
  report('The plain replay', `${times(simpy / own)} as fast as simpy_baseline.py`, 'at least 500 ×', simpy >= 500 * own)
}

export async function service({ folder }) {
  const warm = await bundled('warm', folder)
  const rows = [
    ['A current drive', plainTrace(folder), 3],
    ['The same, on disks 75% busy with small reads', busyTrace(join(folder, 'reads.csv'), REQUESTS), null],
    ['The same, with 30% writes', busyTrace(join(folder, 'writes.csv'), REQUESTS, 0.3), null]
  ]
  for (const [work, path, target] of rows) {
    const [own, plain] = warm('current', path)
    reportRatio(work, own / plain, 'the plain replay, for each disk operation', target)
  }
}

export async function variants({ folder }) {
  const warm = await bundled('warm', folder)
  const [[plain], [predictor]] = [warm('plain', plainTrace(folder)), warm('predictor', plainTrace(folder))]
  const arrays = warm('arrays', objectTrace(join(folder, 'objects.csv'), REQUESTS, 20_000))
  for (const [work, seconds] of [['The predictor', predictor], ...arrays])
    reportRatio(work, seconds / plain, 'the plain replay, for each disk operation', 5)
}

export function inspect({ folder }) {
  const path = plainTrace(folder)
  const own = bestOf(5, () => spindle('inspect', path).seconds)
  const mawk = bestOf(5, () => run('mawk', '-F,', '{ a += $1; b += $2; c += $3 } END { print a, b, c }', path).seconds)
  reportRatio('`inspect` on that trace, whole process', own / mawk, 'the time of mawk', 2)
}
