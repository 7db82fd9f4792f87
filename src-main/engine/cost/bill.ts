import { driveName } from '@shared/drives/drive-facts'
import { drivePrice, isPlaceholderPrice, PLACEHOLDER_PRICE_DATE } from '@shared/drives/prices'
import { chassisName, ESTIMATED_IN, isEstimated, type Chassis } from '@shared/project/chassis'
import { isDefaultPrice, placeholdersOf, type Site } from '@shared/project/site'
import { formatBytes, formatPercent, plural } from '@shared/quantities/format'
import type { BillLine } from '@shared/results/cost'
import { MEMORY_MODULE_BYTES, type Housing } from '../array/housing'
import { isPlain } from '../array/kit'
import { METADATA_SSD } from '../platform/needs'
import { metadataSsdPrice, modulePrice, type Fleet } from './spending'

/** What a chassis is called in the bill and in the racks. In a cluster, the site's own enclosure stands for a host. */
export function boxName(chassis: Chassis, { kit, hosts, shelving, boxes }: Housing): string {
  const isHost = isPlain(kit) && hosts > 0 && shelving.chassis === 0
  return isHost ? `Host for ${plural(boxes[0].disks, 'disk')}` : chassisName(chassis)
}

function line(
  kind: BillLine['kind'],
  item: string,
  quantity: number,
  unitPrice: number,
  placeholder: boolean
): BillLine {
  const priceDate = !placeholder ? null : kind === 'disk' || kind === 'spare' ? PLACEHOLDER_PRICE_DATE : ESTIMATED_IN
  return { kind, item, partNumber: '', quantity, unitPrice, placeholder, priceDate }
}

export function billOf({ parts, housing }: Fleet, site: Site): BillLine[] {
  const { kit, racks, racksPaid } = housing
  const disks = parts.flatMap(({ drive, geometry, groups, spares, holdsOnlyCopy }) => {
    const of = (kind: 'disk' | 'spare', use: string, quantity: number) => ({
      ...line(kind, driveName(drive) + use, quantity, drivePrice(drive, site), isPlaceholderPrice(drive, site)),
      partNumber: drive.partNumber
    })
    return [of('disk', holdsOnlyCopy ? '' : ', cache', groups * geometry.width), of('spare', ', spare', spares)]
  })
  const chassis = (each: Chassis | null, quantity: number) => {
    if (!each) return []
    const own = line(each.kind, boxName(each, housing), quantity, each.price, isEstimated(each, 'price'))
    return [{ ...own, partNumber: each.partNumber, priceDate: each.priceDate || own.priceDate }]
  }
  const share = racksPaid / racks
  return [
    ...disks,
    ...chassis(kit.server, housing.servers),
    line(
      'memory',
      `Memory module, ${formatBytes(MEMORY_MODULE_BYTES)}`,
      housing.memoryModules,
      modulePrice(site),
      isDefaultPrice(site, 'memoryPricePerGb')
    ),
    line(
      'metadata',
      `Metadata SSD, ${formatBytes(METADATA_SSD.bytes)}`,
      housing.metadataSsds,
      metadataSsdPrice(site),
      isDefaultPrice(site, 'flashPricePerTb')
    ),
    ...chassis(kit.enclosure, housing.enclosures),
    line(
      'rack',
      share < 1 ? `Rack space, ${formatPercent(share)} of one` : 'Rack',
      site.rackRentPerMonth === null ? racks : 0,
      share * site.rackPrice,
      placeholdersOf(site).includes('rackPrice')
    )
  ].filter(({ quantity }) => quantity > 0)
}
