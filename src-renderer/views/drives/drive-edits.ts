import type { Entry } from '../../stores/catalog-lists'

/** Leaves room for the suffix within the schema's limits. */
const [MAX_ID_STEM, MAX_MODEL_STEM] = [80, 180]

/** A copy under an id and a name that no entry in `taken` has. */
export function copyOf<T extends Entry>(entry: T, taken: T[], word: string): T {
  const ids = new Set(taken.map(({ id }) => id))
  for (let attempt = 1; ; attempt++) {
    const suffix = attempt === 1 ? word : `${word} ${attempt}`
    const id = `${entry.id.slice(0, MAX_ID_STEM)}-${suffix.replace(' ', '-')}`
    if (!ids.has(id)) return { ...entry, id, model: `${entry.model.slice(0, MAX_MODEL_STEM)} (${suffix})` }
  }
}

/** A figure that the user has changed no longer comes from its old source. */
export function withFigure<T extends Entry>(entry: T, field: keyof T, value: unknown): T {
  if (entry[field] === value) return entry
  return { ...entry, [field]: value, sources: { ...entry.sources, [field]: { kind: 'user', note: '', url: '' } } }
}
