import type { Source } from '@shared/project/drive'

/** An entry as a resource holds it: its figures are grouped by their source, and gaps are left open. */
export type Entry<T> = Partial<T> & { facts: (Partial<Source> & Pick<Source, 'kind'> & { values: Partial<T> })[] }

/** The entry's figures side by side, with the source of each. */
export function withSources<Known>({ facts, ...names }: Entry<Known>): Known {
  const sources: Record<string, Source> = {}
  for (const { kind, note = '', url = '', values } of facts)
    for (const field of Object.keys(values)) sources[field] = { kind, note, url }
  return Object.assign({ ...names, sources }, ...facts.map((fact) => fact.values))
}
