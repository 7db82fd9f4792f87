import { clamp } from '@shared/basics/maths'
import { usualChunkBytes } from '@shared/project/platform'
import { MIB } from '@shared/quantities/units'
import { changed, madeLegal, objectionBy, shapes, type Rule } from '../arrangements'
import type { Arrangement, Build } from '../platform'
import { binarySize, GIB, KIB, nearestPowerOfTwo } from '../sizes'
import { CONTROLLER } from './levels'

const LIMITS = {
  md: { name: 'Linux md', disks: 256, leastChunk: 4 * KIB, mostChunk: GIB / 2 },
  hardware: { name: 'A RAID controller', disks: CONTROLLER.spanDisks, leastChunk: 8 * KIB, mostChunk: MIB }
}

const parity: Rule = (given) => {
  const { data, parity } = given.layout
  if (data > 1 && parity > 2)
    return { reason: `RAID has at most 2 parity disks, not ${parity}.`, nearest: changed(given, { parity: 2 }) }
  if (data === 1 && parity > 1 && given.settings.controller === 'hardware')
    return {
      reason: `Most RAID controllers mirror 2 disks, not ${parity + 1}.`,
      nearest: changed(given, { parity: 1 })
    }
  return null
}

const width: Rule = (given) => {
  const { data, parity } = given.layout
  const { name, disks } = LIMITS[given.settings.controller]
  if (data + parity <= disks) return null
  return {
    reason: `${name} takes at most ${disks} disks in a span, not ${data + parity}.`,
    nearest: changed(given, { data: disks - parity })
  }
}

const chunkSize: Rule = (given) => {
  const { name, leastChunk, mostChunk } = LIMITS[given.settings.controller]
  const chunkBytes = nearestPowerOfTwo(clamp(given.layout.chunkBytes, leastChunk, mostChunk))
  if (chunkBytes === given.layout.chunkBytes) return null
  return {
    reason:
      `${name} needs a chunk size that is a power of two from ${binarySize(leastChunk)} to ${binarySize(mostChunk)}, ` +
      `not ${binarySize(given.layout.chunkBytes)}.`,
    nearest: changed(given, { chunkBytes })
  }
}

export const objection = objectionBy([parity, width, chunkSize])

const SHAPES = shapes('1+1 1+2 2+1 4+1 4+2 6+2 8+2 10+2 14+2')
/** Their stripes are a power of two, as requests often are. */
const EVEN_STRIPES = shapes('4+1 4+2 8+2')

export function candidates(build: Build): Arrangement[] {
  const { layout, requestBytes } = build
  const usual = usualChunkBytes('raid')
  const isDefault = layout.chunkBytes === usual || layout.chunkBytes === usualChunkBytes('generic')
  if (!isDefault || build.fixed?.includes('chunkBytes'))
    return madeLegal(
      SHAPES.map((shape) => changed(build, shape)),
      objection
    )
  // A chunk that holds a request keeps a read on one disk. A stripe that a request fills is written without a read.
  const chunkBytes = requestBytes > usual && requestBytes <= MIB ? MIB : usual
  const filled = EVEN_STRIPES.map((shape) => ({
    ...shape,
    chunkBytes: 2 ** Math.floor(Math.log2(requestBytes / shape.data))
  })).filter((each) => each.chunkBytes >= 64 * KIB && each.chunkBytes < usual)
  return madeLegal(
    [...SHAPES.map((shape) => ({ ...shape, chunkBytes })), ...filled].map((each) => changed(build, each)),
    objection
  )
}
