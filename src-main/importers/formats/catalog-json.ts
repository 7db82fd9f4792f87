import { InputError } from '@shared/basics/errors'
import { knownFields } from '../catalog-entries'
import { DRIVE_ROLES } from '../drives/drive-roles'
import { SURE, type CatalogFormat } from '../format'
import { isRecord, parseJson, readDocument } from '../text/json'
import { isJson } from '../text/sample'

/** Drives as Spindle exports them: a list, or an object with a list under `drives`. Figures are in base units. */
export const catalogJson: CatalogFormat = {
  id: 'catalog-json',
  name: 'Drive catalog in JSON',
  kind: 'catalog',
  detect: ({ text }) => (isJson(text) && /"(capacityBytes|drives)"\s*:/.test(text) ? SURE.header : 0),

  async read({ source, journal }, drives) {
    const document = parseJson(await readDocument(source))
    const list = isRecord(document) ? (document.drives ?? [document]) : document
    if (!Array.isArray(list) || !list.every(isRecord))
      throw new InputError('It is not a list of drives. Export a catalog to see the form.')
    const { addDrive } = await import('../drives/drive-records')
    list.forEach((entry, i) => addDrive(drives, knownFields(entry, DRIVE_ROLES, journal), `Drive ${i + 1}`))
  }
}
