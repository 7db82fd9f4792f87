import { InputError } from '@shared/basics/errors'
import { driveSchema, type Drive } from '@shared/project/drive'
import { completeDrive } from '../../catalog/estimates'
import { checkedEntry } from '../checked-entry'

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
  return checkedEntry(driveSchema, known, completeDrive, where)
}
