import { InputError } from '@shared/basics/errors'
import { explainIssue } from '@shared/project/field'
import type { z } from 'zod'
import { plain } from '../bridge'

/** A drive, an enclosure or a server. */
export interface Entry {
  id: string
  model: string
  sources: Record<string, unknown>
}

/**
 * `older` is a built-in entry as an earlier catalog had it, and `edited` one with other figures. `project` is known only
 * from the open project.
 */
export const ORIGINS = {
  'built-in': '',
  older: 'Older copy',
  edited: 'Edited',
  user: 'Yours',
  project: 'From this project'
}
export type Origin = keyof typeof ORIGINS

export const find = <T extends Entry>(list: T[], id: string) => list.find((entry) => entry.id === id)

/** Where two entries share an id, the later takes the place of the earlier. */
export const merge = <T extends Entry>(...lists: T[][]): T[] => [
  ...new Map(lists.flat().map((entry) => [entry.id, entry])).values()
]

export function checked<T>(schema: z.ZodType<T>, entry: T): T {
  const parsed = schema.safeParse(plain(entry))
  if (!parsed.success) throw new InputError(explainIssue(schema, parsed.error))
  return parsed.data
}
