import type { Option } from 'commander'
import type { z } from 'zod'
import { InputError } from '@shared/basics/errors'
import { formatQuantity } from '@shared/quantities/format'
import { fieldAt } from '@shared/project/field'
import { parseQuantity } from '@shared/quantities/units'
import { parsedOption, tell } from './command'

type Field = NonNullable<ReturnType<typeof fieldAt>>

/** Reads a value as its field allows: a quantity with its unit, a choice, on or off, or the word for none. */
export function parseField({ label, unit, empty, choices, schema }: Field, text: string): unknown {
  const word = text.toLowerCase()
  if (empty !== undefined && (word === empty || /^(null|none|never|off)$/.test(word))) return null
  const toggle = /^(true|yes|on)$/.test(word) ? true : /^(false|no|off)$/.test(word) ? false : word
  const choice = Object.keys(choices ?? {}).find((each) => each.toLowerCase() === word)
  const parsed = schema.safeParse(unit ? parseQuantity(text, unit) : choices ? (choice ?? word) : toggle)
  if (parsed.success) return parsed.data
  const hint = unit === 'fraction' && Number(text) > 1 ? ` For a percentage, write ${text}%.` : ''
  throw new InputError(
    `${label} ${unit || choices ? parsed.error.issues[0].message : 'must be on or off'}, not ${text}.${hint}`
  )
}

/** A flag that takes its unit, range, help and default from a field of a schema. */
export function fieldOption(flags: string, schema: z.ZodType): Option {
  const field = fieldAt(schema, [])!
  const { label, help, unit } = field
  const option: Option = parsedOption(flags, `${label}. ${help}`, (text) => {
    const value = parseField(field, text)
    if (unit === 'seconds' && /\d$/.test(text))
      tell(`${option.long} ${text} is taken as seconds. For days, write ${text}d.`)
    return value
  })
  const preset = schema.safeParse(undefined).data
  if (preset === undefined) return option
  return option.default(preset, preset === null ? field.empty : unit && formatQuantity(preset as number, unit))
}
