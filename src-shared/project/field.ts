import { z } from 'zod'
import { oncePerPair } from '../basics/objects'
import { formatQuantity } from '../quantities/format'
import type { Unit } from '../quantities/units'

/** What a schema says about one input, for forms, messages, sweeps and the report. */
export interface FieldInfo {
  label: string
  /** One line that explains the term. */
  help: string
  unit?: Unit
  min?: number
  max?: number
  /** What an empty (null) value means, for a field that allows one. */
  empty?: string
  /** The label of each value of a choice. */
  choices?: Record<string, string>
}

const fieldInfo = z.registry<FieldInfo>()

function described<T extends z.ZodType>(schema: T, info: FieldInfo): T {
  const copy = schema.describe(`${info.label}. ${info.help}`)
  fieldInfo.add(copy as z.ZodType, info)
  return copy
}

type Range = readonly [min: number, max: number]

function bounded(unit: Unit, [min, max]: Range) {
  const number = z
    .number('must be a number')
    .min(min, `must be at least ${formatQuantity(min, unit)}`)
    .max(max, `must be at most ${formatQuantity(max, unit)}`)
  return unit === 'count' ? number.int('must be a whole number') : number
}

export const quantity = (label: string, unit: Unit, range: Range, help: string) =>
  described(bounded(unit, range), { label, help, unit, min: range[0], max: range[1] })

export const optionalQuantity = (label: string, unit: Unit, range: Range, empty: string, help: string) =>
  described(bounded(unit, range).nullable(), { label, help, unit, min: range[0], max: range[1], empty }).default(null)

export function choice<const K extends string>(label: string, choices: Record<K, string>, help: string) {
  const values = Object.keys(choices) as [K, ...K[]]
  return described(z.enum(values, `must be one of ${values.join(', ')}`), { label, help, choices })
}

export const toggle = (label: string, help: string) => described(z.boolean(), { label, help })

export const text = (max = 200) => z.string('must be text').max(max, `must be at most ${max} characters`)

/** Strips defaults and nullability until a described field, an object or a list is reached. */
function core(schema: z.ZodType): z.ZodType {
  let inner = schema
  while (!fieldInfo.has(inner) && 'innerType' in inner.def) inner = inner.def.innerType as z.ZodType
  return inner
}

/** The field at a path such as `['power', 'timeoutSeconds']`, with its own schema. */
export function fieldAt(root: z.ZodType, path: readonly PropertyKey[]): (FieldInfo & { schema: z.ZodType }) | null {
  let schema = core(root)
  for (const key of path) {
    const next: unknown =
      schema instanceof z.ZodObject ? schema.shape[String(key)] : schema instanceof z.ZodArray ? schema.element : null
    if (!(next instanceof z.ZodType)) return null
    schema = core(next)
  }
  const info = fieldInfo.get(schema)
  return info ? { ...info, schema } : null
}

/** Every described field of an object, outside lists, by dotted path. */
export const fieldsOf = (root: z.ZodType, prefix = ''): readonly Field[] => knownFields(root, prefix)

type Field = [path: string, info: FieldInfo]

const knownFields = oncePerPair((root: z.ZodType, prefix: string): Field[] => {
  const schema = core(root)
  const info = fieldInfo.get(schema)
  if (info) return [[prefix, info]]
  if (!(schema instanceof z.ZodObject)) return []
  return Object.entries(schema.shape).flatMap(([key, inner]) => fieldsOf(inner, prefix ? `${prefix}.${key}` : key))
})

/** What data holds at such a path; undefined past a part that it lacks. */
export const valueAt = (root: unknown, path: readonly string[]): unknown =>
  path.reduce((node, key) => (node as Record<string, unknown> | null)?.[key], root)

/** The first fault as a sentence: "Fill limit (scenarios.0.fillLimit) must be at most 100%." */
export function explainIssue(root: z.ZodType, error: z.ZodError): string {
  const { path, message } = error.issues[0]
  const label = fieldAt(root, path)?.label
  const where = label ? `${label} (${path.join('.')})` : path.join('.')
  return `${where}${where && (/^[a-z]/.test(message) ? ' ' : ': ')}${message}.`
}
