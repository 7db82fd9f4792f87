// What the readers of drives and of enclosures share. Each entry must be whole, so a fault is refused and not skipped.
import { InputError } from '@shared/basics/errors'
import type { Journal } from './journal'
import { quote } from './questions'
import type { Column, Table } from './table/table'

/** A JSON object without the keys that are no field. */
export const knownFields = (
  entry: Record<string, unknown>,
  fields: object,
  journal: Journal
): Record<string, unknown> =>
  Object.fromEntries(
    Object.entries(entry).filter(([key]) => {
      if (!Object.hasOwn(fields, key)) journal.note(`The key ${quote(key)} is not used.`)
      return Object.hasOwn(fields, key)
    })
  )

export function noteUnusedColumns({ headers, columns }: Table, journal: Journal): void {
  const unused = headers.filter((_, index) => !Object.values(columns).some((column) => column?.index === index))
  if (unused.length > 0) journal.note(`Not used: ${unused.slice(0, 20).map(quote).join(', ')}.`)
}

export const NOT_A_NUMBER = 'is not a number with a known unit. Correct it, or leave the cell empty.'

export const cellFault = (line: number, cell: string, { header }: Column, fault: string): InputError =>
  new InputError(`Line ${line}: ${quote(cell)} under ${quote(header)} ${fault}`)
