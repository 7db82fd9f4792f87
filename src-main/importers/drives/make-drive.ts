import { InputError } from '@shared/basics/errors'
import { driveSchema, type Drive } from '@shared/project/drive'
import { explainIssue } from '@shared/project/field'
import { completeDrive, type KnownDrive } from '../../catalog/estimates'

const knownSchema = driveSchema.def.shape

export const idFor = (name: string): string =>
  name
    .toLowerCase()
    .replace(/[^\p{L}\p{N}.]+/gu, '-')
    .replace(/^-|-$/g, '')
    .slice(0, 90) || 'drive'

/** Checks what is known of a drive, and estimates the rest. `where` starts the message of a fault. */
export function makeDrive(known: Record<string, unknown>, where: string): Drive {
  if (known.model === undefined || known.capacityBytes === undefined)
    throw new InputError(`${where}: a drive needs a model and a capacity. Add what is missing, or remove the entry.`)
  for (const field of Object.keys(known) as (keyof Drive)[]) {
    const { error } = knownSchema[field].safeParse(known[field])
    if (!error) continue
    error.issues[0].path.unshift(field)
    throw new InputError(`${where}: ${explainIssue(driveSchema, error)}`)
  }
  const { data, error } = driveSchema.safeParse(completeDrive(known as KnownDrive))
  if (error) throw new InputError(`${where}: ${explainIssue(driveSchema, error)}`)
  return data
}
