import { identity } from '@shared/basics/maths'
import type { Described } from '@shared/project/workload'
import { cycleOf } from '@shared/workload/cycle'
import { Random } from './random'
import { AliasTable } from './alias'
import { arrive } from './arrivals'
import type { Demand } from './demand'
import { WRITE, type RequestBatch } from './trace'

/** Has a share of the objects trade ranks among themselves. */
function shiftRanks(objectAtRank: Int32Array, share: number, random: Random): void {
  const chosen: number[] = []
  for (let rank = 0; rank < objectAtRank.length; rank++) {
    if (random.next() >= share) continue
    const other = chosen[random.below(chosen.push(rank))]
    const object = objectAtRank[rank]
    objectAtRank[rank] = objectAtRank[other]
    objectAtRank[other] = object
  }
}

/** The requests of a described workload, object by object. `demand` comes from `describedObjects`. */
export function generate(described: Described, demand: Demand, seconds: number, seed: number): Iterable<RequestBatch> {
  const { writeShare, popularityShift, phaseSeconds } = described
  const [reads, writes] = demand.streams
  const random = new Random(seed, 3)
  const ranks = new AliasTable(reads.rates.map((rate, rank) => rate + writes.rates[rank]))
  const objectAtRank = identity(reads.rates.length)
  let nextPhase = popularityShift > 0 ? phaseSeconds : Infinity
  let rank = 0
  const plan = {
    ...described,
    kind: described.arrivals,
    seconds,
    cycle: cycleOf(described),
    share: 1,
    startsAtZero: true
  }
  return arrive(plan, random, (batch, i, follows) => {
    for (; batch.times[i] >= nextPhase; nextPhase += phaseSeconds) shiftRanks(objectAtRank, popularityShift, random)
    rank = follows === 0 ? ranks.draw(random) : (rank + 1) % objectAtRank.length
    const object = (batch.objects[i] = objectAtRank[rank])
    const bytes = (batch.bytes[i] = reads.bytes[object])
    const parts = Math.floor(demand.storedBytes[object] / bytes)
    batch.offsets[i] = parts > 1 ? random.below(parts) * bytes : 0
    batch.flags[i] = writeShare > 0 && random.next() < writeShare ? WRITE : 0
    if (batch.flags[i] === 0 || writes.bytes[object] === bytes) return
    const written = (batch.bytes[i] = writes.bytes[object])
    batch.offsets[i] = random.below(Math.max(1, Math.floor(demand.storedBytes[object] / written))) * written
  })
}
