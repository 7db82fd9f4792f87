export function binomial(n: number, k: number): number {
  if (k < 0 || k > n) return 0
  let ways = 1
  for (let i = 1; i <= k; i++) ways *= (n - k + i) / i
  return ways
}

/** How many of the `possible` sets are hit when each of `draws` placement groups takes `each` of them at random. */
export function distinctSets(possible: number, each: number, draws: number): number {
  const share = each / possible
  if (!(share > 1e-15)) return each * draws
  return share >= 1 ? each : -possible * Math.expm1(draws * Math.log1p(-share))
}

/** Stripes that take one disk in each of `width` hosts. */
export interface Placed {
  hosts: number
  disksPerHost: number
  placementGroups: number
  width: number
}

/** The number of separate groups that have as many sets of `size` disks in one stripe as the placed stripes do. */
export function likeGroups({ hosts, disksPerHost, placementGroups, width }: Placed, size: number): number {
  const each = binomial(width, size)
  return distinctSets(binomial(hosts, size) * disksPerHost ** size, each, placementGroups) / each
}

/** Parts of one kind in a fatal set. */
export interface Parts {
  count: number
  perYear: number
  repairYears: number
}

/** How often a year every part of one set is down at once, to first order: Π(λT) × Σ(1 / T). */
export function allDownRate(kinds: Parts[]): number {
  let [down, endings] = [1, 0]
  for (const { count, perYear, repairYears } of kinds) {
    if (count === 0) continue
    down *= Math.min(1, perYear * repairYears) ** count
    endings += count / repairYears
  }
  return down * endings
}
