import { clamp } from '@shared/basics/maths'
import { platformSchema } from '@shared/project/platform'
import { MIB } from '@shared/quantities/units'
import { changed, madeLegal, objectionBy, shapes, type Rule } from '../arrangements'
import type { Arrangement, Build } from '../platform'
import { isPowerOfTwo, KIB, nearestPowerOfTwo } from '../sizes'

const MOST_DISKS = 255

const parity: Rule = (given) => {
  const { data, parity } = given.layout
  const isDraid = given.settings.draidChildren !== null
  if (data === 1 && !isDraid) return null
  if (parity === 0 && !isDraid)
    return {
      reason: 'ZFS has no striped vdev without parity: each such disk is a vdev of its own.',
      nearest: changed(given, { data: 1 })
    }
  if (parity >= 1 && parity <= 3) return null
  return {
    reason: `${isDraid ? 'dRAID' : 'RAIDZ'} has 1 to 3 parity disks, not ${parity}.`,
    nearest: changed(given, { parity: clamp(parity, 1, 3) })
  }
}

const width: Rule = (given) =>
  given.layout.data + given.layout.parity <= MOST_DISKS
    ? null
    : {
        reason: `A vdev has at most ${MOST_DISKS} disks.`,
        nearest: changed(given, { data: MOST_DISKS - given.layout.parity })
      }

const children: Rule = (given) => {
  const { data, parity } = given.layout
  const { draidChildren, draidSpares } = given.settings
  const needed = data + parity + draidSpares
  if (draidChildren === null || needed <= draidChildren) return null
  const fewerData = Math.max(1, draidChildren - parity - draidSpares)
  return {
    reason: `${data} data, ${parity} parity and ${draidSpares} spare disks need a dRAID vdev of ${needed}, not ${draidChildren}.`,
    nearest: changed(given, { data: fewerData }, { draidChildren: fewerData + parity + draidSpares })
  }
}

const recordSize: Rule = (given) => {
  const { recordBytes } = given.settings
  if (isPowerOfTwo(recordBytes)) return null
  return {
    reason: `A ZFS record size is a power of two, such as 128 KiB, and ${recordBytes} bytes is not.`,
    nearest: changed(given, {}, { recordBytes: nearestPowerOfTwo(recordBytes) })
  }
}

export const objection = objectionBy([parity, width, children, recordSize])

const USUAL_RECORD = platformSchema.parse({}).recordBytes
const PLAIN = shapes('1+1 1+2 4+1 4+2 6+2 8+2 10+2 8+3 12+3')
/** Where small records waste the most. */
const ALSO_WITH_USUAL_RECORDS = shapes('6+2 8+2 10+2 8+3')
/** Each fills a common enclosure. */
const DRAID = [
  { data: 8, parity: 2, draidChildren: 24, draidSpares: 1 },
  { data: 8, parity: 2, draidChildren: 60, draidSpares: 2 },
  { data: 16, parity: 3, draidChildren: 60, draidSpares: 2 }
]
const IN_A_GIVEN_DRAID = shapes('4+1 4+2 6+2 8+2 12+2 16+2 8+3 12+3 16+3')

/** Large records for files that move whole; otherwise about a request, so that little more is moved than was asked. */
function recordFor({ wholeObjects, objectBytes, requestBytes }: Build): number {
  if (wholeObjects) return objectBytes > USUAL_RECORD ? MIB : USUAL_RECORD
  return nearestPowerOfTwo(clamp(requestBytes, 16 * KIB, MIB))
}

export function candidates(build: Build): Arrangement[] {
  const { settings } = build
  const isFixed = settings.recordBytes !== USUAL_RECORD || build.fixed?.includes('recordBytes')
  const recordBytes = isFixed ? settings.recordBytes : recordFor(build)
  if (settings.draidChildren !== null)
    return madeLegal(
      IN_A_GIVEN_DRAID.map((shape) => changed(build, shape, { recordBytes })),
      objection
    )
  const roomy = isFixed ? recordBytes : Math.max(recordBytes, USUAL_RECORD)
  return madeLegal(
    [
      ...PLAIN.map((shape) => changed(build, shape, { recordBytes })),
      ...ALSO_WITH_USUAL_RECORDS.map((shape) => changed(build, shape, { recordBytes: roomy })),
      ...DRAID.map(({ data, parity, ...draid }) =>
        changed(
          build,
          { data, parity },
          { ...draid, draidSpares: settings.draidSpares || draid.draidSpares, recordBytes: roomy }
        )
      )
    ],
    objection
  )
}
