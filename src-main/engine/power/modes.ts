import type { Drive } from '@shared/project/drive'
import { IDLE_B, IDLE_C, LOW_SPEED, STANDBY } from '../disk/states'

/** A way to spend idle time at less than idle power. */
export interface Mode {
  state: number
  watts: number
  enterSeconds: number
  enterWatts: number
  leaveSeconds: number
  leaveWatts: number
}

export const standbyMode = (drive: Drive): Mode => ({
  state: STANDBY,
  watts: drive.standbyWatts,
  enterSeconds: drive.spinDownSeconds,
  enterWatts: drive.spinDownWatts,
  leaveSeconds: drive.spinUpSeconds,
  leaveWatts: drive.spinUpWatts
})

const epcMode = (state: number, watts: number | null, leaveSeconds: number, leaveWatts: number): Mode | null =>
  watts === null ? null : { state, watts, enterSeconds: 0, enterWatts: 0, leaveSeconds, leaveWatts }

// Makers state no recovery power. Loading the heads is taken as a seek, and regaining speed as a spin-up.
export const idleBMode = (drive: Drive) =>
  epcMode(IDLE_B, drive.idleBWatts, drive.idleBRecoverySeconds, drive.seekWatts)
export const idleCMode = (drive: Drive) =>
  epcMode(IDLE_C, drive.idleCWatts, drive.idleCRecoverySeconds, drive.spinUpWatts)

/**
 * A multi-speed drive as it behaves at `rpm`. These are assumptions: power above standby goes with rpm², rotation and
 * transfer time with 1/rpm, and a transition's time and energy with the change in rpm.
 */
export function atSpeed(drive: Drive, rpm: number): Drive {
  const share = rpm / drive.rpm
  const watts = (full: number) => drive.standbyWatts + (full - drive.standbyWatts) * share ** 2
  return {
    ...drive,
    rpm,
    latencySeconds: drive.latencySeconds / share,
    bytesPerSecond: drive.bytesPerSecond * share,
    activeWatts: watts(drive.activeWatts),
    seekWatts: watts(drive.seekWatts),
    idleWatts: watts(drive.idleWatts),
    spinUpSeconds: drive.spinUpSeconds * share,
    spinDownSeconds: drive.spinDownSeconds * share
  }
}

export function lowSpeedMode(drive: Drive, rpm: number): Mode {
  const change = 1 - rpm / drive.rpm
  return {
    ...standbyMode(drive),
    state: LOW_SPEED,
    watts: atSpeed(drive, rpm).idleWatts,
    enterSeconds: drive.spinDownSeconds * change,
    leaveSeconds: drive.spinUpSeconds * change
  }
}
