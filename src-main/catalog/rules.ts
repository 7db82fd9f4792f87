import type { Source } from '@shared/project/drive'

/** The fields of a drive or a chassis that are numbers. */
export type Figure<T> = { [K in keyof T]: T[K] extends number | null ? K : never }[keyof T] & string

/** A rule may read the figures of the rules above it. Null means that such an entry has no such figure. */
export type Rule<T> = [field: Figure<T>, note: string, value: (entry: T) => number | null]

/** Fills each gap by its rule, to three digits unless it is whole, and marks what it filled as an estimate. */
export function fillGaps<T extends { sources: Partial<Record<string, Source>> }>(entry: T, rules: Rule<T>[]): void {
  for (const [field, note, rule] of rules) {
    if (entry[field] !== undefined) continue
    const value = rule(entry)
    Object.assign(entry, { [field]: value === null || Number.isInteger(value) ? value : Number(value.toPrecision(3)) })
    if (value !== null) entry.sources[field] = { kind: 'estimate', note, url: '' }
  }
}
