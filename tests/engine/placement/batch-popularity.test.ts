import { spreadByBatches } from '@main/engine/placement/batch-popularity'
import { describedClasses, describedObjects } from '@main/engine/workload/described'
import { generate } from '@main/engine/workload/generate'
import { sum } from '@shared/basics/maths'
import { expect, test } from 'vitest'
import { projectOf, relativeError } from '../../support/engine'

const { workload } = projectOf({
  storedBytes: 2e12,
  described: { objectBytes: 1e9, requestsPerSecond: 1, zipfExponent: 1.2, writeShare: 0, arrivals: 'batch' }
})
const objects = describedObjects(workload, 1)
const ratesOf = (demand) => spreadByBatches(demand, workload.described).streams[0].rates

test('the most popular objects get the requests that batches bring them', () => {
  const seconds = 200_000
  const counts = new Float64Array(objects.objects.length)
  for (const batch of generate(workload.described, objects, seconds, 1))
    for (let i = 0; i < batch.count; i++) counts[batch.objects[i]]++
  const rates = ratesOf(objects)
  for (let rank = 0; rank < 16; rank++) expect(relativeError(rates[rank], counts[rank] / seconds)).toBeLessThan(0.06)
})

test('classes share their requests as objects do, and none is lost', () => {
  const [byClass, byObject] = [ratesOf(describedClasses(workload)), ratesOf(objects)]
  expect(sum(byClass)).toBeCloseTo(1, 9)
  for (let rank = 0; rank < 16; rank++) expect(relativeError(byClass[rank], byObject[rank])).toBeLessThan(0.001)
})
