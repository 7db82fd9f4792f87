import { sameData } from '../../bridge'
import type { Fact } from '../../components/facts'
import type { Entry } from '../../stores/catalog-lists'
import { copyOf } from './drive-edits'

export const CLASH_CHOICES = { keep: 'Keep mine', both: 'Keep both', replace: 'Replace mine' } as const
export type ClashChoice = keyof typeof CLASH_CHOICES

const figuresOf = (entry: Entry) => ({ ...entry, sources: null })

export function standingOf(entry: Entry, catalog: Entry[]): 'new' | 'same' | 'clash' {
  const known = catalog.find(({ id }) => id === entry.id)
  return !known ? 'new' : sameData(figuresOf(known), figuresOf(entry)) ? 'same' : 'clash'
}

export const clashesOf = <T extends Entry>(imported: T[], catalog: T[]): T[] =>
  imported.filter((entry) => standingOf(entry, catalog) === 'clash')

/** How many stand each way. */
export const standingFacts = (imported: Entry[], catalog: Entry[], newLabel: string): Fact[] =>
  Object.entries({ new: newLabel, same: 'Same as yours', clash: 'Different from yours' }).map(([standing, label]) => ({
    label,
    value: String(imported.filter((entry) => standingOf(entry, catalog) === standing).length)
  }))

/** The entries to save. One that clashes with the catalog is saved only as the user has chosen. */
export function entriesToSave<T extends Entry>(imported: T[], catalog: T[], choice: ClashChoice): T[] {
  const taken = [...catalog, ...imported]
  return imported.flatMap((entry) => {
    const standing = standingOf(entry, catalog)
    if (standing === 'same' || (standing === 'clash' && choice === 'keep')) return []
    if (standing === 'new' || choice === 'replace') return [entry]
    const copy = copyOf(entry, taken, 'imported')
    taken.push(copy)
    return [copy]
  })
}
