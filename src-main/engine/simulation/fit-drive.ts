import { lastThatHolds, max, sumBy } from '@shared/basics/maths'
import type { JobInput } from '@shared/calls/jobs'
import { withAccessTime } from '@shared/drives/drive-facts'
import type { MeasuredPoint } from '@shared/drives/measured-point'
import type { Drive } from '@shared/project/drive'
import { plural } from '@shared/quantities/format'
import { MIB } from '@shared/quantities/units'
import type { DriveFit } from '@shared/results/studies'
import { SMALL_BYTES } from '../disk/timing'
import { builtAs, closedLoop } from './closed-loop'

/** The rate over a whole disk, as a share of that on its outer tracks. */
const MEAN_OF_OUTER = 0.75
/** A long series is thinned to this many runs, since each is simulated at every step. */
const [MOST_RUNS, MOST_JUDGED] = [8, 40]
const REQUESTS = 6000

/** One figure, and the runs that tell it. */
interface Unknown {
  name: string
  /** The runs that it needs, in words. */
  needs: string
  runs: MeasuredPoint[]
  range: [low: number, high: number]
  /** Whether a higher value gives fewer IOPS. */
  slows?: boolean
  /** Whether runs slower than the whole range mean that it is 0. */
  mayBeZero?: boolean
  set(drive: Drive, value: number): Drive
}

const thinned = (runs: MeasuredPoint[], most: number) =>
  runs.length <= most
    ? runs
    : Array.from({ length: most }, (_, i) => runs[Math.round((i * (runs.length - 1)) / (most - 1))])

/** The run that moved most, which is the one nearest to a limit of the drive. */
const fastest = (runs: MeasuredPoint[]) =>
  [...runs].sort((a, b) => b.iops * b.requestBytes - a.iops * a.requestBytes).slice(0, 1)
const busiest = (runs: MeasuredPoint[]) => [...runs].sort((a, b) => b.iops - a.iops).slice(0, 1)

const setting = (field: keyof Drive) => (drive: Drive, value: number) => ({ ...drive, [field]: value })
const settingCount = (field: keyof Drive) => (drive: Drive, value: number) => setting(field)(drive, Math.round(value))

function unknownsOf(
  { media }: Drive,
  points: MeasuredPoint[]
): Record<'rate' | 'access' | 'depth' | 'writes', Unknown> {
  const reads = points.filter((run) => run.writeShare === 0)
  const isSmall = (run: MeasuredPoint) => !run.sequential && run.requestBytes <= SMALL_BYTES
  const small = reads.filter(isSmall)
  const streams = reads.filter((run) => run.sequential && run.requestBytes >= SMALL_BYTES)
  const isSsd = media === 'ssd'
  const writes = points.filter((run) => run.writeShare === 1 && isSmall(run) && (!isSsd || run.depth >= 16))
  return {
    rate: {
      name: 'The transfer rate',
      needs: 'sequential reads of 64 KiB or more, or random ones of 4 MiB or more',
      runs: fastest(streams.length > 0 ? streams : reads.filter((run) => run.requestBytes >= 4 * MIB)),
      range: isSsd ? [1e7, 3e10] : [5e6, 7e8],
      set: setting('bytesPerSecond')
    },
    access: {
      name: isSsd ? 'The access time' : 'The positioning time',
      needs: 'small random reads at depth 1',
      runs: small.filter((run) => run.depth === 1),
      range: isSsd ? [2e-6, 0.005] : [0.002, 0.1],
      slows: true,
      set: withAccessTime
    },
    depth: isSsd
      ? {
          name: 'The read IOPS',
          needs: 'small random reads at depth 16 or more',
          runs: busiest(small.filter((run) => run.depth >= 16)),
          range: [100, 2e7],
          set: settingCount('readIops')
        }
      : {
          name: 'The gain from reordering',
          needs: 'small random reads at depth 4 or more',
          runs: small.filter((run) => run.depth >= 4),
          range: [0.01, 0.6],
          mayBeZero: true,
          set: setting('reorderExponent')
        },
    writes: {
      name: 'The write IOPS',
      needs: `small random writes${isSsd ? ' at depth 16 or more' : ''}`,
      runs: writes.sort((a, b) => a.depth - b.depth).slice(-1),
      range: isSsd ? [100, 2e7] : [10, 3000],
      set: settingCount('writeIops')
    }
  }
}

