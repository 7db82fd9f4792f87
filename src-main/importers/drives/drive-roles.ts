import type { Drive } from '@shared/project/drive'
import type { Unit } from '@shared/quantities/units'
import type { Role } from '../table/header'

const NAMES: Record<keyof Drive, [headers: string, unit?: Unit]> = {
  id: [''],
  vendor: ['manufacturer maker mfg brand'],
  model: ['modelname drivemodel drive name product'],
  partNumber: ['partno part sku'],
  recording: [''],
  interface: [''],
  media: ['mediatype drivetype'],
  hypothetical: [''],
  legacy: ['nolongersold'],
  capacityBytes: ['capacity rawcapacity size drivesize tb gb', 'bytes'],
  rpm: ['spindlespeed rotationrate rotationalspeed', 'count'],
  seekSeconds: ['seek averageseek avgseek seektime averageseektime avgseektime', 'seconds'],
  latencySeconds: ['latency rotationallatency averagelatency avglatency', 'seconds'],
  bytesPerSecond: ['transferrate transfer throughput sustainedrate sustained bandwidth rate', 'bytesPerSecond'],
  reorderExponent: ['gainfromreordering', 'number'],
  readIops: ['randomreadiops', 'count'],
  writeIops: ['randomwriteiops', 'count'],
  writeCacheBytes: ['writecache', 'bytes'],
  activeWatts: ['active activepower poweractive operating operatingpower poweroperating powerrandomread', 'watts'],
  seekWatts: ['seekpower', 'watts'],
  idleWatts: ['idle idlepower poweridle', 'watts'],
  standbyWatts: ['standby standbypower powerstandby powerstandbyz', 'watts'],
  spinUpWatts: ['spinuppower', 'watts'],
  spinUpSeconds: ['spinuptime spinup', 'seconds'],
  spinDownWatts: ['spindownpower', 'watts'],
  spinDownSeconds: ['spindowntime spindown', 'seconds'],
  peakWatts: ['peak peakpower startuppeak', 'watts'],
  idleBWatts: ['idleb idlebpower poweridleb', 'watts'],
  idleBRecoverySeconds: ['idlebrecovery', 'seconds'],
  idleCWatts: ['idlec idlecpower poweridlec', 'watts'],
  idleCRecoverySeconds: ['idlecrecovery', 'seconds'],
  speedLevelsRpm: ['speedlevels'],
  afr: ['yourownafr', 'fraction'],
  ratedAfr: ['afrrated', 'fraction'],
  fieldDriveDays: ['', 'count'],
  fieldFailures: ['', 'count'],
  errorsPerBit: ['readerrorsabit readerrorsperbit ure uber', 'number'],
  startStopCycles: ['startstoprating', 'count'],
  loadUnloadCycles: ['loadunloadrating', 'count'],
  workloadBytesPerYear: ['workloadrating workload', 'bytes'],
  enduranceBytes: ['writeendurance endurance', 'bytes'],
  warrantyYears: ['warranty', 'years'],
  price: ['unitprice cost priceusd priceeur pricegbp', 'money'],
  sources: ['']
}

/** Each field of a drive goes by its own name, and by those that people give it. */
export const DRIVE_ROLES = Object.fromEntries(
  Object.entries(NAMES).map(([field, [names, unit]]) => [
    field,
    { what: `the ${field}`, names: `${field.toLowerCase()} ${names}`.trim(), unit }
  ])
) as Record<keyof Drive, Role>
DRIVE_ROLES.capacityBytes.what = 'the capacity'

/** In a table, marks a figure that the drive does not have. An empty cell is a gap, which is estimated. */
export const ABSENT = 'none'
