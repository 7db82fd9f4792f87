import { expect, it } from 'vitest'
import { Random } from '@main/engine/workload/random'
import { fitZipf, popularityClasses, RequestTotals, summarize } from '@main/engine/workload/summarize'
import { newBatch } from '@main/engine/workload/trace'
import { sum } from '@shared/basics/maths'

function summaryOf(times: number[], bytes: number[]) {
  const batch = {
    ...newBatch(times.length),
    count: times.length,
    times: Float64Array.from(times),
    bytes: Float64Array.from(bytes)
  }
  const totals = new RequestTotals()
  totals.add(batch)
  const objects = {
    count: 1,
    sizes: Float64Array.of(1),
    devices: Int32Array.of(0),
    name: String,
    ...totals.byObject(1)
  }
  return summarize({
    objects,
    totals,
    addressing: 'objects',
    devices: 0,
    timeline: { durationSeconds: times.at(-1), batches: [batch] }
  })
}

it('bins sizes and gaps by their upper bounds', () => {
  const { sizes, gaps, resolutionSeconds } = summaryOf([0, 0, 1, 3], [1024, 1025, 2048, 8192])
  expect(sizes.map(({ upTo, count }) => [upTo, count])).toEqual([
    [1024, 1],
    [2048, 2],
    [4096, 0],
    [8192, 1]
  ])
  expect(gaps.filter(({ count }) => count).map(({ total }) => total)).toEqual([0, 1, 2])
  expect(gaps.at(-1).upTo).toBe(2)
  expect(resolutionSeconds).toBe(1)
})

it('finds exponential gaps in Poisson arrivals, and loses no request', () => {
  const random = new Random(1)
  let time = 0
  const times = Array.from({ length: 50_000 }, (_, i) => (i ? (time += random.exponential()) : 0))
  const { gaps, rate } = summaryOf(
    times,
    times.map(() => 1)
  )
  expect(sum(rate.reads)).toBe(50_000)
  expect(sum(gaps.map((bin) => bin.total))).toBeCloseTo(time, 4)
  expect(sum(gaps.filter(({ upTo }) => upTo > 2).map(({ count }) => count)) / 50_000).toBeCloseTo(Math.exp(-2), 2)
})

it.each([0, 0.6, 1.2])('recovers a Zipf exponent of %d from shuffled objects', (exponent) => {
  const count = 10_007
  const reads = Float64Array.from({ length: count }, (_, i) => Math.round(1e7 / (1 + ((i * 31) % count)) ** exponent))
  const none = new Float64Array(count)
  const classes = popularityClasses({ count, reads, sizes: none, writes: none, readBytes: none, writeBytes: none })
  expect(classes[0]).toMatchObject({ objects: 1, reads: 1e7 })
  expect(sum(classes.map(({ objects }) => objects))).toBe(count)
  expect(fitZipf(classes).exponent).toBeCloseTo(exponent, 2)
})
