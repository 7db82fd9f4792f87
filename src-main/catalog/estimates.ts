import { isHostManaged } from '@shared/drives/drive-facts'
import { PLACEHOLDER_PRICE_DATE } from '@shared/drives/prices'
import type { Drive } from '@shared/project/drive'
import { MIB, TB } from '@shared/quantities/units'
import { fillGaps, type Figure, type Rule } from './rules'

/** The least that names a drive. Every other figure can be estimated. */
export type KnownDrive = Pick<Drive, 'id' | 'model' | 'media' | 'capacityBytes'> & Partial<Drive>

const isFast = (drive: Drive) => drive.rpm > 7200
/** The kind of drive on which the larger gains were measured. */
const isNearline = (drive: Drive) => drive.rpm === 7200 && drive.capacityBytes >= 8 * TB
const unlessLegacy = (value: (drive: Drive) => number) => (drive: Drive) => (drive.legacy ? null : value(drive))
const aboveStandby = (drive: Drive, share: number) => Math.max(share * drive.idleWatts, drive.standbyWatts)

/** Transfer rate grows with linear density, so about as the square root of capacity until platters were added. */
const typicalRate = ({ capacityBytes }: Drive) => Math.min(210e6, Math.max(40e6, 100e6 * Math.sqrt(capacityBytes / TB)))

const HDD: Rule<Drive>[] = [
  ['rpm', 'The speed of nearly all large hard disks.', () => 7200],
  ['seekSeconds', 'Typical of this spindle speed.', (d) => (isFast(d) ? 0.004 : d.rpm < 7200 ? 0.012 : 0.008)],
  ['latencySeconds', 'Half a turn.', (d) => (d.rpm > 0 ? 30 / d.rpm : 0)],
  ['bytesPerSecond', 'Typical of this capacity, averaged over the tracks.', typicalRate],
  [
    'idleWatts',
    'Current 7,200 rpm drives idle at 4.2 to 6.9 W.',
    (d) => Math.max(d.standbyWatts ?? 0, Math.min(5.5, 0.65 * (d.activeWatts ?? Infinity)))
  ],
  ['activeWatts', 'Current drives draw about 4 W above idle in random reads.', (d) => d.idleWatts + 4],
  ['seekWatts', 'Taken as the active power.', (d) => d.activeWatts],
  ['standbyWatts', '15% of idle power, as on the Exos 36 TB.', (d) => 0.15 * d.idleWatts],
  ['idleBWatts', '61% of idle power, as on the Exos 36 TB.', unlessLegacy((d) => aboveStandby(d, 0.61))],
  ['idleCWatts', '46% of idle power, as on the Exos 36 TB.', unlessLegacy((d) => aboveStandby(d, 0.46))],
  ['idleBRecoverySeconds', 'As an Exos X18 reports, where offered.', (d) => (d.idleBWatts === null ? 0 : 0.4)],
  ['idleCRecoverySeconds', 'As an Exos X18 reports, where offered.', (d) => (d.idleCWatts === null ? 0 : 2)],
  ['spinUpSeconds', 'An Exos X18 reports 11 s, and manuals allow 30 s.', () => 15],
  ['spinUpWatts', 'About 60% of a typical start-up peak.', (d) => (isFast(d) ? 12 : 20)],
  ['peakWatts', 'Start-up peaks of 29 to 41 W are quoted.', (d) => Math.max(d.spinUpWatts, isFast(d) ? 24 : 35)],
  ['spinDownSeconds', 'As for the ST3500630AS; the Exos X18 manual allows 23 s.', () => 10],
  ['spinDownWatts', 'Taken as the idle power.', (d) => d.idleWatts],
  ['errorsPerBit', 'The usual bound for its class and age.', (d) => (d.legacy ? 1e-14 : 1e-15)],
  ['startStopCycles', 'The usual rating.', () => 50_000],
  ['loadUnloadCycles', 'The usual rating.', unlessLegacy(() => 600_000)],
  ['workloadBytesPerYear', 'The usual nearline rating.', (d) => (d.legacy || isFast(d) ? null : 550 * TB)],
  [
    'price',
    `A placeholder by capacity and class, as of ${PLACEHOLDER_PRICE_DATE}. Enter your own quote.`,
    (d) => Math.round(isFast(d) ? 150 + (80 * d.capacityBytes) / TB : 60 + (18 * d.capacityBytes) / TB)
  ]
]

