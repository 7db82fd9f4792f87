import { clamp } from '@shared/basics/maths'
import { groupWidth } from '@shared/project/layouts'
import { changed, objectionBy, shapes, type Rule } from '../arrangements'
import type { Arrangement, Build } from '../platform'
import { MOST_SET_SIZE } from './sets'

const setSize: Rule = (given) => {
  const width = groupWidth(given.layout)
  const size = clamp(width, 2, MOST_SET_SIZE)
  if (size === width) return null
  const parity = clamp(given.layout.parity, width < 2 ? 1 : 0, size / 2)
  return {
    reason: `A MinIO erasure set has 2 to ${MOST_SET_SIZE} drives, not ${width}.`,
    nearest: changed(given, { data: size - parity, parity })
  }
}

const parity: Rule = (given) => {
  const size = groupWidth(given.layout)
  const most = Math.floor(size / 2)
  if (given.layout.parity <= most) return null
  return {
    reason: `MinIO gives at most half of a set to parity: ${most} of ${size} drives, not ${given.layout.parity}.`,
    nearest: changed(given, { data: size - most, parity: most })
  }
}

export const objection = objectionBy([setSize, parity])

const SHAPES = shapes('2+2 4+2 6+2 5+3 4+4 9+3 8+4 13+3 12+4 10+6 8+8')

export const candidates = (build: Build): Arrangement[] => SHAPES.map((shape) => changed(build, shape))
