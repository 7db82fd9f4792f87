import { sum } from '@shared/basics/maths'
import type { EvenFlow } from '../array/rows'
import { itemsByHeat } from '../array/sizing'
import { bytesPerSecond, partOf, scaled, totalBytes, type Demand } from '../workload/demand'

/** The hottest share of the bytes, and the rest. A class can be cut; a single object cannot. */
export function splitByHeat(demand: Demand, dataShare: number): [hot: Demand, rest: Demand] {
  const shares = new Float64Array(demand.objects.length)
  let room = totalBytes(demand) * dataShare
  for (const item of itemsByHeat(demand)) {
    const fitting = Math.min(1, room / demand.storedBytes[item])
    shares[item] = demand.objects[item] > 1 ? fitting : Math.floor(fitting) || 0
    room = Math.max(0, room - shares[item] * demand.storedBytes[item])
  }
  const hotColdBytes = Math.min(room, demand.coldBytes)
  return [
    partOf(demand, (item) => shares[item], hotColdBytes),
    partOf(demand, (item) => 1 - shares[item], demand.coldBytes - hotColdBytes)
  ]
}

/** Whether a request leaves enough of its object unread that a move must read it all. */
export const readsPartOf = (objectBytes: number, requestBytes: number): boolean => requestBytes < objectBytes / 2

/**
 * Nobody knows the hot data in advance. Each place in the hot tier falls to another object once in `turnoverSeconds`,
 * on average. That object's first request finds it anywhere in the main tier; it is then moved up, and one is moved down.
 */
export function withTurnover(hot: Demand, turnoverSeconds: number) {
  const [reads, writes] = hot.streams
  const [missShares, objectBytes, moves, fetches] = Array.from(
    { length: 4 },
    () => new Float64Array(hot.objects.length)
  )
  for (let item = 0; item < hot.objects.length; item++) {
    const objects = hot.objects[item]
    if (!(objects > 0)) continue
    missShares[item] = 1 / (1 + ((reads.rates[item] + writes.rates[item]) / objects) * turnoverSeconds)
    objectBytes[item] = hot.storedBytes[item] / objects
    for (const { rates, bytes } of [reads, writes]) {
      moves[item] += rates[item] * missShares[item]
      if (readsPartOf(objectBytes[item], bytes[item])) fetches[item] += rates[item] * missShares[item]
    }
  }
  const missed = [reads, writes].map((stream) => scaled(stream, (item) => missShares[item]))
  const move = (write: boolean, rates = moves) => ({ write, background: true, rates, bytes: objectBytes })
  const onMain = [...missed, move(true), move(false, fetches)].flatMap((stream): EvenFlow[] => {
    const { write, background } = stream
    const perSecond = sum(stream.rates)
    const bytes = bytesPerSecond(stream) / perSecond
    return perSecond > 0 ? [{ write, background, perSecond, bytes, leads: !background, follows: background }] : []
  })
  const hits = [reads, writes].map((stream) => scaled(stream, (item) => 1 - missShares[item]))
  return { demand: { ...hot, streams: [...hits, move(false), move(true)] }, missShares, onMain }
}
