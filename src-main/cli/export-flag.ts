import { existsSync } from 'node:fs'
import { InputError } from '@shared/basics/errors'
import { CATALOG_FORMATS, type CatalogFormat } from '../exports/catalog'
import { writeAtomically } from '../projects/atomic-write'

/** Writes a catalog to a new file, in the format that its name ends in. */
export async function exportTo(
  path: string,
  what: string,
  make: (format: CatalogFormat) => Promise<Buffer>
): Promise<void> {
  const format = CATALOG_FORMATS.find((ending) => path.toLowerCase().endsWith(`.${ending}`))
  if (!format) throw new InputError(`--export: "${path}" must end in .csv, .xlsx or .json.`)
  if (existsSync(path))
    throw new InputError(`--export: ${path} exists, and may hold your own ${what}. Choose another path.`)
  await writeAtomically(path, await make(format))
}
