import { withAccessTime } from '@shared/drives/drive-facts'
import type { Pattern } from '@shared/drives/measured-point'
import type { Drive } from '@shared/project/drive'
import { driveById } from '@shared/project/project'
import { siteSchema } from '@shared/project/site'
import { formatNumber } from '@shared/quantities/format'
import { MIB } from '@shared/quantities/units'
import { wallWatts } from '../cost/cost'
import { closedLoop, type Rig } from '../simulation/closed-loop'
import { checksOf, listOf, type Check } from './check'
import * as measured from './measurements'

export interface HardwareCheck extends Check {
  /** The model or the catalog was set from this case, so agreement proves little. */
  fitted: boolean
  url: string
}

interface Case {
  claim: string
  url: string
  measured: number[]
  predicted: number[]
  unit?: string
  tolerance?: number
  note?: string
}

const READS: Pattern = { requestBytes: 4096, writeShare: 0, sequential: false }
const WRITES: Pattern = { ...READS, writeShare: 1 }
const STAND_IN = 'seagate-exos-x16-16tb'

const iopsAt = (rig: Rig, pattern: Pattern, depths: number[]) =>
  depths.map((depth) => closedLoop(rig, pattern, depth).iops)

/** The drive that gives these IOPS for one small read at a time. */
const atDepthOne = (drive: Drive, iops: number) =>
  withAccessTime(drive, 1 / iops - READS.requestBytes / drive.bytesPerSecond)

const idleAtWall = (drive: Drive, disks: number) => wallWatts(disks * drive.idleWatts, 1, siteSchema.parse({}))

