import { InputError } from '@shared/basics/errors'
import { chassisName, type Chassis, type HardwareChoice } from '@shared/project/chassis'
import { placeholdersOf, type Site } from '@shared/project/site'

/** A host's network is planned to be at most this busy in the busiest hour, which leaves room for bursts and healing. */
export const NETWORK_LOAD_LIMIT = 0.7

/** What an array's disks stand in, and what runs them. At least one of the two is set. */
export interface Kit {
  enclosure: Chassis | null
  server: Chassis | null
  /** The server's bays that may be used. */
  ownBays: number
  /** The hosts' worth of network that the workload takes, at the load limit; 0 where no speed is known. */
  networkHosts: number
}

export const isSitesOwn = (chassis: Chassis | null): boolean => chassis?.id === 'site'

/** Whether it is only the site's own enclosure, whose racks are counted and paid for whole. */
export const isPlain = ({ enclosure, server }: Kit): boolean => server === null && isSitesOwn(enclosure)

/** The site's figures as an enclosure. Its height and weight are guessed from its bays. */
export function siteEnclosure(site: Site): Chassis {
  const bays = site.enclosureSlots
  const rackUnits = bays <= 12 ? 2 : Math.max(4, Math.ceil(bays / 26.5))
  const estimate = { kind: 'estimate' as const, note: '', url: '' }
  return {
    id: 'site',
    vendor: '',
    model: `Enclosure, ${bays} bays`,
    partNumber: '',
    kind: 'enclosure',
    automatic: true,
    bays,
    externalDisks: 0,
    rackUnits,
    watts: site.enclosureWatts,
    kg: 10 * rackUnits,
    networkBytesPerSecond: null,
    memoryBytes: 0,
    maxMemoryBytes: null,
    embodiedKgCo2: null,
    price: site.enclosurePrice,
    priceDate: '',
    supportPerYear: 0,
    sources: placeholdersOf(site).includes('enclosurePrice') ? { price: estimate } : {}
  }
}

export const plainKit = (site: Site): Kit => ({
  enclosure: siteEnclosure(site),
  server: null,
  ownBays: 0,
  networkHosts: 0
})

/** The most disks that one host can run. */
export const disksAHost = ({ enclosure, server, ownBays }: Kit): number =>
  server ? ownBays + (enclosure ? server.externalDisks : 0) : Infinity

/** Of one host, in each direction; Infinity where it is not known. */
export const networkSpeed = ({ server }: Pick<Kit, 'server'>, site: Site): number =>
  Math.min(server?.networkBytesPerSecond ?? Infinity, site.networkBytesPerSecond ?? Infinity)

function allowed(kind: Chassis['kind'], choice: string, { chassis }: Site): Chassis[] {
  const found = chassis.filter(
    (each) => each.kind === kind && (choice === 'auto' ? each.automatic : each.id === choice)
  )
  if (found.length === 0 && choice !== 'auto')
    throw new InputError(`The project has no ${kind} with the id "${choice}".`)
  return found
}

/** Every pairing that a choice allows, before the network is counted. There is at least one. */
export function kitsOf(choice: HardwareChoice, site: Site): Kit[] {
  const hasServer = choice.server !== 'none'
  const listed = choice.enclosure === 'site' ? [] : allowed('enclosure', choice.enclosure, site)
  const withSites = listed.length === 0 || (choice.enclosure === 'auto' && !hasServer)
  const enclosures = withSites ? [siteEnclosure(site), ...listed] : listed
  if (!hasServer) return enclosures.map((enclosure) => ({ enclosure, server: null, ownBays: 0, networkHosts: 0 }))
  const servers = allowed('server', choice.server, site)
  if (servers.length === 0)
    throw new InputError('The project has no server that may be chosen. Add one from the catalog, or plan without one.')
  const kits = servers.flatMap((server): Kit[] => {
    const own = { enclosure: null, server, ownBays: choice.enclosure === 'auto' ? server.bays : 0, networkHosts: 0 }
    if (server.externalDisks > 0) return enclosures.map((enclosure) => ({ ...own, enclosure }))
    return own.ownBays > 0 ? [own] : []
  })
  if (kits.length > 0) return kits
  throw new InputError(
    `“${chassisName(servers[0])}” runs no enclosures. Choose another server, or the enclosure that fits, which uses its own bays.`
  )
}
