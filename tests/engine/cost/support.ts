import { CHASSIS_CATALOG } from '@main/catalog/chassis'
import { projectOf } from '../../support/engine'

export const FITS = { enclosure: 'auto', server: 'auto' }
const LAYOUTS = { generic: [8, 2], zfs: [4, 2], raid: [6, 2], ceph: [4, 2], minio: [6, 2] }
export const KINDS = Object.keys(LAYOUTS)

/** Current disks on a platform, with the hardware that fits and the catalog to choose it from. */
export function orderOf({ kind = 'zfs', hardware = FITS, site = {}, scenario = {}, described = {}, ...rest } = {}) {
  const [data, parity] = LAYOUTS[kind]
  return projectOf({
    storedBytes: 1e15,
    described: { requestsPerSecond: 20, ...described },
    site: { chassis: CHASSIS_CATALOG, ...site },
    scenario: {
      ...{ driveId: 'toshiba-mg10-20tb', layout: { data, parity }, platform: { kind }, hardware },
      ...{ spares: null, fillLimit: 0.8, ...scenario }
    },
    ...rest
  })
}

export const quantityOf = ({ cost }, ...kinds) =>
  cost.billOfMaterials.reduce((sum, line) => sum + (kinds.includes(line.kind) ? line.quantity : 0), 0)
