import { driveName } from '@shared/drives/drive-facts'
import { formatPercent, formatSeconds } from '@shared/quantities/format'
import { layoutName } from '@shared/project/layouts'
import type { Drive } from '@shared/project/drive'
import { driveById } from '@shared/project/project'
import { PLACEMENTS, SCHEMES, type Power, type Scenario } from '@shared/project/scenario'
import { policyFor } from '../power/registry'

function policyName(drive: Drive, power: Power): string {
  if (drive.media !== 'hdd' || power.policy === 'always-on') return 'always on'
  if (power.policy === 'predictor') return `${power.speeds}-speed ${SCHEMES[power.scheme].toLowerCase()} predictor`
  if (power.policy === 'drpm') return 'DRPM'
  if (power.policy === 'clairvoyant') return 'clairvoyant spin-down'
  const { timeoutSeconds } = policyFor(drive, power)
  const after = (name: string, watts: number | null, seconds: number | null) =>
    watts === null || seconds === null || seconds >= (timeoutSeconds ?? Infinity)
      ? []
      : [`${name} after ${formatSeconds(seconds)}`]
  const steps = [
    ...(power.policy === 'epc'
      ? [
          ...after('Idle_B', drive.idleBWatts, power.idleBSeconds),
          ...after('Idle_C', drive.idleCWatts, power.idleCSeconds)
        ]
      : []),
    ...(timeoutSeconds === null ? [] : [`spin-down after ${formatSeconds(timeoutSeconds)}`])
  ]
  return steps.join(', ') || 'always on'
}

/** "Seagate Exos X20 20 TB in 8+2, energy-aware placement, spin-down after 15 min". */
export function designName({ driveId, layout, placement, power, hotTier }: Scenario, drives: Drive[]): string {
  const drive = driveById(drives, driveId)
  const label = PLACEMENTS[placement.kind]
  const placed = /^.[^A-Z]*$/.test(label) ? label.toLowerCase() : label
  const hot = hotTier
    ? `; the hottest ${formatPercent(hotTier.dataShare)} on ${driveName(driveById(drives, hotTier.driveId))} in ${layoutName(hotTier.layout)}`
    : ''
  return `${driveName(drive)} in ${layoutName(layout)}, ${placed}${placement.kind === 'best' ? '' : ' placement'}, ${policyName(drive, power)}${hot}`
}
