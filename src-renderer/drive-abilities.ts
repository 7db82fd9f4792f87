import { canSpinDown, lowSpeeds } from '@shared/drives/drive-facts'
import type { Drive } from '@shared/project/drive'
import { POLICIES, type PolicyKind, type Power } from '@shared/project/scenario'

/** Stopped and full speed count as two, so five speeds take three levels between them. */
export const speedsOf = (drive: Drive): Power['speeds'][] =>
  (['2', '3', '5'] as const).filter((speeds) => Number(speeds) - 2 <= lowSpeeds(drive).length)

export function drivePolicies(drive: Drive): PolicyKind[] {
  const all = Object.keys(POLICIES) as PolicyKind[]
  return canSpinDown(drive) ? all.filter((policy) => policy !== 'drpm' || speedsOf(drive).length > 1) : ['always-on']
}

/** The nearest settings that a drive can follow. */
export function powerFor(drive: Drive, power: Power): Power {
  const speeds = speedsOf(drive)
  return {
    ...power,
    policy: drivePolicies(drive).includes(power.policy) ? power.policy : 'always-on',
    speeds: speeds.includes(power.speeds) ? power.speeds : speeds[speeds.length - 1]
  }
}
