import { WINDOW } from './conventions'

/** The squared variation of service times for which the chain is solved: about that of positioning. */
export const CHAIN_VARIATION = 0.1
const STATES = 96
const [LOAD_STEPS, SHARE_STEPS] = [48, 8]

/** What reordering makes of a load, as multiples of the service time that a request has on an empty disk. */
export interface Reordered {
  service: number
  wait: number
}

const serviceAt = (waiting: number, exponent: number, gainShare: number) =>
  1 - gainShare + gainShare * Math.min(waiting, WINDOW) ** -exponent

/**
 * The chain of how many requests wait each time that the disk picks one, under Poisson arrivals. A gamma service time
 * makes the arrivals during it negative binomial. The queue falls by one at most, so each state follows from those below.
 */
function solve(load: number, exponent: number, gainShare: number): Reordered {
  const shape = 1 / CHAIN_VARIATION
  const rising = new Float64Array(STATES + 2)
  let [all, service, left] = [0, 0, 0]
  for (let waiting = 1; waiting <= STATES; waiting++) {
    const own = serviceAt(waiting, exponent, gainShare)
    const odds = (load * own) / (shape + load * own)
    const none = (1 - odds) ** shape
    const chance = waiting === 1 ? 1 : rising[waiting - 1] / none
    // More than `count` arrivals take the queue past `waiting − 1 + count`.
    for (let count = 1, term = none, more = 1 - none; waiting - 1 + count <= STATES && more > 1e-13; count++) {
      term *= (odds * (shape + count - 1)) / count
      more -= term
      rising[waiting - 1 + count] += chance * Math.max(0, more)
    }
    all += chance
    service += chance * own
    left += chance * (waiting - 1 + load * own)
  }
  return { service: service / all, wait: Math.max(0, left / all / load - service / all) }
}

const solved = new Map<number, Reordered>()

/** `load` is the disk time asked for if nothing were gained, and reordering shortens `gainShare` of it. */
export function reordered(load: number, exponent: number, gainShare: number): Reordered {
  const least = serviceAt(WINDOW, exponent, gainShare)
  if (load * least >= 1) return { service: least, wait: Infinity }
  // The grid is in the share of the most that the disk can take, and the wait is held without its pole.
  const at = (loadStep: number, shareStep: number): Reordered => {
    if (loadStep === 0) return { service: 1, wait: 0 }
    const key = (Math.round(exponent * 1000) * 64 + loadStep) * 16 + shareStep
    if (!solved.has(key)) {
      const [near, share] = [loadStep / LOAD_STEPS, shareStep / SHARE_STEPS]
      const { service, wait } = solve(near / serviceAt(WINDOW, exponent, share), exponent, share)
      solved.set(key, { service, wait: wait * (1 - near) })
    }
    return solved.get(key) as Reordered
  }
  const [x, y] = [Math.min(load * least * LOAD_STEPS, LOAD_STEPS - 1), gainShare * SHARE_STEPS]
  const [i, j] = [Math.min(Math.floor(x), LOAD_STEPS - 2), Math.min(Math.floor(y), SHARE_STEPS - 1)]
  const [a, b, c, d] = [at(i, j), at(i + 1, j), at(i, j + 1), at(i + 1, j + 1)]
  const mixed = (key: keyof Reordered) =>
    (a[key] + (b[key] - a[key]) * (x - i)) * (j + 1 - y) + (c[key] + (d[key] - c[key]) * (x - i)) * (y - j)
  return { service: Math.max(least, Math.min(mixed('service'), 1 / load)), wait: mixed('wait') / (1 - load * least) }
}

/** The share of a load that is left when the queue is always full. */
export const leastService = (exponent: number, gainShare: number): number => serviceAt(WINDOW, exponent, gainShare)
