import { formatSeconds } from '@shared/quantities/format'
import type { Note } from '@shared/wording/sentences'
import { horizonSeconds } from '../placement/horizon'
import { hasCacheDisks } from '../placement/registry'
import type { Findings } from './findings'

/** What is assumed where a workload is not played object by object, and how long PDC is followed. */
export function samplingAssumptions(
  { scenario: { placement }, model: { described }, basis }: Findings,
  sampled: boolean
): Note[] {
  const migrates = placement.kind === 'pdc'
  const cached = placement.memoryCacheBytes > 0 || hasCacheDisks(placement.kind)
  return [
    sampled &&
      `The workload is too large to play object by object. One group is simulated for each set of like groups${cached ? ', and caches by their mean hit rates' : ''}.`,
    sampled &&
      migrates &&
      'PDC’s moves are worked out on a sample of the objects, and played in runs as they would come.',
    sampled &&
      'A sampled run is meant to be within 5% of a full one in cost, 10% in power and 20% in spin-ups. Below about one spin-up a disk a day, it sees too few to keep to that 20%.',
    sampled &&
      migrates &&
      described?.arrivals === 'pareto' &&
      'Those bounds are not known to hold for PDC with Pareto arrivals. A long lull leads it to crowd the first groups, which a sample leaves out; full runs differ among themselves by a tenth in power.',
    sampled &&
      migrates &&
      described?.arrivals === 'batch' &&
      'Those bounds are not known to hold for PDC with batches where a few objects take most of the requests. The sample has then overstated cost by a seventh and spin-ups by a third, or understated power by a tenth.',
    basis === 'estimate' &&
      migrates &&
      'This estimate spreads PDC’s moves over each period and keeps the data in perfect order. A simulation does neither, and its spin-ups can differ by a factor of two or more.',
    basis === 'simulation' &&
      migrates &&
      described &&
      `PDC starts from a perfect order, and is followed for ${formatSeconds(horizonSeconds(described, placement))}. Its moves go on mixing the colder groups after that; a longer simulated time shows how much.`
  ]
}
