import type { Shape } from '@shared/project/layouts'
import type { PlatformSettings } from '@shared/project/platform'
import type { Layout } from '@shared/project/scenario'
import type { Arrangement, Objection, Platform } from './platform'

/** Reads a list such as "4+2 8+3". */
export const shapes = (names: string): Shape[] =>
  names.split(' ').map((name) => {
    const [data, parity] = name.split('+').map(Number)
    return { data, parity }
  })

export const changed = (
  { layout, settings }: Arrangement,
  inLayout: Partial<Layout>,
  inSettings: Partial<PlatformSettings> = {}
): Arrangement => ({ layout: { ...layout, ...inLayout }, settings: { ...settings, ...inSettings } })

/** One limit of a platform. Its remedy must not break an earlier rule. */
export type Rule = (arrangement: Arrangement) => Objection | null

/** Gives the first rule that is broken, with an arrangement that breaks none. */
export const objectionBy =
  (rules: Rule[]): Platform['objection'] =>
  (arrangement) => {
    let reason: string | undefined
    let nearest = arrangement
    for (const rule of rules) {
      const objection = rule(nearest)
      reason ??= objection?.reason
      nearest = objection?.nearest ?? nearest
    }
    return reason === undefined ? null : { reason, nearest }
  }

/** Moves each to the nearest legal one, and drops the repeats. */
export function madeLegal(arrangements: Arrangement[], objection: Platform['objection']): Arrangement[] {
  const legal = arrangements.map((each) => objection(each)?.nearest ?? each)
  return [...new Map(legal.map((each) => [JSON.stringify(each), each])).values()]
}
