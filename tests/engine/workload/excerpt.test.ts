import { expect, test } from 'vitest'
import { excerpt } from '@main/engine/workload/excerpt'
import { newBatch, requestsOf } from '@main/engine/workload/trace'

const DAY = 86_400
const SECONDS = 24 * DAY

/** A request every 10 s from 6:00 to 18:00, whose object is its number. */
function daytime() {
  const batch = newBatch(SECONDS / 10)
  for (let time = 0; time < SECONDS; time += 10) {
    if (time % DAY < DAY / 4 || time % DAY >= (3 * DAY) / 4) continue
    batch.objects[batch.count] = batch.count
    batch.times[batch.count++] = time
  }
  return batch
}

const listed = (batches) =>
  Array.from(batches, ({ count, times, objects }) =>
    Array.from({ length: count }, (_, i) => [times[i], objects[i]])
  ).flat()

test('an excerpt keeps the rate and the gaps, even where its parts are each one day long', () => {
  const whole = daytime()
  const requests = listed(excerpt([whole], SECONDS, 0.1))
  expect(requests.length / whole.count / 0.1).toBeCloseTo(1, 0.5)
  expect(requests.at(-1)[0]).toBeLessThan(SECONDS / 10)
  const steps = requests.slice(1).map(([time, object], i) => ({
    gap: time - requests[i][0],
    follows: object === requests[i][1] + 1
  }))
  expect(steps.filter(({ gap }) => !(gap >= 0))).toEqual([])
  expect(steps.filter(({ gap, follows }) => follows && !(Math.abs(gap - 10) < 5e-7))).toEqual([])
})

test('it does not depend on how the trace is cut into batches', () => {
  const whole = daytime()
  const pieces = Array.from({ length: Math.ceil(whole.count / 777) }, (_, i) =>
    requestsOf(whole, 777 * i, Math.min(whole.count, 777 * (i + 1)))
  )
  expect(listed(excerpt(pieces, SECONDS, 0.05))).toEqual(listed(excerpt([whole], SECONDS, 0.05)))
})
