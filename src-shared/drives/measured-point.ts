/** One run of a benchmark such as fio. */
export interface MeasuredPoint {
  /** Requests outstanding, over all jobs. */
  depth: number
  requestBytes: number
  writeShare: number
  sequential: boolean
  iops: number
  meanSeconds: number | null
  p99Seconds: number | null
}
