import { InputError } from '@shared/basics/errors'
import { extended } from '@shared/basics/objects'
import { Random } from '../../workload/random'
import { LEAST_RATE, NO_LOSSES, Z_95, chanceOfAny, rebuildsAtOnce, totalRate, type LossRates } from '../group'
import { quickMarkovRates } from '../markov'
import { GroupState, type AgeingGroup } from './group-state'

/** Losses a year of one group, with the 95% interval of their total. */
export interface Estimate extends LossRates {
  low: number
  high: number
  /** No loss was seen, so the rates are the upper end of the interval. */
  upperBoundOnly: boolean
  /** The same, of the loss of a group. */
  groupBoundOnly: boolean
  trials: number
}

/** One run, which ends each trial at its first loss. */
type FirstLoss = Omit<Estimate, 'diskFailures' | 'groupBoundOnly'>

export interface Effort {
  /** Exactly this many trials. Without it, they go on until the interval is within 1% or the work is used up. */
  trials?: number
  /** In disks looked at; a million take under a tenth of a second. */
  work: number
}

const AIM = 0.01
const LEAST_TRIALS = 2000
/** A group so overwhelmed that it is neither whole nor lost after this many events is started afresh. */
const MAX_EVENTS = 5000
/** About a minute. */
const MAX_WORK = 5e8
const NO_LOSS: FirstLoss = { ...NO_LOSSES, low: 0, high: 0, upperBoundOnly: false, trials: 0 }

/** The 95% bound on the expected count of an event that `trials` trials did not show: about 3 / trials. */
const unseenBound = (trials: number): number => -Math.log(0.05) / trials

function upperBound(high: number, trials: number): FirstLoss {
  return { either: high, readErrors: 0, low: 0, high, upperBoundOnly: true, trials }
}

/** Judges by the first trials, so that the refusal comes at once. */
function refuseIfTooLong(work: number, done: number, trials: number): void {
  if (work > MAX_WORK / 200 && (work / (done + 1)) * trials > MAX_WORK)
    throw new InputError(
      'These trials would take many minutes. Ask for fewer, or use importance sampling or the chain.'
    )
}

/** Plain Monte Carlo: each trial is one group's whole time in service. The interval is Wilson's. */
function plainRun(group: AgeingGroup, seed: number, trials: number): FirstLoss {
  if (group.afr === 0) return NO_LOSS
  const state = new GroupState(group, new Random(seed))
  const seen = { diskFailures: 0, readErrors: 0 }
  for (let trial = 0; trial < trials; trial++) {
    state.reset(0)
    for (let clock = 0; clock <= group.years;) {
      const { time, loss } = state.step()
      clock += time
      refuseIfTooLong(state.work, trial, trials)
      if (!loss) continue
      if (clock <= group.years) seen[loss]++
      break
    }
  }
  const losses = seen.diskFailures + seen.readErrors
  if (losses === 0) return upperBound(unseenBound(trials) / group.years, trials)
  const rateAt = (share: number) => -Math.log1p(-Math.min(share, 1 - Number.EPSILON)) / group.years
  // Half a trial short of certainty keeps the rate finite when every trial lost data.
  const rate = rateAt(Math.min(losses, trials - 0.5) / trials)
  const centre = losses + Z_95 ** 2 / 2
  const spread = Z_95 * Math.sqrt((losses * (trials - losses)) / trials + Z_95 ** 2 / 4)
  const [low, high] = [centre - spread, centre + spread].map((count) => rateAt(count / (trials + Z_95 ** 2)))
  const readErrors = (rate * seen.readErrors) / losses
  return { either: rate, readErrors, low, high, upperBoundOnly: false, trials }
}

/**
 * For each count of failed disks, how often to force another failure before the next repair: as often as the paths to
 * loss do in the like chain. The weights undo the forcing, so a poor guide widens the interval but biases nothing.
 */
function forcingOdds(group: AgeingGroup): Float64Array {
  const { data, parity, errorsPerRebuild, latentErrorsPerYear, scrubYears, ageYears, years } = group
  const latent = (latentErrorsPerYear * data * Math.min(scrubYears ?? Infinity, 2 * ageYears + years)) / 2
  const lossFirst = new Float64Array(parity + 1)
  quickMarkovRates({ ...group, afr: group.afr * group.batchFactor }, chanceOfAny(errorsPerRebuild + latent), lossFirst)
  const odds = new Float64Array(parity + 1)
  for (let failed = 1, below = 0; failed <= parity; failed++) {
    const here = lossFirst[failed] + (1 - lossFirst[failed]) * below
    const repairs = rebuildsAtOnce(group, failed) / group.rebuildYears
    const repairFirst = repairs / (repairs + (data + parity - failed) * group.afr * group.batchFactor)
    const guide = here > 0 ? 1 - (repairFirst * below) / here : 1
    // Repairing the only failed disk ends the spell without loss, so that path needs no samples.
    odds[failed] = failed === 1 ? 1 : 0.025 + 0.95 * guide
    below = here
  }
  return odds
}

/** Draws the time to a forced failure, from a law near that of the paths to loss, and gives its density. */
function forcedTime({ group, random, rebuilds }: GroupState, hazard: number): [time: number, density: number] {
  const shape = group.repairShape
  if (shape < 1) {
    // Such repairs have a long tail, and the proposal must have a longer one.
    const rate = hazard + (shape * rebuilds) / group.rebuildYears
    const u = random.next()
    return [(1 / u - 1) / rate, rate * u * u]
  }
  // The steadier the repairs, the more the remaining failures must crowd into one of them.
  const rate = hazard + (rebuilds / shape + (1 - 1 / shape) * group.parity) / group.rebuildYears
  const exposure = random.exponential()
  return [exposure / rate, rate * Math.exp(-exposure)]
}

