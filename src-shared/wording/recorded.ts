import type { TraceSummary } from '../project/trace'
import { formatNumber, formatSeconds } from '../quantities/format'
import type { ScenarioResult } from '../results/plan'

/** No disk finds a sector this quickly, so a median below it is the work of a cache or of flash. */
const QUICKER_THAN_A_DISK = 1e-3
/** Response times this far apart describe different hardware. */
const FAR = 3

export const isFarFromRecorded = (p99Seconds: number | null, recorded: { p99Seconds: number }): boolean =>
  p99Seconds === null || p99Seconds > FAR * recorded.p99Seconds

/** A result beside the times that its trace recorded. A null p99 is that of an overloaded array. */
export function compareWithRecorded(
  { recorded, writes, reads }: TraceSummary,
  p99Seconds: number | null,
  hasWriteCache: boolean
): ScenarioResult['recorded'] {
  if (!recorded) return null
  const cacheAnswered = recorded.medianSeconds < QUICKER_THAN_A_DISK
  const ratio =
    p99Seconds && recorded.p99Seconds > 0 ? `, ${formatNumber(p99Seconds / recorded.p99Seconds, 2)} times that` : ''
  const sentences = [
    `The trace recorded a p99 of ${formatSeconds(recorded.p99Seconds)}; these disks ${p99Seconds === null ? 'are overloaded' : `give ${formatSeconds(p99Seconds)}${ratio}`}.`,
    cacheAnswered &&
      `Its median of ${formatSeconds(recorded.medianSeconds)} is quicker than any disk can seek, so a cache answered.`,
    cacheAnswered &&
      isFarFromRecorded(p99Seconds, recorded) &&
      (writes > reads / 10 && !hasWriteCache
        ? 'Give the design a write-back cache before you buy faster drives.'
        : 'Check the sizes of the design’s caches before you buy faster drives.')
  ]
  return {
    p99Seconds: recorded.p99Seconds,
    medianSeconds: recorded.medianSeconds,
    cacheAnswered,
    summary: sentences.filter(Boolean).join(' ')
  }
}