function independentCases(drive: (id: string) => Drive): Case[] {
  const { SIX_DRIVES, RAID5, SMALL_CEPH, TEST_BED, SELF_TESTS, CEPH_READS, CEPH_WRITES, SMALL_SHELF, TELEMETRY } =
    measured
  const standIn = drive(STAND_IN)
  const raid: Rig = {
    drive: atDepthOne(standIn, RAID5.readIops[0]),
    layout: { data: 7, parity: 1, chunkBytes: MIB / 2 },
    platform: { kind: 'raid' }
  }
  const raidReads = RAID5.depths.map((depth) => closedLoop(raid, READS, depth))
  const onCeph = (data: number, parity: number, hosts: number): Rig => ({
    drive: standIn,
    layout: { data, parity },
    platform: { kind: 'ceph', disksPerHost: 2 },
    groups: hosts
  })
  const cephRead = closedLoop(onCeph(1, 2, 3), READS, 1)
  const largeRead = (bytes: number, depth: number) =>
    closedLoop({ drive: standIn }, { ...READS, requestBytes: bytes }, depth)
  const cephWrites = closedLoop(onCeph(10, 4, 60), { ...WRITES, requestBytes: 16e6 }, 256, 5000)
  const exosM = drive('seagate-exos-m-30tb')
  return [
    {
      claim: 'Six drives of 22 to 30 TB: read IOPS at depth 32',
      url: SIX_DRIVES.url,
      measured: SIX_DRIVES.readIops,
      predicted: SIX_DRIVES.drives.flatMap((id) => iopsAt({ drive: drive(id) }, READS, [32])),
      tolerance: 0.15
    },
    {
      claim: 'md RAID 5 of 8: read IOPS at depths 1 to 32',
      url: RAID5.url,
      measured: RAID5.readIops,
      predicted: raidReads.map((point) => point.iops),
      note: 'The time at depth 1 is given.'
    },
    {
      claim: 'md RAID 5 of 8: read p99',
      url: RAID5.url,
      measured: RAID5.readP99Ms,
      predicted: raidReads.map((point) => 1000 * point.p99ResponseSeconds),
      unit: 'ms',
      tolerance: 0.25,
      note: 'The predicted tail is too short in deep queues.'
    },
    {
      claim: 'md RAID 5 of 8: write IOPS',
      url: RAID5.url,
      measured: RAID5.writeIops,
      predicted: iopsAt(raid, WRITES, RAID5.depths),
      note: 'The stand-in has the write IOPS of a current drive, and md’s bitmap and stripe handling are left out.'
    },
    {
      claim: 'Ceph on six disks: mean read at depth 1',
      url: SMALL_CEPH.url,
      measured: [SMALL_CEPH.readMeanMs],
      predicted: [1000 * cephRead.meanResponseSeconds],
      unit: 'ms',
      note: 'Short seeks in a small image and Ceph’s own time may cancel.'
    },
    {
      claim: 'Ceph on six disks: p99 read at depth 1',
      url: SMALL_CEPH.url,
      measured: [SMALL_CEPH.readP99Ms],
      predicted: [1000 * cephRead.p99ResponseSeconds],
      unit: 'ms',
      tolerance: 0.15
    },
    {
      claim: 'Ceph on six disks: write IOPS at depths 1, 4, 16, 64, 256',
      url: SMALL_CEPH.url,
      measured: SMALL_CEPH.writeIops,
      predicted: iopsAt(onCeph(1, 2, 3), WRITES, SMALL_CEPH.writeDepths),
      note: 'Ceph’s own log and metadata writes are left out, so small writes come out too fast.'
    },
    {
      claim: 'Ceph on 840 disks: object reads for each disk',
      url: CEPH_READS.url,
      measured: [CEPH_READS.MBpsPerDisk],
      predicted: [largeRead(4e6, 8).bytesPerSecond / 1e6],
      unit: 'MB/s',
      note: 'Run as one saturated disk with 4 MB reads. Networks and clients are not modelled.'
    },
    {
      claim: 'Ceph 10+4 on 2,400 disks: writes of 16 MB',
      url: CEPH_WRITES.url,
      measured: [CEPH_WRITES.GBps],
      predicted: [(cephWrites.bytesPerSecond * CEPH_WRITES.disks) / 120 / 1e9],
      unit: 'GB/s',
      note: 'Scaled from 120 disks. Spindle gives each 4 MiB piece its own seeks, and this cluster used 16 MB objects.'
    },
    {
      claim: 'A test bed’s random reads of 1 and 4 MiB',
      url: TEST_BED.url,
      measured: TEST_BED.ms,
      predicted: TEST_BED.MiB.map((size) => 1000 * largeRead(size * MIB, 1).meanResponseSeconds),
      unit: 'ms',
      note: 'Its unnamed disks transfer at 150 MB/s, and the stand-in at 196.'
    },
    {
      claim: 'Exos X16, X18, X20, MG09, HC550: rate over the whole disk',
      url: SELF_TESTS.url,
      measured: SELF_TESTS.MBps,
      predicted: SELF_TESTS.drives.map((id) => drive(id).bytesPerSecond / 1e6),
      unit: 'MB/s',
      note: 'From the self-test time that each drive states, which is not a timing.'
    },
    {
      claim: 'Six drives: sequential reads of the first 10 GB',
      url: SIX_DRIVES.url,
      measured: SIX_DRIVES.outerMBps,
      predicted: SIX_DRIVES.drives.map(
        (id) =>
          closedLoop({ drive: drive(id) }, { ...READS, requestBytes: 2 ** 17, sequential: true }, 4, 1000)
            .bytesPerSecond / 1e6
      ),
      unit: 'MB/s',
      note: 'Low by design: plans use 75% of the outer tracks’ rate, which for three of them is this measurement.'
    },
    {
      claim: 'An IBM shelf of 12 disks at the wall',
      url: SMALL_SHELF.url,
      measured: [SMALL_SHELF.watts],
      predicted: [idleAtWall(standIn, SMALL_SHELF.disks)],
      unit: 'W',
      note: 'The default enclosure has 60 bays, and the load is not stated.'
    },
    {
      claim: 'An Exos of 26 TB by its own meter: idle, and Idle_B',
      url: TELEMETRY.url,
      measured: TELEMETRY.watts,
      predicted: [exosM.idleWatts, exosM.idleBWatts ?? exosM.idleWatts],
      unit: 'W',
      note: 'The Exos M stands in, and its Idle_B power is an estimate.'
    }
  ]
}

