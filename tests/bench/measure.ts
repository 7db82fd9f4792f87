import { spawnSync } from 'node:child_process'
import { resolve } from 'node:path'
import { formatNumber } from '@shared/quantities/format'

export const TIMEOUT = 53.3
export const COMMAND = resolve('out/cli/spindle.js')
/** On Linux, maxRSS starts from that of the parent, so the process's own peak is read from /proc. */
const REPORT_MEMORY = `data:text/javascript,${encodeURIComponent(`
  import fs from 'node:fs'
  const own = () => fs.existsSync('/proc/self/status') && /VmHWM:\\s*(\\d+)/.exec(fs.readFileSync('/proc/self/status', 'utf8'))[1]
  process.on('exit', () => console.error('\\npeak', own() || process.resourceUsage().maxRSS))`)}`

export function timed(work) {
  const began = performance.now()
  const value = work()
  return { value, seconds: (performance.now() - began) / 1000 }
}

/** Unlike the clock, this leaves out the time that other programs take. */
export function cpuSeconds(work) {
  const began = process.cpuUsage()
  work()
  const { user, system } = process.cpuUsage(began)
  return (user + system) / 1e6
}

/** The least of a few runs is the one that was least disturbed. */
export const bestOf = (runs, measure) => Math.min(...Array.from({ length: runs }, measure))

export function run(program, ...args) {
  const { value, seconds } = timed(() => spawnSync(program, args, { encoding: 'utf8', maxBuffer: 2 ** 30 }))
  if (value.status !== 0) throw new Error(`${program} failed: ${value.error?.message ?? value.stderr}`)
  return { seconds, stdout: value.stdout, stderr: value.stderr }
}

/** A whole `spindle` process: its answer, its time and its peak memory. */
export function spindle(...args) {
  const { seconds, stdout, stderr } = run(process.execPath, '--import', REPORT_MEMORY, COMMAND, ...args, '--json')
  return {
    seconds,
    json: JSON.parse(stdout),
    bytes: 1024 * Math.max(...[...stderr.matchAll(/^peak (\d+)/gm)].map((match) => Number(match[1])))
  }
}

export function report(work, measured, target, met) {
  console.log(`| ${work} | ${measured} | ${target} | ${met === null ? '–' : met ? 'yes' : 'no'} |`)
}

export const times = (ratio) => `${formatNumber(ratio)} ×`

/** A ratio to a baseline, which is to be at most `most`; null where it has no target. */
export const reportRatio = (work, ratio, baseline, most) =>
  report(work, `${times(ratio)} ${baseline}`, most ? `at most ${most} ×` : '–', most && ratio <= most)
