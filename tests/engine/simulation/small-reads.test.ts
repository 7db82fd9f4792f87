import fc from 'fast-check'
import { expect, test } from 'vitest'
import { plainGeometry } from '@main/engine/array/plain-geometry'
import { BACKGROUND, DiskArray, finishAll } from '@main/engine/simulation/disk-array'
import { SEQUENTIAL, WRITE } from '@main/engine/workload/trace'
import { powerSchema } from '@shared/project/scenario'
import { batchOf, drive } from '../../support/engine'

const CHUNK = 65_536

test('reads within a chunk give the same run by their short cut as when each is cut', () => {
  const request = fc.record({
    gap: fc.constantFrom(0, 0.004, 300),
    disk: fc.nat(11),
    offset: fc.nat(80).map((quarters) => (quarters * CHUNK) / 4),
    bytes: fc.constantFrom(0, 4096, CHUNK / 4, CHUNK, 3 * CHUNK),
    flags: fc.constantFrom(0, 0, 0, SEQUENTIAL, WRITE, BACKGROUND)
  })
  const model = drive('seagate-exos-x24-24tb')
  fc.assert(
    fc.property(
      fc.array(request, { minLength: 30, maxLength: 80 }),
      fc.constantFrom(0, 1 / 6, 2 / 6),
      (each, downShare) => {
        let time = 0
        const requests = each.map((own) => ({ ...own, time: (time += own.gap) }))
        const [quick, slow] = [true, false].map((takesShortCut) => {
          const array = new DiskArray({
            drive: model,
            geometry: plainGeometry(model, { data: 4, parity: 2, chunkBytes: CHUNK }),
            groups: 2,
            power: powerSchema.parse({ policy: 'timeout', timeoutSeconds: 120, wakeUpsPerDay: 100 }),
            downShare
          })
          expect(array.smallReads).not.toBeNull()
          if (!takesShortCut) array.smallReads = null
          array.run(batchOf(requests))
          finishAll([array], 0)
          const busy = Array.from({ length: 12 }, (_, disk) => array.disks.busySeconds(disk))
          return { busy, mean: array.responses.mean, operations: array.operations, joules: array.ledger.totals.joules }
        })
        expect(quick).toEqual(slow)
      }
    ),
    { seed: 3, numRuns: 100 }
  )
})