function fittedCases(drive: (id: string) => Drive): Case[] {
  const { HC690, EXOS_RATINGS, SIX_DRIVES, OLDER_DRIVES, OLDER_DEPTHS, STORINATOR, X18_RECOVERY, TOSHIBA_SPIN_UP } =
    measured
  const [x18, fast] = [drive('seagate-exos-x18-18tb'), drive('seagate-exos-10e2400-1.8tb')]
  const inCatalog = 'The catalog holds these figures.'
  return [
    {
      claim: 'Ultrastar HC690: read IOPS at depths 1, 4, 8',
      url: HC690.url,
      measured: HC690.iops,
      predicted: iopsAt({ drive: drive(HC690.drive) }, READS, HC690.depths),
      note: 'The maker’s figures, at second hand.'
    },
    {
      claim: 'Exos X22, X24, M: read IOPS at depth 16',
      url: EXOS_RATINGS.url,
      measured: EXOS_RATINGS.iops,
      predicted: EXOS_RATINGS.drives.flatMap((id) => iopsAt({ drive: drive(id) }, READS, [16])),
      note: 'The maker’s figures, at second hand.'
    },
    {
      claim: 'Six drives of 22 to 30 TB: write IOPS at depth 32',
      url: SIX_DRIVES.url,
      measured: SIX_DRIVES.writeIops,
      predicted: SIX_DRIVES.drives.flatMap((id) => iopsAt({ drive: drive(id) }, WRITES, [32])),
      note: inCatalog
    },
    ...OLDER_DRIVES.map(({ name, url, iops }) => ({
      claim: `${name}: read IOPS at depths 1, 4, 8, 16, 32`,
      url,
      measured: iops,
      predicted: iopsAt({ drive: atDepthOne(fast, iops[0]) }, READS, OLDER_DEPTHS),
      note: 'The time at depth 1 is given. One exponent, 0.14, serves all four older drives.'
    })),
    {
      claim: 'Storinator XL60 at the wall, idle, with 60 and 15 disks',
      url: STORINATOR.url,
      measured: STORINATOR.watts,
      predicted: STORINATOR.disks.map((disks) => idleAtWall(drive('seagate-exos-x20-20tb'), disks)),
      unit: 'W',
      note: 'The default supply losses and enclosure power come from these.'
    },
    {
      claim: 'Exos X18: recovery from Idle_B, Idle_C and standby',
      url: X18_RECOVERY.url,
      measured: X18_RECOVERY.seconds,
      predicted: [x18.idleBRecoverySeconds, x18.idleCRecoverySeconds, x18.spinUpSeconds],
      unit: 's',
      tolerance: 0,
      note: inCatalog
    },
    {
      claim: 'MG08 and MG09: spin-up',
      url: TOSHIBA_SPIN_UP.url,
      measured: TOSHIBA_SPIN_UP.seconds,
      predicted: TOSHIBA_SPIN_UP.drives.map((id) => drive(id).spinUpSeconds),
      unit: 's',
      tolerance: 0,
      note: inCatalog
    }
  ]
}

function checkOf(
  { claim, url, measured, predicted, unit, tolerance = 0.1, note }: Case,
  fitted: boolean
): HardwareCheck {
  const misses = measured.map((value, i) => predicted[i] / value - 1)
  const worst = misses.reduce((most, miss) => (Math.abs(miss) > Math.abs(most) ? miss : most))
  const percent = Math.round(100 * Math.abs(worst))
  const withUnit = (values: number[]) => [listOf(values), unit].filter(Boolean).join(' ')
  const finding = {
    published: withUnit(measured),
    computed: withUnit(predicted) + (percent > 0 ? ` (at worst ${worst > 0 ? '+' : '−'}${percent}%)` : ''),
    criterion: tolerance > 0 ? `each within ${formatNumber(100 * tolerance)}% of the measured value` : 'equal',
    agrees: Math.abs(worst) <= tolerance
  }
  const source = fitted ? 'Hardware that the model was fitted to' : 'Hardware that the model was not fitted to'
  return { ...checksOf(source, false, [[claim, finding, note]])[0], fitted, url }
}

/** Predictions for the catalog's drives, against what was measured. */
export function hardwareChecks(catalog: Drive[]): HardwareCheck[] {
  const drive = (id: string) => driveById(catalog, id)
  return [
    ...independentCases(drive).map((each) => checkOf(each, false)),
    ...fittedCases(drive).map((each) => checkOf(each, true))
  ]
}
