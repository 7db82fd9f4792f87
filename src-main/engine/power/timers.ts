import { extended } from '@shared/basics/objects'
import { breakEvenSeconds } from '@shared/drives/drive-facts'
import type { Drive } from '@shared/project/drive'
import type { Power } from '@shared/project/scenario'
import { DAY } from '@shared/quantities/units'
import type { Ledger } from '../disk/ledger'
import { Queues, type Governor, type Tally } from '../disk/queues'
import { idleBMode, idleCMode, standbyMode, type Mode } from './modes'
import { IdlePeriod, type Policy, type PolicyFactory } from './policy'
import { Stagger } from './stagger'
import { IDLE, SPIN_DOWN, SPIN_UP, STANDBY } from '../disk/states'

/** A mode, entered after this much idle time. Only the last step takes time to enter. */
interface Step extends Mode {
  afterSeconds: number
}

/** The kernel runs the timers. This staggers and draws its spin-ups, and writes the ledger from its tally at the end. */
class TimerGovernor implements Governor {
  constructor(
    readonly steps: Step[],
    private readonly idleWatts: number,
    private readonly ledger: Ledger,
    private readonly stagger: Stagger
  ) {}

  follows(disk: number): boolean {
    return this.stagger.isOn || this.ledger.isWatched(disk)
  }

  leave(disk: number, deepest: number, idleSince: number, earliest: number): number {
    const leaves = this.steps[deepest].state === STANDBY ? this.stagger.start(disk, earliest) : earliest
    if (this.ledger.isWatched(disk)) this.draw(disk, deepest, idleSince, leaves)
    return leaves
  }

  finish(disk: number, idleSince: number, tally: Tally): void {
    const { ledger, steps } = this
    steps.forEach((step, deepest) => {
      const [gaps, seconds] = tally(deepest)
      if (gaps === 0) return
      this.descend(deepest, (state, from, to, watts) => ledger.totals.add(state, gaps * (to - from), watts))
      ledger.totals.add(step.state, seconds, step.watts)
      ledger.totals.add(SPIN_UP, gaps * step.leaveSeconds, step.leaveWatts)
      ledger.unloads[disk] += gaps
      if (step.state !== STANDBY) return
      ledger.spinUps[disk] += gaps
      ledger.asleepSeconds[disk] += seconds
    })

    // The last gap runs all the way down, and the ledger cuts it off at the end.
    const last = steps.at(-1)
    if (!last) return void ledger.book(disk, IDLE, idleSince, ledger.end, this.idleWatts)
    const entered = idleSince + last.afterSeconds + last.enterSeconds
    this.descend(steps.length - 1, (state, from, to, watts) =>
      ledger.book(disk, state, idleSince + from, idleSince + to, watts)
    )
    ledger.book(disk, last.state, entered, ledger.end, last.watts)
    if (last.state === STANDBY) ledger.asleepSeconds[disk] += Math.max(0, ledger.end - entered)
  }

  /** The states on the way down to a step, with their times from the start of the gap. */
  private descend(deepest: number, pass: (state: number, from: number, to: number, watts: number) => void): void {
    const { steps } = this
    pass(IDLE, 0, steps[0].afterSeconds, this.idleWatts)
    for (let i = 0; i < deepest; i++)
      pass(steps[i].state, steps[i].afterSeconds, steps[i + 1].afterSeconds, steps[i].watts)
    const { afterSeconds, enterSeconds, enterWatts } = steps[deepest]
    pass(SPIN_DOWN, afterSeconds, afterSeconds + enterSeconds, enterWatts)
  }

  private draw(disk: number, deepest: number, idleSince: number, leaves: number): void {
    const { ledger } = this
    const { state, afterSeconds, enterSeconds, leaveSeconds } = this.steps[deepest]
    this.descend(deepest, (passed, from, to) => ledger.draw(disk, passed, idleSince + from, idleSince + to))
    ledger.draw(disk, state, idleSince + afterSeconds + enterSeconds, leaves)
    ledger.draw(disk, SPIN_UP, leaves, leaves + leaveSeconds)
  }
}

