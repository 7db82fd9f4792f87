import { formatBytes } from '../quantities/format'
import type { Drive } from '../project/drive'

/** Backblaze Drive Stats, all models, lifetime to March 2026: 20,212 failures in 529,968,464 drive-days. */
export const FLEET_AFR = 0.0139
export const MIN_FIELD_DRIVE_DAYS = 1e6
/** Backblaze annualises with 365 days, and our field rates must match the published ones. */
export const FIELD_DAYS_PER_YEAR = 365

export function driveName({ vendor, model, capacityBytes }: Drive): string {
  const size = /\d\s?[GT]B/.test(model) ? '' : formatBytes(capacityBytes)
  return [vendor, model, size].filter(Boolean).join(' ')
}

/** The failure rate that plans start from, and what it rests on. */
export function driveAfr(drive: Drive): { afr: number; basis: 'user' | 'field' | 'fleet' } {
  if (drive.afr !== null) return { afr: drive.afr, basis: 'user' }
  if (drive.fieldDriveDays < MIN_FIELD_DRIVE_DAYS) return { afr: FLEET_AFR, basis: 'fleet' }
  return { afr: (drive.fieldFailures / drive.fieldDriveDays) * FIELD_DAYS_PER_YEAR, basis: 'field' }
}

const USUAL_WARRANTY_YEARS = 5

/** How long a TB-a-year rating holds: for the warranty, or for the usual one where a drive has none. */
export const workloadRatingYears = (drive: Drive): number => drive.warrantyYears || USUAL_WARRANTY_YEARS

export const canSpinDown = (drive: Drive): boolean => drive.media === 'hdd' && drive.standbyWatts < drive.idleWatts

/** The standby time that repays a spin-down and a spin-up; null for a drive that gains nothing from standby. */
export function breakEvenSeconds(drive: Drive): number | null {
  if (!canSpinDown(drive)) return null
  const joules = drive.spinDownWatts * drive.spinDownSeconds + drive.spinUpWatts * drive.spinUpSeconds
  return joules / (drive.idleWatts - drive.standbyWatts)
}

export const estimatedFields = (drive: Drive): string[] =>
  Object.keys(drive.sources).filter((field) => drive.sources[field].kind === 'estimate')

/** The drive with another mean positioning time. The spindle turns as before, so the seek takes the change. */
export function withAccessTime(drive: Drive, seconds: number): Drive {
  const latencySeconds = drive.media === 'ssd' ? seconds : Math.min(seconds, drive.latencySeconds)
  return { ...drive, latencySeconds, seekSeconds: seconds - latencySeconds }
}

/** Such a drive takes only sequential writes, from software written for it. */
export const isHostManaged = (drive: Drive): boolean => /host.?managed/i.test(drive.recording)

/** The drives that a search tries unless it is told otherwise: those that any array can use, and that can be bought. */
export const isSearchedByDefault = (drive: Drive): boolean =>
  !drive.legacy && !drive.hypothetical && !isHostManaged(drive)

/** The distinct speeds below full speed, slowest first. */
export const lowSpeeds = (drive: Drive): number[] =>
  [...new Set(drive.speedLevelsRpm)].filter((rpm) => rpm < drive.rpm).sort((a, b) => a - b)
