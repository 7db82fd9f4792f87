import { InputError } from '@shared/basics/errors'
import { formatCount } from '@shared/quantities/format'
import type { Drive } from '@shared/project/drive'
import { LIMITS } from '../limits'
import { quote } from '../questions'
import { isRecord } from '../text/json'
import { idFor, makeDrive } from './make-drive'

/** A table stores each source with the value that it backed. A figure that was edited since is the user's own. */
export function currentSources(known: Record<string, unknown>): unknown {
  if (!isRecord(known.sources)) return known.sources ?? {}
  // A spreadsheet keeps 15 digits.
  const same = (a: unknown, b: unknown) =>
    typeof a === 'number' && typeof b === 'number'
      ? Math.abs(a - b) <= 1e-12 * a
      : JSON.stringify(a) === JSON.stringify(b)
  return Object.fromEntries(
    Object.entries(known.sources).filter(
      ([field, source]) =>
        field in known && !(isRecord(source) && 'value' in source && !same(source.value, known[field]))
    )
  )
}

/** Adds the drive of one row or JSON object. Its id and media may be left out. */
export function addDrive(drives: Drive[], known: Record<string, unknown>, where: string): void {
  if (drives.length >= LIMITS.drives)
    throw new InputError(`It is past the limit of ${formatCount(LIMITS.drives)} drives. Split it.`)
  const words = (...fields: string[]) =>
    fields
      .map((field) => known[field])
      .filter((text) => typeof text === 'string')
      .join(' ')
  const isTaken = (id: unknown) => drives.some((drive) => drive.id === id)
  if (isTaken(known.id))
    throw new InputError(`${where}: the id ${quote(words('id'))} is used twice. Give each drive its own.`)
  const base = idFor(words('vendor', 'model'))
  const id = isTaken(base) ? `${base}-${drives.length + 1}` : base
  const media = known.rpm === 0 || /ssd|nvme|nand/i.test(words('model', 'interface', 'recording')) ? 'ssd' : 'hdd'
  drives.push(makeDrive({ id, media, ...known, sources: currentSources(known) }, where))
}
