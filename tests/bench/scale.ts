// How time and memory grow with the size of the work.
import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { formatBytes, formatCount, formatSeconds } from '@shared/quantities/format'
import { OVERSIZED } from '../support/oversized'
import { COMMAND, report, spindle, timed, TIMEOUT, times } from './measure'
import { diskTrace, writeTrace } from './traces'

const REPLAY = ['--drive', 'st3500630as', '--timeout', `${TIMEOUT}s`]

export function exabyte() {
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
}

export function tenfold({ folder }) {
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
}

export function refusals({ folder }) {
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
}

export function fleet({ folder }) {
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
