import type { z } from 'zod'
import { InputError } from '@shared/basics/errors'
import { explainIssue } from '@shared/project/field'

/** Checks each known field, has `complete` estimate the rest, and checks the whole. `where` starts a fault's message. */
export function checkedEntry<Schema extends z.ZodObject<Record<string, z.ZodType>>, Known>(
  schema: Schema,
  known: Record<string, unknown>,
  complete: (known: Known) => unknown,
  where: string
): z.output<Schema> {
  const fault = (error: z.ZodError) => new InputError(`${where}: ${explainIssue(schema, error)}`)
  for (const [field, value] of Object.entries(known)) {
    const { error } = schema.shape[field].safeParse(value)
    if (!error) continue
    error.issues[0].path.unshift(field)
    throw fault(error)
  }
  const { data, error } = schema.safeParse(complete(known as Known))
  if (error) throw fault(error)
  return data
}
