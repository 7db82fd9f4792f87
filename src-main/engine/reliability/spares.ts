const SPARES_CONFIDENCE = 0.99
const NORMAL_QUANTILE = 2.326348

/** The 99th percentile of a Poisson count of failures. */
export function sparesFor99(expectedFailures: number): number {
  const mean = expectedFailures
  // Past this, exp(−mean) nears underflow, and the Cornish-Fisher expansion is right to the disk.
  if (mean > 600) return Math.ceil(mean + NORMAL_QUANTILE * Math.sqrt(mean) + (NORMAL_QUANTILE ** 2 - 1) / 6 - 0.5)
  let spares = 0
  for (let term = Math.exp(-mean), covered = term; covered < SPARES_CONFIDENCE; covered += term) term *= mean / ++spares
  return spares
}

/** How long a failed disk waits for a spare. */
export interface SpareWait {
  /** The longest wait: the time that it takes to replace a spare. */
  leadYears: number
  /** That there is any wait. */
  chance: number
  /** Entry j is the mean of (wait / lead time)^j. */
  moments: number[]
}

export const NO_WAIT: SpareWait = { leadYears: 0, chance: 0, moments: [1, 0] }

/**
 * Each spare that is taken is ordered again at once. A failure that finds n orders open, with n ≥ stock, waits for the
 * (n − stock + 1)th of them. Their arrivals are uniform over the lead time, so that wait follows a beta law.
 */
export function spareWait(stock: number, failuresPerYear: number, leadYears: number, order: number): SpareWait {
  if (leadYears === 0) return NO_WAIT
  const mean = failuresPerYear * leadYears
  const moments = [0, 0]
  while (moments.length <= order) moments.push(0)
  let total = 0
  // Poisson weights up to a factor, from where they start to matter.
  let open = Math.max(0, Math.floor(mean - 8 * Math.sqrt(mean)))
  for (let weight = 1; open <= mean || weight > 1e-9 * total; weight *= mean / ++open) {
    total += weight
    for (let j = 0, term = weight; open >= stock && j < moments.length; j++) {
      moments[j] += term
      term *= (open - stock + 1 + j) / (open + 1 + j)
    }
  }
  const chance = moments[0] / total
  for (let j = 0; j < moments.length; j++) moments[j] = j === 0 ? 1 : moments[j] / total
  return chance > 0 ? { leadYears, chance, moments } : NO_WAIT
}

export const meanWaitYears = ({ leadYears, moments }: SpareWait): number => leadYears * moments[1]

/** The mean of (years + wait)^order, as a multiple of (years + the longest wait)^order. */
function meanPower(years: number, { leadYears, moments }: SpareWait, order: number): number {
  const waiting = leadYears / (years + leadYears)
  let power = 0
  for (let j = 0, term = 1; j <= order; j++) {
    power = power * (1 - waiting) + term * moments[j]
    term *= (waiting * (order - j)) / (j + 1)
  }
  return power
}

/**
 * The steady repair time that is as risky as `years` plus the wait, where `order` more disks must fail within it. The
 * risk goes with that power of the time, so a rare long wait counts for more than its mean.
 */
export function riskYears(years: number, wait: SpareWait, order: number): number {
  if (wait.leadYears === 0 || order === 0) return years
  const power = meanPower(years, wait, order)
  const root =
    order === 1
      ? power
      : order === 2
        ? Math.sqrt(power)
        : order === 3
          ? Math.cbrt(power)
          : Math.exp(Math.log(power) / order)
  return Math.max(years, (years + wait.leadYears) * root)
}

/** A stripe is lost with one failed disk fewer than a group, so `steadyYears` overstates its risk. This undoes that. */
export function stripeCorrection(years: number, wait: SpareWait, order: number, steadyYears: number): number {
  if (wait.leadYears === 0 || order <= 1) return 1
  const ratio = meanPower(years, wait, order - 1) / meanPower(years, wait, order)
  return Math.min(1, (ratio * steadyYears) / (years + wait.leadYears)) || 1
}
