import { z } from 'zod'
import { quantity, toggle } from '../project/field'
import { formatBytes, formatPercent } from '../quantities/format'

export const MAX_DEPTH = 65_536

/** The requests of a benchmark such as fio. */
export const patternSchema = z.object({
  requestBytes: quantity('Request size', 'bytes', [1, 1e12], 'What each request reads or writes.').default(4096),
  writeShare: quantity('Writes', 'fraction', [0, 1], 'The share of requests that write.').default(0),
  sequential: toggle('Sequential', 'Each request follows on from the last.').default(false)
})

/** One run of it. */
export const measuredPointSchema = patternSchema.extend({
  depth: quantity('Depth', 'count', [1, MAX_DEPTH], 'Requests outstanding, over all jobs.').default(1),
  iops: z.number().positive(),
  meanSeconds: z.number().nullable(),
  p99Seconds: z.number().nullable()
})

export type Pattern = z.infer<typeof patternSchema>
export type MeasuredPoint = z.infer<typeof measuredPointSchema>

/** Such as "4 KiB random reads". Runs of one mix differ a little in their share of writes, and get one name. */
export function patternName({ requestBytes, writeShare, sequential }: Pattern): string {
  const [unit, factor] = requestBytes % 2 ** 20 === 0 ? ['MiB', 2 ** 20] : ['KiB', 1024]
  const size = requestBytes % factor === 0 ? `${requestBytes / factor} ${unit}` : formatBytes(requestBytes)
  const mix = `requests, about ${formatPercent(Math.min(19, Math.max(1, Math.round(20 * writeShare))) / 20)} writes`
  return `${size} ${sequential ? 'sequential' : 'random'} ${writeShare === 0 ? 'reads' : writeShare === 1 ? 'writes' : mix}`
}
