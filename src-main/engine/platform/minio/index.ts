import { clamp } from '@shared/basics/maths'
import { groupWidth, layoutName, type Shape } from '@shared/project/layouts'
import { formatNumber, plural } from '@shared/quantities/format'
import { MIB } from '@shared/quantities/units'
import { sentences } from '@shared/wording/sentences'
import { Allowances, FILE_SYSTEM_OVERHEAD, type Advice } from '../allowances'
import { clustered, ONTO_A_SPARE, withHostSizes } from '../defaults'
import { redundancyWarnings } from '../notes'
import type { Build, Geometry, Platform } from '../platform'
import { gcd, up } from '../sizes'
import { candidates, objection } from './arrangements'
import { capacityOf, storedBytes } from './capacity'
import { commands } from './commands'
import { BLOCK_BYTES, FILE_BLOCK_BYTES, hostsThatMayBeDown, shardBytes, writeQuorum } from './sets'
import { ShardStriping } from './shard-striping'

const ADVICE: Advice = {
  fillLimit: 0.85,
  fillSource: 'where MinIO starts to pass a pool over',
  overhead: FILE_SYSTEM_OVERHEAD
}

/** The fewest hosts that go on taking writes with one down; 1 if no number does. */
function hostsToLoseOne(shape: Shape): number {
  const spareDrives = groupWidth(shape) - writeQuorum(shape)
  return spareDrives > 0 ? Math.ceil(groupWidth(shape) / spareDrives) : 1
}

function warnings(build: Build, hosts: number): string[] {
  const { layout } = build
  const objectBytes = Math.max(1, build.objectBytes)
  const growth = (layout.data * storedBytes(shardBytes(objectBytes, layout.data))) / objectBytes
  const reads = hostsThatMayBeDown(layout, hosts, layout.data) > 0
  const writes = hostsThatMayBeDown(layout, hosts, writeQuorum(layout)) > 0
  const remedy =
    hostsToLoseOne(layout) > 1 ? `Use at least ${hostsToLoseOne(layout)} hosts.` : 'Use a larger set with more parity.'
  return [
    ...redundancyWarnings(build),
    ...sentences(
      layout.parity > 0 && !writes && `With one host down, ${reads ? 'writes' : 'reads and writes'} stop. ${remedy}`,
      growth > 1.25 &&
        `Objects this small take about ${formatNumber(growth)} times the space of large ones, byte for byte.`,
      !build.wholeObjects &&
        'MinIO cannot change part of an object. Each write is planned as a new object of the request’s size.'
    )
  ]
}

const ASSUMPTIONS = [
  'The figures follow the open-source MinIO server, which is no longer maintained. Its successor may differ.',
  'There is one server pool, without versioning. It grows later by whole new pools, and not by single hosts.',
  'Every request reads or writes metadata on each drive of its set, and none of that is taken to be cached.',
  'MinIO’s background scanner, and the extra parity of objects written while a drive is out, are not modelled.'
]

function geometry(build: Build, disksPerHost: number): Geometry {
  const { layout, settings } = build
  const size = groupWidth(layout)
  const allowances = new Allowances(settings, ADVICE)
  const hostsFor = (sets: number) => Math.ceil((sets * size) / disksPerHost)
  const leastHosts = settings.hosts ?? hostsToLoseOne(layout)
  // The pool's drives must divide into whole sets.
  const hostStep = size / gcd(size, disksPerHost)
  const shortName = `MinIO ${layoutName(layout)} (EC:${layout.parity})`
  return {
    build,
    groupName: 'erasure set',
    width: size,
    restsAsOne: false,
    spreadsEvenly: true,
    writeBufferBytes: 0,
    // Even the smallest object is cut over all the data drives.
    stripe: { dataBytes: clamp(build.objectBytes, 1, BLOCK_BYTES), unitBytes: 1 },
    name: `${shortName} on hosts of ${plural(disksPerHost, 'disk')}`,
    shortName,
    legalGroups: (atLeast) => (up(Math.max(leastHosts, hostsFor(atLeast)), hostStep) * disksPerHost) / size,
    capacity: capacityOf(build, allowances),
    spread: (sets) => ({ ...clustered(layout), hosts: hostsFor(sets), writeQuorum: writeQuorum(layout) }),
    healing: () => ({ ...ONTO_A_SPARE, pieceBytes: clamp(build.objectBytes / layout.data, FILE_BLOCK_BYTES, MIB) }),
    striping: () => new ShardStriping(build),
    commands: (sets, context) => commands(build, hostsFor(sets), disksPerHost, context),
    warnings: (sets) => warnings(build, hostsFor(sets)),
    assumptions: () => [...ASSUMPTIONS, ...allowances.assumptions()]
  }
}

/** MinIO: one server pool of equal hosts, divided into erasure sets. */
export const minio: Platform = {
  objection,
  candidates,
  geometries: (build) => withHostSizes(build).map((sized) => geometry(...sized))
}
