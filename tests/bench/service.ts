// Prints the processor time of one disk operation on a current drive and on a plain one. run.ts bundles it first, as
// the product is bundled: unbundled, each use of an imported column is a call, which hides the difference.
import { CATALOG } from '@main/catalog/catalog'
import { asPlain } from '@main/engine/disk/service'
import { replay } from '@main/engine/simulation/replay'
import { Random } from '@main/engine/workload/random'
import { newBatch, WRITE } from '@main/engine/workload/trace'
import { identity } from '@shared/basics/maths'
import { powerSchema } from '@shared/project/scenario'
import { cpuSeconds } from './measure'

const [DISKS, BATCHES, ROOM] = [100, 16, 65_536]
const current = CATALOG.find(({ id }) => id === 'seagate-exos-x24-24tb')
const power = powerSchema.parse({ policy: 'timeout', timeoutSeconds: 53.3 })

function traceOf({ perDisk, skew, bytes, writeShare }) {
  const random = new Random(1)
  let time = 0
  const batches = Array.from({ length: BATCHES }, () => {
    const batch = newBatch(ROOM)
    for (; batch.count < ROOM; batch.count++) {
      batch.times[batch.count] = time += random.exponential() / perDisk / DISKS
      batch.objects[batch.count] = Math.floor(DISKS * random.next() ** skew)
      batch.bytes[batch.count] = 4096 * (1 + random.below(bytes / 4096))
      batch.flags[batch.count] = random.next() < writeShare ? WRITE : 0
    }
    return batch
  })
  return { summary: { devices: DISKS }, objects: { count: DISKS, devices: identity(DISKS) }, batches: () => batches }
}

// 60 small requests a second keep a plain disk 75% busy.
const LOADS = {
  light: { perDisk: 1 / 25, skew: 2, bytes: 2 ** 23, writeShare: 0 },
  busy: { perDisk: 60, skew: 1, bytes: 2 ** 15, writeShare: 0 },
  'busy, 30% writes': { perDisk: 60, skew: 1, bytes: 2 ** 15, writeShare: 0.3 }
}

const rows = Object.entries(LOADS).map(([name, load]) => {
  const trace = traceOf(load)
  const pairs = Array.from({ length: 7 }, () =>
    [current, asPlain(current)].map((drive) => cpuSeconds(() => replay(trace, { drive, power })) / BATCHES / ROOM)
  )
  const [own, plain] = [0, 1].map((side) => Math.min(...pairs.map((pair) => pair[side])))
  return { name, own, plain }
})
console.log(JSON.stringify(rows))
