import { z } from 'zod'
import { choice, optionalQuantity, quantity, text, toggle } from './field'

export const SOURCE_KINDS = {
  paper: 'Published paper',
  datasheet: 'Datasheet, quoted at second hand',
  press: 'Press report',
  device: 'Read from a device',
  field: 'Field data',
  estimate: 'Estimate',
  fitted: 'Fitted to your benchmark',
  user: 'Entered by you'
} as const

export const sourceSchema = z.object({
  kind: choice('Source', SOURCE_KINDS, 'Where a figure comes from.'),
  note: text(1000).default(''),
  url: text(1000).default('')
})

const watts = (label: string, help: string) => quantity(label, 'watts', [0, 1000], help)
const optionalWatts = (label: string, help: string) => optionalQuantity(label, 'watts', [0, 1000], 'not offered', help)
const seconds = (label: string, help: string) => quantity(label, 'seconds', [0, 600], help)

export const driveSchema = z
  .object({
    id: text(100).min(1, 'must not be empty'),
    vendor: text().default(''),
    model: text().min(1, 'must not be empty'),
    partNumber: text().default(''),
    recording: text().default(''),
    interface: text().default(''),
    media: choice('Media', { hdd: 'Hard disk', ssd: 'SSD' }, 'An SSD has no spindle, so it never spins down.'),
    hypothetical: toggle('Hypothetical', 'A drive from research that cannot be bought.').default(false),
    legacy: toggle('No longer sold', 'Left out of the search for the best design.').default(false),
    capacityBytes: quantity('Capacity', 'bytes', [1e6, 1e16], 'Raw capacity of one disk.'),
    rpm: quantity('Spindle speed (rpm)', 'count', [0, 50_000], 'Full speed; 0 for an SSD.'),
    seekSeconds: quantity('Average seek', 'seconds', [0, 1], 'Time to move the heads to a random track.'),
    latencySeconds: quantity('Rotational latency', 'seconds', [0, 1], 'Half a turn, or the access time of an SSD.'),
    bytesPerSecond: quantity('Transfer rate', 'bytesPerSecond', [1e4, 1e12], 'Averaged over outer and inner tracks.'),
    reorderExponent: optionalQuantity(
      'Gain from reordering',
      'number',
      [0, 0.6],
      'served in turn',
      'With n requests waiting, positioning takes n to the minus this power as long: 0.28 for current nearline drives. With a figure here, positioning also varies, and sequential requests need none.'
    ),
    readIops: optionalQuantity(
      'Read IOPS of an SSD',
      'count',
      [1, 1e8],
      'one request at a time',
      'Small random reads a second, with many outstanding.'
    ),
    writeIops: optionalQuantity(
      'Write IOPS',
      'count',
      [1, 1e8],
      'as for reads',
      'Small random writes a second, with many outstanding and the write cache on.'
    ),
    writeCacheBytes: optionalQuantity(
      'Write cache',
      'bytes',
      [1, 1e12],
      'none',
      'The part of a hard disk’s memory that holds writes which it has already answered.'
    ),
    activeWatts: watts('Active power', 'While transferring data.'),
    seekWatts: watts('Seek power', 'While positioning the heads.'),
    idleWatts: watts('Idle power', 'Spinning, with nothing to do.'),
    standbyWatts: watts('Standby power', 'Spun down (Standby_Z).'),
    spinUpWatts: watts('Spin-up power', 'Average over the spin-up.'),
    spinUpSeconds: seconds('Spin-up time', 'From standby to ready.'),
    spinDownWatts: watts('Spin-down power', 'Average over the spin-down.'),
    spinDownSeconds: seconds('Spin-down time', 'From idle to standby; it cannot be interrupted.'),
    peakWatts: watts('Start-up peak', 'The highest draw during spin-up, which sizes rack power.'),
    idleBWatts: optionalWatts('Idle_B power', 'Heads unloaded, spindle at full speed.'),
    idleBRecoverySeconds: seconds('Idle_B recovery', 'From Idle_B to ready.').default(0),
    idleCWatts: optionalWatts('Idle_C power', 'Heads unloaded, spindle slowed.'),
    idleCRecoverySeconds: seconds('Idle_C recovery', 'From Idle_C to ready.').default(0),
    /** Speeds below `rpm` at which a multi-speed drive can serve requests; empty for any other drive. */
    speedLevelsRpm: z.array(z.number().positive()).max(16).default([]),
    afr: optionalQuantity('Your own AFR', 'fraction', [0, 1], 'from field data', 'Overrides the field failure rate.'),
    ratedAfr: optionalQuantity('Rated AFR', 'fraction', [0, 1], 'not stated', 'The maker’s figure, for comparison.'),
    fieldDriveDays: quantity('Field drive-days', 'count', [0, 1e12], 'A million or more back a field AFR.').default(0),
    fieldFailures: quantity('Field failures', 'count', [0, 1e9], 'Failures seen in those drive-days.').default(0),
    errorsPerBit: quantity(
      'Read errors per bit',
      'number',
      [0, 1e-6],
      'Unrecoverable; datasheets give an upper bound.'
    ),
    startStopCycles: optionalQuantity('Start/stop rating', 'count', [1, 1e9], 'none', 'Spindle cycles over its life.'),
    loadUnloadCycles: optionalQuantity('Load/unload rating', 'count', [1, 1e9], 'none', 'Head parks over its life.'),
    workloadBytesPerYear: optionalQuantity('Workload rating', 'bytes', [1e6, 1e19], 'none', 'Read and written a year.'),
    enduranceBytes: optionalQuantity('Write endurance', 'bytes', [1e6, 1e20], 'none', 'What an SSD can have written.'),
    warrantyYears: quantity('Warranty', 'years', [0, 30], 'Disks that fail after it are paid for.'),
    price: quantity('Price', 'money', [0, 1e10], 'Of one disk, in the project’s currency.'),
    /** By field name. A figure without an entry counts as the user's own. */
    sources: z.record(z.string().max(60), sourceSchema).default({})
  })
  .refine((drive) => drive.standbyWatts <= drive.idleWatts, {
    path: ['standbyWatts'],
    message: 'must not be above the idle power'
  })

export type Drive = z.infer<typeof driveSchema>
export type Source = z.infer<typeof sourceSchema>
