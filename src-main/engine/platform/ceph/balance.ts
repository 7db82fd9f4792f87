import { nearestPowerOfTwo } from '../sizes'

const TARGET_PGS_PER_OSD = 100
/** The balancer's default `upmap_max_deviation`, in placement groups. */
const DEVIATION = 5

export const usualPlacementGroups = (osds: number, shards: number): number =>
  nearestPowerOfTwo(Math.max(1, (TARGET_PGS_PER_OSD * osds) / shards))

/** The expected largest of `draws` binomial numbers. It sums only over the values that matter, some 15 deviations. */
export function expectedLargest(trials: number, chance: number, draws: number): number {
  if (chance >= 1) return trials
  const odds = chance / (1 - chance)
  const mode = Math.floor((trials + 1) * chance)
  // Weights are relative to that of the mode, which saves the factorials.
  let [top, weight, total] = [mode, 1, 1]
  for (; top < trials && weight * draws > 1e-12; top++) total += weight *= (odds * (trials - top)) / (top + 1)
  for (let value = mode, lower = 1; value > 0 && lower > 1e-12; value--)
    total += lower *= value / (odds * (trials - value + 1))

  let [largest, tail] = [0, 0]
  for (let value = top; value > 0; value--) {
    tail += weight / total
    const reached = tail < 1 ? -Math.expm1(draws * Math.log1p(-tail)) : 1
    if (reached > 1 - 1e-12) return largest + value
    largest += reached
    weight *= value / (odds * (trials - value + 1))
  }
  return largest
}

/** The placement groups on the fullest OSD: a bound with the balancer, and an expectation without it. */
export function fullestOsd(
  pgs: number,
  shards: number,
  osds: number,
  balancer: boolean,
  deviation = DEVIATION
): number {
  if (balancer) return Math.min(pgs, Math.ceil((pgs * shards) / osds) + deviation)
  return Math.max(1, expectedLargest(pgs, shards / osds, osds))
}
