import type { Chassis } from '@shared/project/chassis'
import { CHASSIS_ROLES } from '../importers/chassis/chassis-roles'
import { catalogTable, type CatalogFormat } from './catalog'

/** As JSON holds them. */
export const byKind = (list: readonly Chassis[]) => ({
  enclosures: list.filter(({ kind }) => kind === 'enclosure'),
  servers: list.filter(({ kind }) => kind === 'server')
})

/** A file that imports as the same enclosures and servers, with their sources. */
export async function exportChassis(list: Chassis[], format: CatalogFormat): Promise<Buffer> {
  if (format === 'json') return Buffer.from(`${JSON.stringify(byKind(list), null, 2)}\n`)
  return catalogTable('Hardware', CHASSIS_ROLES, list, format)
}
