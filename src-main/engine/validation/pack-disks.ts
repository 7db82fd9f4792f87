import { breakEvenSeconds } from '@shared/drives/drive-facts'
import { formatNumber, formatPercent, formatSeconds, formatWatts } from '@shared/quantities/format'
import { max, sum } from '@shared/basics/maths'
import type { Project } from '@shared/project/project'
import { MIB, TIB } from '@shared/quantities/units'
import { lowerBound, packDisks } from '../placement/packing'
import { describedObjects } from '../workload/described'
import { checksOf, exactly, holds, percents, trend, type Check } from './check'
import { rerunThrice, varied } from './experiment'

const RATES = [1, 2, 3, 6, 9, 12]
const LOAD_LIMITS = [0.5, 0.6, 0.7, 0.8]
const RATE_OF_LOAD_SWEEP = 6

/** The files as shares of a disk. The paper's load is transfer time alone, where the planner adds the seek. */
export function packDisksItems(
  project: Project,
  requestsPerSecond: number,
  maxLoad: number
): [Float64Array, Float64Array] {
  const [{ workload, seed, drives }] = varied(project, 'packdisks', { described: { requestsPerSecond } })
  const { storedBytes, streams } = describedObjects(workload, seed)
  const [{ capacityBytes, bytesPerSecond }] = drives
  return [
    storedBytes.map((bytes) => bytes / capacityBytes),
    storedBytes.map((bytes, file) => (streams[0].rates[file] * bytes) / bytesPerSecond / maxLoad)
  ]
}

/**
 * The experiment of the paper's Table 1: PackDisks against random placement, both with 100 disks.
 * Its units are read as binary, and its Zipf constant as 1/H.
 */
export function packDisksChecks(project: Project): Check[] {
  const at = (scenarioId: string, requestsPerSecond: number, maxLoad = 0.8) =>
    rerunThrice(project, scenarioId, { described: { requestsPerSecond }, maxLoad })
  const random = new Map(RATES.map((rate) => [rate, at('random', rate)]))
  function compare(rate: number, maxLoad?: number) {
    const [packed, { watts, seconds }] = [at('packdisks', rate, maxLoad), random.get(rate)!]
    return { saving: 1 - packed.watts / watts, ratio: packed.seconds / seconds, seconds: packed.seconds }
  }
  const byRate = RATES.map((rate) => compare(rate))
  const byLoad = LOAD_LIMITS.map((maxLoad) => compare(RATE_OF_LOAD_SWEEP, maxLoad))
  const lightSavings = byRate.slice(0, 3).map(({ saving }) => saving)
  const ratios = [...byRate, ...byLoad].map(({ ratio }) => ratio)
  const [random27, packed27] = ['random-27', 'packdisks-27'].map((id) => at(id, 1).watts)

  const [sizes, loads] = packDisksItems(project, RATE_OF_LOAD_SWEEP, 0.8)
  const [drive] = project.drives
  const disks = packDisks(sizes, loads).bins
  const allowed = lowerBound(sizes, loads) / (1 - Math.max(max(sizes), max(loads))) + 1
  return checksOf('PackDisks', false, [
    [
      'The smallest of the 40,000 files',
      exactly('188', (sizes[0] * drive.capacityBytes) / MIB, ' MiB'),
      'Its units are binary.'
    ],
    ['All the files together', exactly('12.86', (sum(sizes) * drive.capacityBytes) / TIB, ' TiB')],
    ['The break-even time', exactly('53.3', breakEvenSeconds(drive) ?? 0, ' s')],
    [
      'Disks used at 6 requests a second (Theorem 1)',
      holds('at most optimum / (1 − ρ) + 1', `${disks}, against ${formatNumber(allowed)} allowed`, disks <= allowed)
    ],
    [
      'Saving against random placement below 4 requests a second (1, 2, 3)',
      holds('over 60%', percents(lightSavings), Math.min(...lightSavings) > 0.6),
      'At the lowest rates the randomly placed disks sleep too. Most of the saving is that of 73 empty disks: with 27 on ' +
        `both sides, at 1 request a second, it is ${formatWatts(packed27)} against ${formatWatts(random27)}.`
    ],
    [
      'Saving against the request rate (3, 6, 9, 12 a second)',
      trend(
        'falls',
        byRate.slice(2).map(({ saving }) => saving),
        formatPercent
      )
    ],
    [
      'Saving against the load limit (50, 60, 70, 80%)',
      trend(
        'rises',
        byLoad.map(({ saving }) => saving),
        formatPercent
      )
    ],
    [
      'Response time against the load limit',
      trend(
        'rises',
        byLoad.map(({ seconds }) => seconds),
        formatSeconds
      ),
      'It rises from 60% on. The first step is slightly downward.'
    ],
    [
      'Response time relative to random placement, over those rates and limits',
      holds(
        '0.5 to 2.5',
        `${formatNumber(Math.min(...ratios))} to ${formatNumber(Math.max(...ratios))}`,
        ratios.every((ratio) => ratio >= 0.45 && ratio < 2.55)
      ),
      'The top of the range is at 12 requests a second and an 80% limit, where the queues are long. The paper’s figure, ' +
        'with the limits that it plots, is not in its text.'
    ]
  ])
}
