import { clamp } from '@shared/basics/maths'
import { groupWidth, layoutName } from '@shared/project/layouts'
import { formatCount, formatNumber, plural } from '@shared/quantities/format'
import { MIB } from '@shared/quantities/units'
import { sentences } from '@shared/wording/sentences'
import { Allowances, type Advice } from '../allowances'
import { ONTO_A_SPARE, withHostSizes } from '../defaults'
import { NO_REDUNDANCY } from '../notes'
import type { Build, Geometry, Healing, Platform } from '../platform'
import { isPowerOfTwo } from '../sizes'
import { candidates, objection } from './arrangements'
import { expectedLargest } from './balance'
import { capacityOf } from './capacity'
import { commands } from './commands'
import { PieceStriping } from './piece-striping'
import { allocatedBytes, FULL_RATIO, healsInHost, minSize, PIECE_BYTES, placementGroupsOf, STRIPE_UNIT } from './pool'

const ADVICE: Advice = { fillLimit: 0.85, fillSource: 'where Ceph warns that a disk is nearly full', overhead: 0 }
/** Ceph's mClock study measured 11 to 23 MiB/s into one hard disk under client load. */
const BACKFILL_BYTES_PER_SECOND = 20 * MIB
/** `mon_osd_down_out_interval`. */
const MARKED_OUT_SECONDS = 600

const pgsPerOsd = (build: Build, osds: number) => (placementGroupsOf(build, osds) * groupWidth(build.layout)) / osds

function healing(build: Build, hosts: number, disksPerHost: number): Healing {
  const { layout } = build
  const osds = hosts * disksPerHost
  const backfill = {
    ...ONTO_A_SPARE,
    pieceBytes: clamp(Math.min(build.objectBytes, PIECE_BYTES) / layout.data, STRIPE_UNIT, MIB),
    mostBytesPerSecond: build.media === 'ssd' ? Infinity : BACKFILL_BYTES_PER_SECOND
  }
  if (osds <= groupWidth(layout)) return backfill
  const receivers = healsInHost(layout, hosts, disksPerHost)
    ? disksPerHost - 1
    : osds - 1 - layout.parity * disksPerHost - (layout.data - 1)
  // Placement groups move whole, so healing ends when the disk that drew the most of them has them all.
  const pgs = Math.max(1, Math.round(pgsPerOsd(build, osds)))
  const byReceivers = pgs / expectedLargest(pgs, 1 / receivers, receivers)
  const speedUp = Math.max(1, Math.min(byReceivers, receivers, (osds - 1) / (layout.data + 1)))
  return { ...backfill, speedUp, startsAfterSeconds: MARKED_OUT_SECONDS }
}

function warnings(build: Build, hosts: number, disksPerHost: number): string[] {
  const { layout, settings } = build
  const shards = groupWidth(layout)
  const perOsd = pgsPerOsd(build, hosts * disksPerHost)
  const objectBytes = Math.max(1, build.objectBytes)
  const growth = allocatedBytes(objectBytes, layout, settings.ecOptimizations) / objectBytes
  return sentences(
    layout.parity === 0 && NO_REDUNDANCY,
    layout.parity === 1 &&
      `Ceph discourages ${layout.data === 1 ? 'two copies' : 'a single parity shard'}: with one host down, writes have no protection.`,
    hosts === shards &&
      layout.parity > 0 &&
      `With only ${hosts} hosts, the pool cannot heal after losing one. Ceph recommends ${shards + 1}.`,
    perOsd > 250 &&
      `Each disk would hold ${formatCount(perOsd)} placement groups, and Ceph refuses more than 250 by default. Use fewer.`,
    perOsd < 30 && `With ${formatNumber(perOsd)} placement groups a disk, the disks fill unevenly. Aim for about 100.`,
    !isPowerOfTwo(settings.placementGroups ?? 1) &&
      'Placement groups differ in size unless their number is a power of two, so the imbalance will be worse than shown.',
    growth > (1.25 * shards) / layout.data &&
      `Objects this small take ${formatNumber(growth)} times their size, against ${formatNumber(shards / layout.data)} for large ones.`,
    (settings.fillLimit ?? 0) > ADVICE.fillLimit &&
      'Ceph warns when a disk is 85% full, stops healing onto it at 90%, and stops writes at 95%.'
  )
}

const assumptions = (build: Build, osds: number): string[] =>
  sentences(
    `The pool has ${plural(placementGroupsOf(build, osds), 'placement group')} and the disks to itself. ` +
      (build.settings.balancer
        ? 'The balancer keeps each disk within 5 of the mean.'
        : 'Without the balancer, the fullest disk is an expected value; one cluster may do worse.'),
    'The imbalance and the room to heal are derived. Indexes and BlueStore’s own metadata are not counted.',
    'Each OSD’s database and log are taken to be on flash. One measured cluster took up to 2.6 times as long over small writes as this model does.',
    'The pieces of one large request are served by one set of disks, so its response time errs on the slow side.',
    build.media !== 'ssd' && 'Healing is estimated at up to 20 MiB/s into each disk, from Ceph’s own measurements.',
    build.settings.ecOptimizations &&
      build.layout.data > 1 &&
      'The erasure-code optimizations need Ceph Tentacle or later.'
  )

function geometry(build: Build, disksPerHost: number): Geometry {
  const { layout, settings } = build
  const shards = groupWidth(layout)
  const allowances = new Allowances(settings, ADVICE, FULL_RATIO)
  const leastHosts = settings.hosts !== null && settings.hosts >= shards ? settings.hosts : shards + 1
  const shortName =
    layout.data === 1 ? `Ceph pool of ${plural(shards, 'copy', 'copies')}` : `Ceph ${layoutName(layout)} erasure pool`
  return {
    build,
    groupName: 'host',
    width: disksPerHost,
    restsAsOne: false,
    spreadsEvenly: true,
    writeBufferBytes: 0,
    stripe: { dataBytes: clamp(build.objectBytes, 1, PIECE_BYTES), unitBytes: STRIPE_UNIT },
    name: `${shortName} on hosts of ${plural(disksPerHost, 'disk')}`,
    shortName,
    legalGroups: (atLeast) => Math.max(leastHosts, atLeast),
    capacity: capacityOf(build, disksPerHost, allowances),
    spread: (hosts) => ({
      kind: 'placed',
      placementGroups: placementGroupsOf(build, hosts * disksPerHost),
      hosts,
      readQuorum: minSize(layout),
      writeQuorum: minSize(layout),
      sparesInGroup: 0
    }),
    healing: (hosts) => healing(build, hosts, disksPerHost),
    striping: () => new PieceStriping(build),
    commands: (hosts, context) => commands(build, hosts, disksPerHost, context),
    warnings: (hosts) => warnings(build, hosts, disksPerHost),
    assumptions: (hosts) => [...assumptions(build, hosts * disksPerHost), ...allowances.assumptions()]
  }
}

/** Ceph: one replicated or erasure-coded pool over equal hosts. */
export const ceph: Platform = {
  objection,
  candidates,
  geometries: (build) => withHostSizes(build).map((sized) => geometry(...sized))
}
