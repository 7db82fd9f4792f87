import { formatCapacity } from '@shared/quantities/format'

export interface Fact {
  label: string
  value: string
  note?: string
  help?: string
}

export const asFacts = (rows: [label: string, value: string][]): Fact[] =>
  rows.map(([label, value]) => ({ label, value }))

/** The binary figure stands under the decimal one. */
export function capacityFact(label: string, bytes: number): Fact {
  const [value, note] = formatCapacity(bytes).split(/ \(|\)/)
  return { label, value, note }
}
