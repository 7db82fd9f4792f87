import { InputError } from '@shared/basics/errors'
import { formatCount } from '@shared/quantities/format'
import { MIB } from '@shared/quantities/units'
import { LIMITS } from '../limits'
import { gather } from './bytes'
import { decodeText } from './encoding'
import { jsonSize, objectEnd } from './json-structure'
import type { Source } from './source'

export const tooDeep = (): InputError =>
  new InputError(`The JSON is nested past the limit of ${formatCount(LIMITS.jsonDepth)} levels. Export it again.`)

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

export function parseJson(text: string, firstLine = () => 1): unknown {
  if (text.length > LIMITS.jsonDepth && jsonSize(text, LIMITS.jsonDepth).depth > LIMITS.jsonDepth) throw tooDeep()
  try {
    return JSON.parse(text)
  } catch (error) {
    const { message } = error as Error
    const position = /position (\d+)/.exec(message)
    const where = position ? ` on line ${firstLine() - 1 + text.slice(0, Number(position[1])).split('\n').length}` : ''
    throw new InputError(`The JSON is damaged or cut short${where} (${message}). Mend it, or export it again.`)
  }
}

/** The value at a path such as `read.iops`. */
export const valueAt = (value: unknown, path: string): unknown =>
  path.split('.').reduce((inner, key) => (isRecord(inner) ? inner[key] : undefined), value)

/** The list at a path; empty if there is none. */
export const listAt = (value: unknown, path: string): unknown[] => [valueAt(value, path) ?? []].flat()

/** The objects of a text that holds several, as a shell loop leaves them, with any other lines between them. */
export function objectsIn(text: string): unknown[] {
  const found: unknown[] = []
  const opening = /\{\s*"/g
  for (let match; (match = opening.exec(text));) {
    const end = objectEnd(text, match.index) + 1
    found.push(parseJson(text.slice(match.index, end), () => text.slice(0, match.index).split('\n').length))
    opening.lastIndex = end
  }
  return found
}

export async function readDocument(source: Source): Promise<string> {
  const bytes = await gather(source.pieces(), LIMITS.documentBytes)
  if (bytes.length > LIMITS.documentBytes)
    throw new InputError(`It is past the limit of ${LIMITS.documentBytes / MIB} MiB for this format. Split it.`)
  return decodeText(bytes, 0, bytes.length)
}
