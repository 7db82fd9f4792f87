import type { Option } from 'commander'
import type { z } from 'zod'
import { InputError } from '@shared/basics/errors'
import { formatQuantity } from '@shared/quantities/format'
import { fieldAt } from '@shared/project/field'
import { parseQuantity } from '@shared/quantities/units'
import { parsedOption, tell } from './command'

/** A flag that takes its unit, range, help and default from a field of a schema. */
export function fieldOption(flags: string, schema: z.ZodType): Option {
  const field = fieldAt(schema, [])!
  const { label, help, unit } = field
  const option: Option = parsedOption(flags, `${label}. ${help}`, (text) => {
    if (text.toLowerCase() === field.empty && /^[a-z]+$/.test(field.empty)) return null
    const parsed = field.schema.safeParse(unit ? parseQuantity(text, unit) : text.toLowerCase())
    const isBare = /\d$/.test(text)
    if (!parsed.success) {
      const hint = unit === 'fraction' && isBare && Number(text) > 1 ? ` For a percentage, write ${text}%.` : ''
      throw new InputError(`${label} ${parsed.error.issues[0].message}, not ${text}.${hint}`)
    }
    if (unit === 'seconds' && isBare) tell(`${option.long} ${text} is taken as seconds. For days, write ${text}d.`)
    return parsed.data
  })
  const preset = schema.safeParse(undefined).data
  if (preset === undefined) return option
  return option.default(preset, preset === null ? field.empty : unit && formatQuantity(preset as number, unit))
}