/** The chance, by cause, that the spell which starts with a failure now ends in loss. */
function forcedSpell(state: GroupState, odds: Float64Array) {
  const chance = { diskFailures: 0, readErrors: 0 }
  let weight = 1
  const fail = (hazard: number) => {
    const unreadable = state.fail(state.drawFailing(hazard))
    chance.readErrors += weight * unreadable
    weight *= 1 - unreadable
  }
  fail(state.failureHazard())
  for (let event = 0; event < MAX_EVENTS && weight > 0 && !state.tooManyFailed; event++) {
    const forcing = odds[state.failed]
    if (state.random.next() < forcing) {
      const [time, density] = forcedTime(state, Math.min(state.failureHazard(), 1e3 / state.group.rebuildYears))
      weight *= state.endure(time, true) / (forcing * density)
      const hazard = state.failureHazard()
      weight *= hazard
      fail(hazard)
    } else {
      const { time, index } = state.nextRepair()
      weight *= state.endure(time, false) / (1 - forcing)
      state.repair(index)
    }
  }
  if (state.tooManyFailed) chance.diskFailures = weight
  return chance
}

/** How long the spell which starts with a failure now really lasts. */
function spellYears(state: GroupState): number {
  let years = 0
  let lost = state.random.next() < state.fail(state.drawFailing(state.failureHazard())) || state.tooManyFailed
  for (let event = 0; event < MAX_EVENTS && !lost && state.failed > 0; event++) {
    const { time, loss } = state.step()
    years += time
    lost = loss !== null
  }
  return years
}

class Mean {
  private count = 0
  private squares = 0
  value = 0

  add(sample: number): void {
    const step = sample - this.value
    this.value += step / ++this.count
    this.squares += step * (sample - this.value)
  }

  get error(): number {
    return Math.sqrt(this.squares / Math.max(1, this.count - 1) / this.count)
  }
}

/**
 * Importance sampling. Data is lost only in a spell between a first failure and the return to full health. Each trial
 * picks a moment of the service life and steers a spell from it toward loss. Then
 * losses a year = spells a healthy year × the chance of loss / (1 + years in spells for each healthy year).
 * A group so wide and slow that some disk is nearly always down may yield only an upper bound, and with a Weibull
 * shape below 0.5 the interval is only a rough guide.
 */
function sampledRun(group: AgeingGroup, seed: number, effort: Effort): FirstLoss {
  if (group.afr === 0) return NO_LOSS
  const state = new GroupState(group, new Random(seed))
  const odds = forcingOdds(group)
  // Samples are held as multiples of the chain's rate, because their squares would underflow.
  const unit = totalRate(quickMarkovRates(group))
  // A hazard that falls with age is greatest at the start, so moments are drawn more densely there.
  const stretch = group.ageYears === 0 ? 1 / Math.min(1, group.lifetime.shape) : 1
  const [losses, readErrors, degraded, spells] = [new Mean(), new Mean(), new Mean(), new Mean()]
  const relativeError = () => Z_95 * Math.hypot(losses.error / losses.value, degraded.error / (1 + degraded.value))
  const isDone = (trials: number) =>
    effort.trials === undefined
      ? (trials >= 30 && state.work > effort.work) || (trials >= LEAST_TRIALS && relativeError() < AIM)
      : trials >= effort.trials
  let trials = 0
  for (; !isDone(trials); trials++) {
    if (effort.trials) refuseIfTooLong(state.work, trials, effort.trials)
    const u = state.random.next()
    const moment = stretch === 1 ? u : u ** stretch
    state.reset(group.years * moment)
    const rate = (state.failureHazard() * stretch * moment) / u
    const disks = state.saved()
    const chance = forcedSpell(state, odds)
    spells.add(rate)
    losses.add(rate * ((chance.diskFailures + chance.readErrors) / unit))
    readErrors.add(rate * (chance.readErrors / unit))
    state.restore(disks)
    degraded.add(rate * spellYears(state))
  }
  if (!(losses.value > 0)) return upperBound(spells.value * unseenBound(trials), trials)
  const scale = unit / (1 + degraded.value)
  const rate = Math.max(losses.value * scale, LEAST_RATE)
  const unreadable = Math.min(readErrors.value * scale, rate)
  // Symmetric in the logarithm, as a rate is never negative, and widened for paths too rare to have been drawn.
  const spread = Math.exp(relativeError() + unseenBound(trials))
  return {
    either: rate,
    readErrors: unreadable,
    low: rate / spread,
    high: rate * spread,
    upperBoundOnly: false,
    trials
  }
}

/** A read error does not end a rebuild, so the loss of a group comes from a run without any. */
function byCause(group: AgeingGroup, run: (group: AgeingGroup) => FirstLoss): Estimate {
  const first = run(group)
  const hasErrors = group.parity > 0 && (group.errorsPerRebuild > 0 || group.latentErrorsPerYear > 0)
  const alone = hasErrors ? run(extended(group, { errorsPerRebuild: 0, latentErrorsPerYear: 0 })) : first
  const readErrors = hasErrors && first.upperBoundOnly ? first.either : first.readErrors
  return { ...first, readErrors, diskFailures: alone.either, groupBoundOnly: alone.upperBoundOnly }
}

export const plainEstimate = (group: AgeingGroup, seed: number, trials: number): Estimate =>
  byCause(group, (each) => plainRun(each, seed, trials))

export const sampledEstimate = (group: AgeingGroup, seed: number, effort: Effort): Estimate =>
  byCause(group, (each) => sampledRun(each, seed, effort))
