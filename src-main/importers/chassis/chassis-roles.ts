import type { Chassis } from '@shared/project/chassis'
import type { Role } from '../table/header'

/** The columns of a table of enclosures and servers, in the order in which Spindle writes them. */
export const CHASSIS_ROLES: Record<keyof Chassis, Role> = {
  id: { what: 'the id', names: 'id' },
  vendor: { what: 'the maker', names: 'vendor maker manufacturer brand' },
  model: { what: 'the model', names: 'model name product chassis' },
  partNumber: { what: 'the part number', names: 'partnumber partno sku' },
  kind: { what: 'whether it is an enclosure or a server', names: 'kind type' },
  automatic: { what: 'whether it may be chosen', names: 'automatic' },
  bays: { what: 'the number of bays', names: 'bays drivebays diskbays slots', unit: 'count' },
  externalDisks: { what: 'the disks that it runs in enclosures', names: 'externaldisks', unit: 'count' },
  rackUnits: { what: 'the height', names: 'rackunits height u ru', unit: 'count' },
  watts: { what: 'the power without disks', names: 'watts emptywatts power', unit: 'watts' },
  kg: { what: 'the weight without disks', names: 'kg emptykg weightkg weight', unit: 'number' },
  networkBytesPerSecond: {
    what: 'the network speed',
    names: 'networkbytespersecond networkspeed network',
    unit: 'bytesPerSecond'
  },
  memoryBytes: { what: 'the memory', names: 'memorybytes memory ram', unit: 'bytes' },
  maxMemoryBytes: { what: 'the most memory', names: 'maxmemorybytes maxmemory maxram', unit: 'bytes' },
  priceDate: { what: 'the date of the price', names: 'pricedate date' },
  price: { what: 'the price', names: 'price priceusd unitprice cost', unit: 'money' },
  supportPerYear: { what: 'the support a year', names: 'supportperyear support maintenance', unit: 'money' },
  embodiedKgCo2: { what: 'the embodied carbon', names: 'embodiedkgco2 embodiedcarbon', unit: 'number' },
  sources: { what: 'the sources', names: 'sources' }
}
