import { layoutName } from '@shared/project/layouts'
import type { Scenario } from '@shared/project/scenario'
import type { Reading } from './reading'
import type { Candidate } from './screen'
import type { Observation } from './trial'

/** The estimate's error in queueing depends on how requests are cut up; its errors in cost and waking, on how disks rest. */
export function kinsOf({ layout, platform, placement, power, hotTier }: Scenario): {
  queueing: string
  resting: string
} {
  const arrangement = `${placement.kind} ${hotTier?.dataShare}`
  const isSimple = placement.kind === 'random' && !hotTier
  return {
    queueing: `${layoutName(layout)} ${platform.draidChildren} ${isSimple}`,
    resting: `${arrangement} ${power.policy}`
  }
}

/** What is too slow always on is too slow with any timers. */
function slowKinsOf(scenario: Scenario): string[] {
  const { queueing, resting } = kinsOf(scenario)
  const awake = `${queueing} ${scenario.hotTier?.dataShare}`
  return scenario.power.policy === 'always-on' ? [awake] : [awake, resting]
}

const CLEARLY_QUICKER = 0.6

/** Beyond the worst error seen, a kin is allowed a quarter of that error, and the noise of a run. */
const widened = (logError: number, noise: number) => logError + Math.abs(logError) / 4 + noise
const NOISE = { p99: 0.04, slowShare: 0.2, cost: 0.0005, miss: 0.02 }
/** Keeps the ratio of two small shares from saying much. */
const SMALL_SHARE = 0.002
/** A p99 that is further out than this has leapt over a spin-up, which the share of slow requests judges better. */
const LEAP = Math.log(2)

/** By how much estimates have been too gloomy, as logarithms. It starts with no trust, and learns from each simulation. */
export class EstimateErrors {
  private readonly p99 = new Map<string, number>()
  private readonly slowShare = new Map<string, number>()
  private readonly cost = new Map<string, number>()
  private readonly misses = new Map<string, number>()

  /** For each kin, the best estimated p99 of a design that no size made quick enough. */
  private readonly tooSlow = new Map<string, number>()

  constructor(private readonly p99Target: number | null) {}

  learn(scenario: Scenario, { estimated, simulated }: Observation): void {
    const { queueing, resting } = kinsOf(scenario)
    const note = (errors: Map<string, number>, kin: string, error: number) =>
      errors.set(kin, Math.max(errors.get(kin) ?? -Infinity, error || 0))
    const p99 = Math.log(estimated.p99Seconds / simulated.p99Seconds)
    // An overloaded run says nothing of the queues of one that is not.
    note(
      this.p99,
      queueing,
      !Number.isFinite(p99) ? 0 : scenario.power.policy === 'always-on' ? p99 : Math.max(0, Math.min(LEAP, p99))
    )
    note(this.slowShare, resting, Math.log((estimated.slowShare + SMALL_SHARE) / (simulated.slowShare + SMALL_SHARE)))
    note(this.cost, resting, Math.log(estimated.cost / simulated.cost))
    for (const [target, by] of Object.entries(estimated.misses)) {
      const error = Math.min(Math.abs(by - (simulated.misses[target as keyof Reading['misses']] ?? by)), 10)
      for (const kin of [resting, 'any']) note(this.misses, `${kin} ${target}`, error)
    }
  }

  learnTooSlow({ scenario, ladder }: Candidate): void {
    const kin = slowKinsOf(scenario).at(-1) as string
    this.tooSlow.set(kin, Math.min(this.tooSlow.get(kin) ?? Infinity, ladder[0].p99Seconds))
  }

  /** Whether its kin has failed the p99 target with an estimate that was no worse. That is likely to hold, but not sure. */
  isLikeOneTooSlow({ scenario, ladder }: Candidate): boolean {
    return slowKinsOf(scenario).some(
      (kin) => ladder[0].p99Seconds >= CLEARLY_QUICKER * (this.tooSlow.get(kin) ?? Infinity) && this.tooSlow.has(kin)
    )
  }

  /** The kins that a candidate's fate depends on, and that no simulation has spoken for. */
  unknownKins({ scenario, ladder }: Candidate): string[] {
    const { queueing, resting } = kinsOf(scenario)
    const isSlow = ladder[0].p99Seconds > (this.p99Target ?? Infinity)
    return [...(this.cost.has(resting) ? [] : [resting]), ...(isSlow && !this.p99.has(queueing) ? [queueing] : [])]
  }

  /** Whether a candidate may meet the targets other than the p99, at any size on its ladder. */
  mayMeet({ scenario, ladder }: Candidate): boolean {
    const { resting } = kinsOf(scenario)
    return Object.keys(ladder[0].misses).every((target) => {
      const error = this.misses.get(`${resting} ${target}`) ?? this.misses.get(`any ${target}`) ?? Infinity
      return ladder.some(({ misses }) => (misses[target as keyof Reading['misses']] ?? 0) <= 2 * error + NOISE.miss)
    })
  }

  /** The least that a candidate may cost at a size that meets the p99 target, if its estimate is as wrong as any of its kin's. */
  leastCost(candidate: Candidate): number {
    const { scenario, ladder, leastCost, goesOn } = candidate
    const { queueing, resting } = kinsOf(scenario)
    const [p99Error, shareError, costError] = [
      this.p99.get(queueing),
      this.slowShare.get(resting),
      this.cost.get(resting)
    ]
    if (costError === undefined) return leastCost
    const excess = ({ p99Seconds, slowShare }: Reading) => {
      if (this.p99Target === null || p99Error === undefined || p99Seconds <= this.p99Target) return 0
      const byTime = Math.log(p99Seconds / this.p99Target) - widened(p99Error, NOISE.p99)
      if (scenario.power.policy === 'always-on') return byTime
      return Math.min(
        byTime,
        Math.log((slowShare + SMALL_SHARE) / (0.01 + SMALL_SHARE)) - widened(shareError ?? Infinity, NOISE.slowShare)
      )
    }
    const rung = ladder.findIndex((reading) => excess(reading) <= 0)
    if (rung < 0 && !goesOn) return Infinity
    const [below, above] = rung < 0 ? [ladder[ladder.length - 1], null] : [ladder[Math.max(0, rung - 1)], ladder[rung]]
    // The p99 falls fastest at first, so the target is met sooner than a straight line between two rungs says.
    const way = above && above !== below ? excess(below) / (excess(below) - excess(above)) / 2 || 0 : 0
    const cost = below.cost + way * ((above ?? below).cost - below.cost)
    return Math.max(leastCost, cost / Math.exp(widened(costError, NOISE.cost)))
  }

  /** The same without regard to any target. */
  leastBaseCost({ scenario, ladder, leastCost }: Candidate): number {
    const error = this.cost.get(kinsOf(scenario).resting)
    return error === undefined
      ? leastCost
      : Math.max(leastCost, ladder[0].cost / Math.exp(2 * Math.abs(error) + 10 * NOISE.cost))
  }
}
