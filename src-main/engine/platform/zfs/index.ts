import { formatPercent } from '@shared/quantities/format'
import { MIB } from '@shared/quantities/units'
import { sentences } from '@shared/wording/sentences'
import { Allowances, type Advice } from '../allowances'
import { clustered, ONTO_A_SPARE } from '../defaults'
import { fileMapNote, redundancyWarnings } from '../notes'
import type { Build, Geometry, Healing, Platform } from '../platform'
import { binarySize, GIB, requireDisk, up } from '../sizes'
import { candidates, objection } from './arrangements'
import { blockBytesOf, capacityOf } from './capacity'
import { commands } from './commands'
import { GATHERED_BYTES, RecordStriping } from './record-striping'
import { allocatedBytes, vdevKeyword, vdevOf, type Vdev } from './vdev'

const ADVICE: Advice = { fillLimit: 0.9, fillSource: 'as OpenZFS advises', overhead: 0 }
/** The 64 MiB that ZFS asks of a device, and what partitioning takes. */
const LEAST_DISK_BYTES = 74 * MIB
/** Each disk's part of a dRAID rebuild, against the rate to one spare; from the chart in the OpenZFS dRAID Howto. */
const DRAID_STREAM_SHARE = 0.4
/** An estimate. A resilver sorts its blocks, and so finds neighbours to read together. */
const BLOCKS_FOR_A_SEEK = 64

function healingOf(build: Build, { kind, width, data, spares, sectorBytes }: Vdev): Healing {
  if (kind === 'raidz') {
    const columnBytes = up(blockBytesOf(build) / data, sectorBytes)
    return { ...ONTO_A_SPARE, pieceBytes: Math.min(MIB, BLOCKS_FOR_A_SEEK * columnBytes) }
  }
  if (spares === 0) return ONTO_A_SPARE
  const speedUp = Math.max(1, (DRAID_STREAM_SHARE * (width - 1)) / (data + 1))
  return { ...ONTO_A_SPARE, speedUp, startsAfterSeconds: 0 }
}

function vdevName(vdev: Vdev): string {
  if (vdev.kind === 'draid') return vdevKeyword(vdev)
  if (vdev.kind === 'raidz') return `RAIDZ${vdev.parity} of ${vdev.width}`
  return vdev.width === 1 ? 'lone ZFS disk' : `ZFS mirror of ${vdev.width}`
}

function warnings(build: Build, vdev: Vdev, vdevs: number): string[] {
  const { settings } = build
  const block = blockBytesOf(build)
  const share = block / allocatedBytes(vdev, block)
  const fullShare = vdev.kind === 'mirror' ? 1 : vdev.data / (vdev.data + vdev.parity)
  return [
    ...redundancyWarnings(build),
    ...sentences(
      vdev.kind === 'raidz' &&
        vdev.width > 16 &&
        `A RAIDZ vdev of ${vdev.width} disks resilvers slowly. The OpenZFS manual recommends 3 to 9; use more vdevs, or dRAID.`,
      vdev.kind === 'draid' &&
        vdev.spares === 0 &&
        'Without a distributed spare, dRAID rebuilds no faster than onto one new disk.',
      share < 0.8 * fullShare &&
        `Blocks this small hold data in only ${formatPercent(share)} of the space that they take, ` +
          `against ${formatPercent(fullShare)} for large ones.`,
      !build.wholeObjects &&
        settings.recordBytes >= 8 * build.requestBytes &&
        `Each request moves a whole ${binarySize(settings.recordBytes)} record, far more than it asks for.`,
      settings.ashift < 12 && 'An ashift below 12 is slow on disks with 4 KiB sectors, and cannot be changed later.',
      settings.recordBytes > MIB && 'Before OpenZFS 2.2, records above 1 MiB need zfs_max_recordsize to be raised.',
      (settings.fillLimit ?? 0) > ADVICE.fillLimit && 'ZFS slows down above 90% full, which these figures leave out.',
      !build.separate &&
        vdevs * vdev.width > 1000 &&
        'One pool of over 1,000 disks is more than a host usually runs. Plan to divide it among several.'
    )
  ]
}

const assumptions = (build: Build, vdev: Vdev): string[] =>
  sentences(
    'Capacity follows OpenZFS 2.1 and later, on whole disks under Linux. File metadata, snapshots, special vdevs and ' +
      'an appliance’s own partitions are not counted.',
    `Writes are asynchronous and gathered, at an estimated one seek for each ${binarySize(GATHERED_BYTES)} on a disk. ` +
      'Synchronous writes, fragmentation and reads of metadata are not modelled.',
    vdev.kind === 'raidz' &&
      `A resilver is estimated to seek once for ${BLOCKS_FOR_A_SEEK} blocks, and at least once for each MiB on a disk.`,
    vdev.kind === 'mirror' && vdev.width > 1 && 'A mirror is rebuilt in order, as zpool replace -s does it.',
    vdev.spares > 0 &&
      'The dRAID rebuild time is derived from one published chart. The scrub that follows it is not counted.',
    build.separate && fileMapNote('pool')
  )

function geometry(build: Build): Geometry {
  const vdev = vdevOf(build)
  requireDisk(build.diskBytes, LEAST_DISK_BYTES, 'ZFS')
  const allowances = new Allowances(build.settings, ADVICE)
  return {
    build,
    groupName: 'vdev',
    width: vdev.width,
    restsAsOne: true,
    spreadsEvenly: !build.separate,
    writeBufferBytes: 4 * GIB,
    stripe: { dataBytes: blockBytesOf(build), unitBytes: vdev.sectorBytes },
    name: `${vdevName(vdev)} with ${binarySize(build.settings.recordBytes)} records`,
    legalGroups: (atLeast) => Math.max(1, atLeast),
    capacity: capacityOf(build, vdev, allowances),
    spread: () => ({
      ...clustered(build.layout),
      kind: vdev.kind === 'draid' ? 'declustered' : 'clustered',
      sparesInGroup: vdev.spares
    }),
    healing: () => healingOf(build, vdev),
    striping: () => new RecordStriping(build, vdev),
    commands: (vdevs, context) => commands(build, vdev, vdevs, context),
    warnings: (vdevs) => warnings(build, vdev, vdevs),
    assumptions: () => [...assumptions(build, vdev), ...allowances.assumptions()]
  }
}

/** OpenZFS: mirrors, RAIDZ and dRAID. */
export const zfs: Platform = { objection, candidates, geometries: (build) => [geometry(build)] }
