import { POWER_STATE_IDS } from '@shared/results/plan'

const STATE_COUNT = POWER_STATE_IDS.length
export const ACTIVE = POWER_STATE_IDS.indexOf('active')
export const SEEK = POWER_STATE_IDS.indexOf('seek')
export const IDLE = POWER_STATE_IDS.indexOf('idle')
export const IDLE_B = POWER_STATE_IDS.indexOf('idleB')
export const IDLE_C = POWER_STATE_IDS.indexOf('idleC')
export const LOW_SPEED = POWER_STATE_IDS.indexOf('lowSpeed')
export const SPIN_DOWN = POWER_STATE_IDS.indexOf('spinDown')
export const STANDBY = POWER_STATE_IDS.indexOf('standby')
export const SPIN_UP = POWER_STATE_IDS.indexOf('spinUp')

/** It has held a fraction, so V8 need not convert each copy when the first is added. */
const ZEROS = POWER_STATE_IDS.map(() => 0.5).fill(0)

/** Time and energy in each power state. */
export class StateTotals {
  // Plain arrays: a search makes millions of these, and typed arrays of this size live outside the heap.
  readonly seconds = ZEROS.slice()
  readonly joules = ZEROS.slice()

  add(state: number, seconds: number, watts: number): void {
    this.seconds[state] += seconds
    this.joules[state] += seconds * watts
  }

  scale(state: number, factor: number): void {
    this.seconds[state] *= factor
    this.joules[state] *= factor
  }

  merge(other: StateTotals, weight: number): void {
    for (let state = 0; state < STATE_COUNT; state++) {
      this.seconds[state] += other.seconds[state] * weight
      this.joules[state] += other.joules[state] * weight
    }
  }
}
