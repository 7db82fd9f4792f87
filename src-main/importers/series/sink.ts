import { InputError } from '@shared/basics/errors'
import type { ImportOptions } from '@shared/project/trace'
import { formatCount } from '@shared/quantities/format'
import type { Journal } from '../journal'
import { LIMITS } from '../limits'
import { askRepeats } from '../questions'
import type { Meaning } from './meaning'
import type { Place } from './members'

export interface Feed {
  /** The time is in seconds. */
  add(time: number, value: number, line: number): void
}

/** Takes the series of any format: rates, or capacity. */
export interface SeriesSink {
  open(place: Place, meaning: Meaning): Feed
}

export const SECOND_SAMPLE = 'a second sample for the same time'

/** Exports often overlap at their ends. More than that means devices that the files do not tell apart. */
export function checkOverlap(journal: Journal, used: number, { repeats }: ImportOptions): void {
  const overlap = journal.skipped.find(({ reason }) => reason === SECOND_SAMPLE)
  if (!overlap || overlap.count < 0.4 * used || repeats === 'in-turn') return
  if (journal.file && !repeats)
    throw askRepeats(
      'The files cover the same times. Are they of different devices, or exports of the same that overlap?',
      'Different devices: add them up',
      'The same: count each time once'
    )
  throw new InputError(
    `It has several samples for each time, the first on line ${overlap.firstLine}. Add a column named device that tells them apart, or give --repeats in-turn to keep the first.`
  )
}

export function checkSeriesCount(count: number): void {
  if (count > LIMITS.series)
    throw new InputError(`It is past the limit of ${formatCount(LIMITS.series)} devices or volumes. Export their sum.`)
}