/** The mean and mean square of what is left of a spin-down when the next request arrives. */
function remainder(rate: number, down: number): [r1: number, r2: number] {
  const x = rate * down
  // The exact forms cancel to nothing at low rates, where the series is good to twelve digits.
  if (x < 1e-4) return [down * x * (1 / 2 - x / 6 + (x * x) / 24), down * down * x * (1 / 3 - x / 12 + (x * x) / 60)]
  const r1 = down + Math.expm1(-x) / rate
  return [r1, down * down - (2 * r1) / rate]
}

/** Requests come at random, and polls at even intervals, so no gap is longer than the time between two polls. */
function idlePeriod(steps: Step[], idleWatts: number, requestRate: number, pollRate: number): IdlePeriod {
  const rate = requestRate + pollRate
  const unpolled = (seconds: number) => (pollRate > 0 ? Math.max(0, 1 - seconds * pollRate) : 1)
  const longerThan = (seconds: number) =>
    unpolled(seconds) > 0 ? (Math.exp(-requestRate * seconds) * (requestRate * unpolled(seconds) + pollRate)) / rate : 0
  /** The mean time that a gap spends between two of its ages. */
  const between = (from: number, to: number) =>
    (Math.exp(-requestRate * from) *
      (unpolled(from) - unpolled(to) - Math.expm1(-requestRate * (to - from)) * unpolled(to))) /
    rate
  const period = new IdlePeriod()
  const first = steps[0]?.afterSeconds ?? Infinity
  period.add(IDLE, between(0, first), idleWatts)
  period.unloads = longerThan(first)
  steps.forEach((step, i) => {
    const { afterSeconds, enterSeconds: down, leaveSeconds: up } = step
    const until = steps[i + 1]?.afterSeconds ?? Infinity
    const q = longerThan(afterSeconds) - longerThan(until)
    const e = Math.exp(-requestRate * down)
    const [r1, r2] = remainder(requestRate, down)
    period.add(SPIN_DOWN, q * down, step.enterWatts)
    period.add(step.state, between(afterSeconds + down, until), step.watts)
    period.add(SPIN_UP, q * up, step.leaveWatts)
    period.d1 += q * (up + r1)
    period.d2 += q * (up * up + 2 * up * r1 + r2)
    period.delays.push({ probability: q * e, from: up, to: up })
    if (down > 0) period.delays.push({ probability: q * (1 - e), from: up, to: up + down })
    if (step.state === STANDBY) period.spinUps = q
  })
  return period
}

/** `timers` run from the shallowest mode to the deepest; one that a deeper mode overtakes never fires. */
function timerPolicy(drive: Drive, power: Power, timers: [Mode | null, number | null][]): Policy {
  const steps = timers
    .flatMap(([mode, afterSeconds]) => (mode && afterSeconds !== null ? [extended(mode, { afterSeconds })] : []))
    .filter((step, i, all) => all.slice(i + 1).every((deeper) => deeper.afterSeconds > step.afterSeconds))
  return {
    servingDrive: drive,
    timeoutSeconds: steps.find((step) => step.state === STANDBY)?.afterSeconds ?? null,
    exact: steps.length === 0 || (power.wakeUpsPerDay === 0 && power.staggerSeconds === 0),
    quietSeconds: steps[0]?.afterSeconds ?? Infinity,
    idlePeriod: (rate) => idlePeriod(steps, drive.idleWatts, rate, power.wakeUpsPerDay / DAY),
    start(around, width) {
      const stagger = new Stagger(power.staggerSeconds, around.ledger.disks, width)
      return new Queues(drive, new TimerGovernor(steps, drive.idleWatts, around.ledger, stagger), around)
    }
  }
}

export const alwaysOn: PolicyFactory = (drive, power) => timerPolicy(drive, power, [])

export const timeout: PolicyFactory = (drive, power) =>
  timerPolicy(drive, power, [[standbyMode(drive), power.timeoutSeconds ?? breakEvenSeconds(drive)]])

export const epc: PolicyFactory = (drive, power) =>
  timerPolicy(drive, power, [
    [idleBMode(drive), power.idleBSeconds],
    [idleCMode(drive), power.idleCSeconds],
    [standbyMode(drive), power.standbySeconds]
  ])
