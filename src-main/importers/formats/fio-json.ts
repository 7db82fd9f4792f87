import { sumBy } from '@shared/basics/maths'
import type { MeasuredPoint } from '@shared/drives/measured-point'
import { SURE, type BenchmarkFormat } from '../format'
import type { Journal } from '../journal'
import { quote } from '../questions'
import { isRecord, objectsIn, readDocument, valueAt } from '../text/json'

/** These engines wait for each request, whatever iodepth says. */
const SYNCHRONOUS = /^(p?v?sync2?|mmap)$/
const LATENCIES = [
  ['lat_ns', 1e-9],
  ['clat_ns', 1e-9],
  ['lat', 1e-6],
  ['clat', 1e-6]
] as const

function numberAt(root: unknown, path: string): number {
  const value = Number(valueAt(root, path))
  return value > 0 && value < Infinity ? value : 0
}

/** The reads or the writes of a job. */
function sideOf(job: unknown, name: string) {
  const side = valueAt(job, name)
  const seconds = (read: (latency: unknown) => number) =>
    LATENCIES.map(([key, unit]) => read(valueAt(side, key)) * unit).find(Boolean) ?? 0
  return {
    write: name === 'write',
    iops: numberAt(side, 'iops'),
    bytesPerSecond: numberAt(side, 'bw_bytes') || 1024 * numberAt(side, 'bw'),
    mean: seconds((latency) => numberAt(latency, 'mean')),
    p99: seconds((latency) => {
      const percentiles = valueAt(latency, 'percentile')
      return Number(Object.entries(isRecord(percentiles) ? percentiles : {}).find(([key]) => +key === 99)?.[1]) || 0
    })
  }
}

/** To fio, 4k and 4kb are both 4,096 bytes. */
function blockBytes(text: string): number {
  const match = /^(\d+)([kmg]?)i?b?$/i.exec(text)
  return match ? Number(match[1]) * 1024 ** ' kmg'.indexOf(match[2].toLowerCase() || ' ') : NaN
}

/** The jobs of a reporting group ran together, and are one point. */
function pointOf(jobs: unknown[], globals: unknown, journal: Journal): MeasuredPoint | null {
  const option = (job: unknown, ...names: string[]) =>
    [valueAt(job, 'job options'), globals]
      .flatMap((options) => names.map((name) => valueAt(options, name)))
      .find((value) => value !== undefined)
      ?.toString()
  const sides = jobs.flatMap((job) => [sideOf(job, 'read'), sideOf(job, 'write')]).filter(({ iops }) => iops > 0)
  const iops = sumBy(sides, (side) => side.iops)
  const name = String(valueAt(jobs[0], 'jobname') ?? '')
  if (iops === 0 || jobs.some((job) => numberAt(job, 'error'))) {
    journal.note(`The job ${quote(name)} failed or moved no data, and is left out.`)
    return null
  }
  const meanSeconds = sides.every((side) => side.mean) ? sumBy(sides, (side) => side.mean * side.iops) / iops : null
  const stated = sumBy(jobs, (job) => {
    const copies = jobs.filter((other) => valueAt(other, 'jobname') === valueAt(job, 'jobname')).length
    const each = SYNCHRONOUS.test(option(job, 'ioengine') ?? '') ? 1 : Number(option(job, 'iodepth')) || 1
    return each * (copies > 1 ? 1 : Number(option(job, 'numjobs')) || 1)
  })
  // Little's law gives the depth that was reached, which buffered or rate-limited jobs keep below the one asked for.
  const reached = meanSeconds === null ? stated : Math.max(1, Math.round(meanSeconds * iops))
  const depth = Math.abs(reached - stated) > 0.25 * stated ? reached : stated
  if (depth !== stated) journal.note(`The job ${quote(name)} kept ${depth} outstanding, by its IOPS and latency.`)
  if (option(jobs[0], 'direct') !== '1' && option(jobs[0], 'buffered') !== '0')
    journal.note('Without direct=1, the page cache may have answered in place of the drive.')
  const measured = Math.round(sumBy(sides, (side) => side.bytesPerSecond) / iops)
  const asked = blockBytes(option(jobs[0], 'bs', 'blocksize') ?? '')
  const pattern = option(jobs[0], 'rw', 'readwrite')
  if (pattern === undefined) journal.note('Where the results do not give rw, the name of the job tells the pattern.')
  if (sides.length > 1)
    journal.note('The p99 of several jobs, or of reads and writes together, is the highest of theirs.')
  return {
    depth,
    requestBytes: measured === 0 || Math.abs(asked - measured) < 0.1 * asked ? asked || 4096 : measured,
    writeShare: sumBy(sides, (side) => (side.write ? side.iops : 0)) / iops,
    sequential: !/rand/i.test(pattern ?? name),
    iops,
    meanSeconds,
    p99Seconds: sides.every((side) => side.p99) ? sides.reduce((most, side) => Math.max(most, side.p99), 0) : null
  }
}

/** The results of fio with --output-format=json or json+. */
export const fioJson: BenchmarkFormat = {
  id: 'fio-json',
  name: 'fio results',
  kind: 'benchmark',
  detect: ({ text }) => (/\{\s*"fio version"\s*:|"jobs"\s*:\s*\[\s*\{\s*"jobname"/.test(text) ? SURE.signature : 0),

  async read({ source, journal }, points) {
    for (const run of objectsIn(await readDocument(source))) {
      const jobs = valueAt(run, 'jobs') ?? valueAt(run, 'client_stats')
      const groups = new Map<string, unknown[]>()
      for (const job of Array.isArray(jobs) ? jobs : []) {
        if (valueAt(job, 'jobname') === 'All clients') continue
        const key = `${valueAt(job, 'hostname')} ${valueAt(job, 'groupid')}`
        groups.set(key, [...(groups.get(key) ?? []), job])
      }
      for (const group of groups.values()) {
        const point = pointOf(group, valueAt(run, 'global options'), journal)
        if (point) points.push(point)
      }
    }
  }
}