const FIGURES = ['bytesPerSecond', 'seekSeconds', 'latencySeconds', 'reorderExponent', 'readIops', 'writeIops'] as const
const rounded = (value: number) => Number(value.toPrecision(3))

/** Sets each figure that the runs can tell, so that the closed loop gives their IOPS on average. */
export function fitDrive({ points, outerTracks, ...rig }: JobInput<'fitDrive'>): DriveFit {
  const logMiss = (drive: Drive, run: MeasuredPoint) =>
    Math.log(closedLoop({ ...rig, drive }, run, run.depth, REQUESTS).iops / run.iops)
  const inOrder = [...points].sort((a, b) => a.depth - b.depth)
  const unknowns = unknownsOf(rig.drive, inOrder)
  const { rate, access, depth, writes } = unknowns
  const notes = new Set<string>()
  let drive = rig.drive

  function solve({ name, needs, runs, range: [low, high], slows, mayBeZero, set }: Unknown): void {
    if (runs.length === 0) return void notes.add(`${name} cannot be told without ${needs}.`)
    const used = thinned(runs, MOST_RUNS)
    const isTooLow = (value: number) => sumBy(used, (run) => logMiss(set(drive, value), run)) < 0 !== Boolean(slows)
    const below = !isTooLow(low)
    if ((below && !mayBeZero) || isTooLow(high))
      return void notes.add(
        `${name} is left as it is: no likely value gives these runs. A cache may have answered, or they were made on other disks.`
      )
    const next = set(drive, below ? 0 : rounded(lastThatHolds(low, high, 12, isTooLow)))
    const note = `From ${plural(runs.length, 'run')} on ${builtAs(rig, runs[0].requestBytes).name}.`
    for (const field of FIGURES) {
      const value = next[field]
      if (value === null || value === drive[field]) continue
      drive = {
        ...drive,
        [field]: rounded(value),
        sources: { ...drive.sources, [field]: { kind: 'fitted', note, url: '' } }
      }
    }
  }

  // Only a drive with this figure streams without seeking, and 0 credits it with no gain.
  const streams = rate.runs[0]?.sequential && drive.media === 'hdd'
  if (streams && drive.reorderExponent === null) {
    const source = {
      kind: 'estimate',
      note: 'No gain is assumed; it lets sequential reads skip the seek.',
      url: ''
    } as const
    drive = { ...drive, reorderExponent: 0, sources: { ...drive.sources, reorderExponent: source } }
  }
  // An SSD's other runs are held back by its rate; a disk's large random reads include its positioning.
  for (const unknown of drive.media === 'ssd' ? [rate, access, depth, access, writes] : [access, rate, depth, writes])
    solve(unknown)

  const judged = thinned(inOrder, MOST_JUDGED)
  const worstOf = (each: Drive) => max(judged.map((run) => Math.abs(Math.expm1(logMiss(each, run)))))
  const worstMiss = { before: worstOf(rig.drive), after: worstOf(drive) }
  if (streams && outerTracks && drive.bytesPerSecond !== rig.drive.bytesPerSecond) {
    const source = drive.sources.bytesPerSecond
    const note = `${source.note} 75% of the rate there, which is taken to be that of the outer tracks.`
    drive = {
      ...drive,
      bytesPerSecond: rounded(MEAN_OF_OUTER * drive.bytesPerSecond),
      sources: { ...drive.sources, bytesPerSecond: { ...source, note } }
    }
  }
  return { drive, notes: [...notes], worstMiss }
}
