import { driveName } from '@shared/drives/drive-facts'
import { formatPercent, formatSeconds } from '@shared/quantities/format'
import { layoutName } from '@shared/project/layouts'
import type { Drive } from '@shared/project/drive'
import type { PlatformKind } from '@shared/project/platform'
import { driveById } from '@shared/project/project'
import { PLACEMENTS, SCHEMES, type Layout, type Power, type Scenario } from '@shared/project/scenario'
import { PLACEMENT_METHODS } from '../placement/registry'
import { geometriesFor } from '../planning/hardware'
import { policyFor } from '../power/registry'

/** What each group becomes, on the platforms that can place data by heat that way. */
const SEPARATE_UNITS: Partial<Record<PlatformKind, string>> = { zfs: 'pools', raid: 'volumes' }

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

/** A tier's layout in its platform's words, with the size of its hosts only where the scenario states it. */
export function layoutLabel(
  { platform: settings, fillLimit, overhead }: Scenario,
  layout: Layout,
  drive: Drive
): string {
  const sizes = { diskBytes: drive.capacityBytes, objectBytes: 1, requestBytes: 1, wholeObjects: true }
  const [{ name, shortName = name }] = geometriesFor({
    ...sizes,
    layout,
    settings,
    fillLimit,
    overhead,
    separate: false
  })
  return settings.disksPerHost === null ? shortName : name
}

/** "Seagate Exos X20 20 TB in 8+2, energy-aware placement, spin-down after 15 min". `names` are those of its sized tiers. */
export function designName(scenario: Scenario, drives: Drive[], names: string[] = []): string {
  const { driveId, platform, layout, placement, power, hotTier } = scenario
  const drive = driveById(drives, driveId)
  const label = PLACEMENTS[placement.kind]
  const placed = `${/^.[^A-Z]*$/.test(label) ? label.toLowerCase() : label}${placement.kind === 'best' ? '' : ' placement'}`
  const isGeneric = platform.kind === 'generic'
  const units = PLACEMENT_METHODS[placement.kind].gathers && SEPARATE_UNITS[platform.kind]
  const pools = units ? ` over separate ${units}` : ''
  const hot = hotTier
    ? `; the hottest ${formatPercent(hotTier.dataShare)} on ${driveName(driveById(drives, hotTier.driveId))} in ${names[1] ?? layoutName(hotTier.layout)}`
    : ''
  const parts = [
    `${driveName(drive)} in ${names[0] ?? layoutLabel(scenario, layout, drive)}`,
    (isGeneric || placement.kind !== 'random') && placed + pools,
    policyName(drive, power)
  ]
  return parts.filter(Boolean).join(', ') + hot
}