const NO_SPINDLE: Figure<Drive>[] = [
  'rpm',
  'seekSeconds',
  'spinUpSeconds',
  'spinUpWatts',
  'spinDownSeconds',
  'spinDownWatts',
  'idleBRecoverySeconds',
  'idleCRecoverySeconds'
]

const SSD: Rule<Drive>[] = [
  ...NO_SPINDLE.map((field): Rule<Drive> => [field, 'An SSD has no moving parts.', () => 0]),
  ['latencySeconds', 'A typical flash read.', () => 1e-4],
  ['bytesPerSecond', 'Typical of its interface.', (d) => (/nvme|pcie/i.test(d.interface) ? 3e9 : 5e8)],
  [
    'idleWatts',
    'Typical of its interface.',
    (d) => Math.max(d.standbyWatts ?? 0, Math.min(d.bytesPerSecond > 1e9 ? 5 : 1.5, d.activeWatts ?? Infinity))
  ],
  ['activeWatts', 'About two and a half times the idle power.', (d) => 2.5 * d.idleWatts],
  ['seekWatts', 'Taken as the active power.', (d) => d.activeWatts],
  ['peakWatts', 'Taken as the active power.', (d) => d.activeWatts],
  ['standbyWatts', 'Taken as the idle power.', (d) => d.idleWatts],
  ['errorsPerBit', 'The usual bound for datacenter flash.', () => 1e-17],
  ['enduranceBytes', 'One drive write a day for five years.', (d) => 1825 * d.capacityBytes],
  [
    'price',
    `A placeholder of 140 a TB, as of ${PLACEHOLDER_PRICE_DATE}. Enter your own quote.`,
    (d) => Math.round((140 * d.capacityBytes) / TB)
  ]
]

const ANY: Rule<Drive>[] = [
  ['warrantyYears', 'Usual for datacenter drives.', () => 5],
  ['fieldDriveDays', 'No field record, so the fleet-wide failure rate applies.', () => 0],
  ['fieldFailures', 'No field record, so the fleet-wide failure rate applies.', () => 0]
]

const SERVICE_FIGURES = ['reorderExponent', 'readIops', 'writeIops', 'writeCacheBytes'] as const

/** Without these, a drive is served as the papers' disk is. */
const SERVICE: Record<Drive['media'], Rule<Drive>[]> = {
  hdd: [
    [
      'reorderExponent',
      'Fitted to other drives: 0.28 for current nearline ones, and 0.14 for old or 10,000 rpm ones.',
      (d) => (isNearline(d) ? 0.28 : 0.14)
    ],
    [
      'writeIops',
      'The lowest of six current nearline drives that were measured, which gave 301 to 749.',
      (d) => (isNearline(d) && !isHostManaged(d) ? 301 : null)
    ],
    ['writeCacheBytes', 'Makers do not say how much of the buffer holds writes.', () => 64 * MIB]
  ],
  ssd: [
    ['readIops', 'Typical of its interface.', (d) => (d.bytesPerSecond > 1e9 ? 500_000 : 90_000)],
    ['writeIops', 'Typical of a read-intensive drive.', () => 30_000]
  ]
}

/** Fills each gap by rule, and marks what it filled as an estimate. */
export function completeDrive(known: KnownDrive): Drive {
  const drive = {
    vendor: '',
    partNumber: '',
    recording: '',
    interface: '',
    hypothetical: false,
    legacy: false,
    speedLevelsRpm: [],
    ...known,
    sources: { ...known.sources }
  } as Drive
  const rules = [...(drive.media === 'ssd' ? SSD : HDD), ...ANY]
  // A drive that has every other figure was saved without these, and keeps its results.
  const keepsPlain = drive.legacy || drive.hypothetical || rules.every(([field]) => drive[field] !== undefined)
  fillGaps(drive, keepsPlain ? rules : [...rules, ...SERVICE[drive.media]])
  const optional = ['idleBWatts', 'idleCWatts', 'afr', 'ratedAfr', 'startStopCycles', 'loadUnloadCycles'] as const
  for (const field of [...optional, ...SERVICE_FIGURES, 'workloadBytesPerYear', 'enduranceBytes'] as const)
    drive[field] ??= null
  return drive
}
