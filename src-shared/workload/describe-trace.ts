import { clamp, toFourDigits } from '../basics/maths'
import type { TraceSummary } from '../project/trace'
import { describedSchema, type Described } from '../project/workload'

/** The spread of the logarithm of the request sizes. */
function sizeSigma({ sizes }: TraceSummary): number {
  const bins = sizes.filter((bin) => bin.total > 0)
  const mean = (value: (log: number) => number) =>
    bins.reduce((sum, bin) => sum + bin.count * value(Math.log(bin.total / bin.count)), 0) /
    bins.reduce((sum, bin) => sum + bin.count, 0)
  const centre = mean((log) => log)
  return Math.sqrt(mean((log) => (log - centre) ** 2)) || 0
}

/** Hill's estimate of the tail of the gaps; null where they vary no more than Poisson gaps might. */
function paretoShape({ gaps }: TraceSummary): number | null {
  const bins = gaps.filter((bin) => bin.count > 0)
  const total = (value: (bin: (typeof bins)[number]) => number, of = bins) =>
    of.reduce((sum, bin) => sum + value(bin), 0)
  const count = total((bin) => bin.count)
  const mean = total((bin) => bin.total) / count
  const variation = Math.sqrt(total((bin) => bin.total ** 2 / bin.count) / count - mean ** 2) / mean
  if (!(variation > 2)) return null
  const tail = bins.filter((bin) => bin.total / bin.count > mean)
  return total((bin) => bin.count, tail) / total((bin) => bin.count * Math.log(bin.total / bin.count / mean), tail)
}

/**
 * A described workload with a trace's rate, mix, sizes, skew and burstiness, to be scaled freely. It is a fit: the
 * trace's own idle gaps and daily rhythm are not kept.
 */
export function describeTrace(summary: TraceSummary, storedBytes: number): Described {
  const requests = Math.max(1, summary.reads + summary.writes)
  const requestBytes = clamp(summary.bytes / requests, 1, 1e15)
  const objectBytes = clamp(summary.touchedBytes / Math.max(1, summary.objects), requestBytes, 1e15)
  // Block requests and range reads move part of an object; a web or object log moves all of it.
  const whole = summary.addressing !== 'blocks' && objectBytes < 16 * requestBytes
  const sigma = sizeSigma(summary)
  const shape = paretoShape(summary)
  return describedSchema.parse({
    requestsPerSecond: toFourDigits(clamp(requests / Math.max(1, summary.durationSeconds ?? 1), 0, 1e9)),
    objectBytes: Math.round(whole ? requestBytes : objectBytes),
    requestBytes: whole ? null : Math.round(requestBytes),
    writeShare: toFourDigits(summary.writes / requests),
    zipfExponent: toFourDigits(clamp(summary.zipf?.exponent ?? 0, 0, 4)),
    // A trace that names only devices says nothing of how much data its requests reach.
    activeShare:
      summary.addressing === 'devices' ? 1 : toFourDigits(clamp(summary.touchedBytes / storedBytes, 1e-9, 1)),
    ...(whole && sigma > 0.1 && { sizes: 'log-normal', sizeSigma: toFourDigits(Math.min(3, sigma)) }),
    ...(shape !== null && { arrivals: 'pareto', paretoShape: toFourDigits(clamp(shape, 1.05, 10)) })
  })
}
