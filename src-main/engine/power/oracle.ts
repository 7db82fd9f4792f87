import { driveName, lowSpeeds } from '@shared/drives/drive-facts'
import { InputError } from '@shared/basics/errors'
import type { Drive } from '@shared/project/drive'
import type { Power } from '@shared/project/scenario'
import { DAY } from '@shared/quantities/units'
import type { Ledger } from '../disk/ledger'
import { Queues, type Governor } from '../disk/queues'
import { idleBMode, idleCMode, lowSpeedMode, standbyMode, type Mode } from './modes'
import { IdlePeriod, type Policy, type PolicyFactory } from './policy'
import { IDLE, LOW_SPEED, SPIN_DOWN, SPIN_UP, STANDBY } from '../disk/states'

const transitSeconds = (mode: Mode) => mode.enterSeconds + mode.leaveSeconds

const joulesOfGap = (mode: Mode, gap: number) =>
  mode.enterSeconds * mode.enterWatts +
  mode.leaveSeconds * mode.leaveWatts +
  Math.max(0, gap - transitSeconds(mode)) * mode.watts

/** With no request to come there is no waking, and the run may end during the way down. */
const joulesOfLastGap = (mode: Mode, gap: number) =>
  Math.min(gap, mode.enterSeconds) * mode.enterWatts + Math.max(0, gap - mode.enterSeconds) * mode.watts

/** Knows how long each gap will be, and spends it in the cheapest mode, waking just in time. */
class Oracle {
  constructor(
    readonly modes: Mode[],
    readonly idleWatts: number,
    /** Whether it may delay a request when that saves energy, as a true lower bound must. */
    private readonly mayDelay: boolean
  ) {}

  choose(gap: number, joulesOf = joulesOfGap): Mode | null {
    let best: Mode | null = null
    let least = gap * this.idleWatts
    for (const mode of this.modes) {
      const joules = joulesOf(mode, gap)
      if (joules >= least || (!this.mayDelay && gap < transitSeconds(mode))) continue
      best = mode
      least = joules
    }
    return best
  }

  /** Sums over gaps in narrow slices of the exponential distribution. */
  idlePeriod(rate: number): IdlePeriod {
    const period = new IdlePeriod()
    for (let from = 0, to = 1e-3; from < 40; from = to, to *= 1.03) {
      const share = Math.exp(-from) - Math.exp(-to)
      const gap = ((from + 1) * Math.exp(-from) - (to + 1) * Math.exp(-to)) / share / rate
      const mode = this.choose(gap)
      if (!mode) {
        period.add(IDLE, share * gap, this.idleWatts)
        continue
      }
      const late = Math.max(0, transitSeconds(mode) - gap)
      period.add(SPIN_DOWN, share * mode.enterSeconds, mode.enterWatts)
      period.add(mode.state, share * (gap + late - transitSeconds(mode)), mode.watts)
      period.add(SPIN_UP, share * mode.leaveSeconds, mode.leaveWatts)
      period.d1 += share * late
      period.d2 += share * late * late
      if (mode.state === STANDBY) period.spinUps += share
      if (mode.state !== LOW_SPEED) period.unloads += share
    }
    return period
  }
}

class OracleGovernor implements Governor {
  /** A timer that fires at once and costs nothing, so that every gap comes here. */
  readonly steps = [{ afterSeconds: 0, enterSeconds: 0, leaveSeconds: 0 }]

  constructor(
    private readonly oracle: Oracle,
    private readonly ledger: Ledger
  ) {}

  follows(): boolean {
    return true
  }

  leave(disk: number, _step: number, idleSince: number, arrival: number): number {
    const { ledger, oracle } = this
    const mode = oracle.choose(arrival - idleSince)
    if (!mode) return ledger.book(disk, IDLE, idleSince, arrival, oracle.idleWatts)
    const leaves = this.rest(disk, mode, idleSince, arrival - mode.leaveSeconds)
    if (mode.state === STANDBY) ledger.spinUps[disk]++
    if (mode.state !== LOW_SPEED) ledger.unloads[disk]++
    return ledger.book(disk, SPIN_UP, leaves, leaves + mode.leaveSeconds, mode.leaveWatts)
  }

  finish(disk: number, idleSince: number): void {
    const { ledger, oracle } = this
    const mode = oracle.choose(ledger.end - idleSince, joulesOfLastGap)
    if (mode) this.rest(disk, mode, idleSince, ledger.end)
    else ledger.book(disk, IDLE, idleSince, ledger.end, oracle.idleWatts)
  }

  private rest(disk: number, mode: Mode, from: number, until: number): number {
    const { ledger } = this
    const entered = ledger.book(disk, SPIN_DOWN, from, from + mode.enterSeconds, mode.enterWatts)
    const leaves = ledger.book(disk, mode.state, entered, Math.max(entered, until), mode.watts)
    if (mode.state === STANDBY) ledger.asleepSeconds[disk] += leaves - entered
    return leaves
  }
}

function oraclePolicy(drive: Drive, power: Power, modes: (Mode | null)[], mayDelay: boolean): Policy {
  const offered = modes.filter((mode): mode is Mode => mode !== null)
  const oracle = new Oracle(offered, drive.idleWatts, mayDelay)
  return {
    servingDrive: drive,
    timeoutSeconds: null,
    exact: false,
    quietSeconds: 0,
    idlePeriod: (rate) => oracle.idlePeriod(rate + power.wakeUpsPerDay / DAY),
    start: (around) => new Queues(drive, new OracleGovernor(oracle, around.ledger), around)
  }
}

const lowSpeedModes = (drive: Drive) => lowSpeeds(drive).map((rpm) => lowSpeedMode(drive, rpm))

export const clairvoyant: PolicyFactory = (drive, power) =>
  oraclePolicy(drive, power, [idleBMode(drive), idleCMode(drive), ...lowSpeedModes(drive), standbyMode(drive)], true)

/** DRPM (Gurumurthi et al., 2003) slows the spindle in each gap, and never stops it. */
export const drpm: PolicyFactory = (drive, power) => {
  if (lowSpeeds(drive).length === 0)
    throw new InputError(`DRPM needs a multi-speed drive, and the ${driveName(drive)} declares no speed levels.`)
  return oraclePolicy(drive, power, lowSpeedModes(drive), false)
}
