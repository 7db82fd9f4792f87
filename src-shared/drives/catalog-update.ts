import type { Drive, Source } from '../project/drive'
import { DRIVE_FIGURES } from '../wording/field-text'

/** A device's or a fleet's figures may have come from the user's own import, so they stay too. */
const REPLACEABLE: Source['kind'][] = ['estimate', 'datasheet', 'press', 'paper']

function isReplaceable(copy: Drive, listed: Drive, field: keyof Drive): boolean {
  const own = copy.sources[field]
  if (field === 'price' || listed[field] === null) return false
  if (!own) return copy[field] === null
  return REPLACEABLE.includes(own.kind) && (own.kind === 'estimate' || listed.sources[field]?.kind !== 'estimate')
}

/** The figures in which two versions of a drive differ. */
export const changedFigures = (before: Drive, after: Drive) =>
  DRIVE_FIGURES.filter(([field]) => before[field] !== after[field])

/** A project's copy with the figures that the catalog has added or corrected. Its price and the user's figures stay. */
export function updatedFrom(listed: Drive, copy: Drive): Drive {
  const fields = DRIVE_FIGURES.map(([field]) => field).filter((field) => isReplaceable(copy, listed, field))
  const pick = (from: Record<string, unknown>) => Object.fromEntries(fields.map((field) => [field, from[field]]))
  const updated = { ...copy, ...pick(listed), sources: { ...copy.sources, ...pick(listed.sources) } } as Drive
  const fitsOwnFigures = updated.media === listed.media && updated.standbyWatts <= updated.idleWatts
  return fitsOwnFigures ? updated : copy
}
