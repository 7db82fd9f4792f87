import { roundUp, sumBy } from '@shared/basics/maths'
import { isPlaceholderPrice, isPricedByTb } from '@shared/drives/prices'
import { chassisName, chassisSchema, isEstimated, type Chassis } from '@shared/project/chassis'
import { fieldAt } from '@shared/project/field'
import { USUAL_RACK } from '@shared/project/site'
import {
  formatBytes,
  formatCount,
  formatMoney,
  formatNumber,
  formatPercent,
  formatQuantity,
  formatSeconds,
  formatWatts,
  plural
} from '@shared/quantities/format'
import { EMBODIED_IS_PARTIAL, lastsText, lengthText } from '@shared/wording/order'
import { PRICE_RANGE } from '@shared/wording/prices'
import { grows } from '@shared/workload/growth'
import { listText } from '@shared/wording/phrases'
import type { Note } from '@shared/wording/sentences'
import { housingOf, lacksMemory, outgrowsRack } from '../array/housing'
import { isPlain, isSitesOwn, NETWORK_LOAD_LIMIT } from '../array/kit'
import { METADATA_SSD, NEEDS } from '../platform/needs'
import { step, type Findings, type Steps } from './findings'

function aboutNextOrder({ project: { site }, firstOrder, figures }: Findings): Note {
  const { nextOrderDue, lastsYears } = firstOrder
  return (
    nextOrderDue &&
    !figures.overloaded &&
    (lastsYears ?? Infinity) < site.serviceYears &&
    `The next order is already due, since one takes ${formatSeconds(site.leadSeconds)} to arrive. ${lastsText(firstOrder).replace(/^It/, 'The first')} ${site.buyAheadYears > 0 ? 'Buy further ahead than the lead time.' : 'Buy ahead, so that it holds more than today’s workload.'}`
  )
}

export function orderWarnings(findings: Findings): Note[] {
  const { project, design, cost } = findings
  const { site, targets } = project
  const tiers = design.tiers.map((tier) => ({ ...tier, holdsOnlyCopy: tier.role !== 'cache' }))
  const housing = housingOf(tiers, site, targets.survive)
  const { server, networkHosts } = housing.kit
  const later = sumBy(cost.years, (year) => year.serversBought)
  const shared = 'Each runs its own pool or volume, and the data and requests must be shared evenly among them.'
  return [
    aboutNextOrder(findings),
    cost.hosts === 0 && cost.servers > 1
      ? `${roundUp(networkHosts) >= cost.servers ? 'The network’s traffic takes' : 'So many disks take'} ${plural(cost.servers, 'server')}. ${shared} The capacity and the commands are worked out as for one.`
      : cost.hosts === 0 &&
        later > 1 &&
        `The array outgrows its server, and has ${formatCount(later)} by the end. ${shared}`,
    (cost.networkShare ?? 0) > NETWORK_LOAD_LIMIT * (1 + 1e-6) &&
      `The busiest hour takes ${formatPercent(cost.networkShare)} of the host’s network, above the limit of ${formatPercent(NETWORK_LOAD_LIMIT)}. Choose a server, so that enough of them are planned, or a faster network.`,
    server &&
      lacksMemory(housing) &&
      `A host needs ${formatBytes(housing.memoryBytes)} of memory, and “${chassisName(server)}” takes at most ${formatBytes(server.maxMemoryBytes)}. Choose another server, or fewer disks in each.`,
    outgrowsRack(housing, site) &&
      'One chassis with its disks is by itself past a rack’s limit of height, power or weight. It is given a rack of its own. Choose a smaller one, or raise the limit.'
  ]
}

function aboutChassis(chassis: Chassis): Note {
  const labels = (Object.keys(chassis.sources) as (keyof Chassis)[])
    .filter((field) => isEstimated(chassis, field))
    .flatMap((field) => fieldAt(chassisSchema, [field])?.label.replace(/ \(.*/, '').toLowerCase() ?? [])
  return !isSitesOwn(chassis) && labels.length > 0 && `Estimated for “${chassisName(chassis)}”: ${listText(labels)}.`
}

function aboutHosts({ design, cost }: Findings): Note[] {
  const [{ kit, geometry }] = design.tiers
  const { hostBytes, diskBytes, memorySource, flashShare } = NEEDS[geometry.build.settings.kind]
  const flash = flashShare(geometry.build)
  const network =
    cost.networkShare === null
      ? 'The network is taken to carry all the traffic.'
      : `A host’s network may be ${formatPercent(NETWORK_LOAD_LIMIT)} busy in the busiest hour${cost.hosts > 0 ? ', with the shards that pass between hosts' : ''}. Switches, disk controllers and processors are taken to keep up.`
  if (!kit.server)
    return [
      cost.hosts > 0
        ? `Each host is priced and powered as its enclosure, with nothing for memory${flash > 0 ? ' or metadata SSDs' : ''}. Choose a server to count them.`
        : 'No server is in the bill or the power. Choose one to count it.',
      network
    ]
  return [
    `A host is given ${formatBytes(hostBytes)} of memory and ${formatBytes(diskBytes)} for each disk, ${memorySource}.`,
    flash > 0 &&
      `Metadata gets ${formatPercent(flash)} of each disk’s size on SSDs of ${formatBytes(METADATA_SSD.bytes)}, which take no disk bay and an estimated ${formatWatts(METADATA_SSD.watts)} each. A failed one takes its disks down with it, which the risk figures leave out.`,
    cost.hosts > 0 && 'Monitors and gateways are taken to run on the storage hosts.',
    network
  ]
}

export function orderAssumptions(findings: Findings): Note[] {
  const { project, design, cost, firstOrder } = findings
  const { site, workload } = project
  const [{ kit }] = design.tiers
  const disks = design.tiers.map(({ drive }) => drive).filter(({ media }) => media === 'hdd')
  const usual = [
    site.rackUnits === null && `${USUAL_RACK.units} U`,
    site.rackWatts === null && `${formatWatts(USUAL_RACK.watts)} with every disk working`,
    site.rackKg === null && `${formatCount(USUAL_RACK.kg)} kg`
  ].filter((limit) => limit !== false)
  return [
    grows(workload) &&
      (site.buyAheadYears > 0
        ? `Disks, power, response times and targets are for the ${formatBytes(firstOrder.sizedForBytes)} and the requests of ${lengthText(site.buyAheadYears)} from now. Further orders arrive that far apart, at today’s prices and capacities.`
        : 'Disk, power and risk figures are for day one. Later years scale them with the array, at today’s prices and capacities.'),
    firstOrder.sizedForBytes > workload.storedBytes &&
      workload.kind === 'trace' &&
      'The trace is grown by time-shifted copies on new objects, the last of them only in part.',
    firstOrder.limitedBy === 'latency' && 'The day on which the p99 target is reached is an estimate.',
    disks.some((drive) => isPlaceholderPrice(drive, site)) && `${PRICE_RANGE}, so enter today’s price of a TB.`,
    disks.some((drive) => isPricedByTb(drive, site)) &&
      `Hard disks without a price of their own cost your ${formatMoney(site.pricePerTb, site.currency)} a TB, whatever their size.`,
    ...aboutHosts(findings),
    ...[cost.server && kit.server, cost.enclosure && kit.enclosure].map((chassis) => chassis && aboutChassis(chassis)),
    !isPlain(kit) &&
      site.currency !== 'USD' &&
      `The catalog’s prices are in USD, and are not converted to ${site.currency}.`,
    cost.racks > 0 && !isPlain(kit) && usual.length > 0 && `A rack is assumed to take ${listText(usual)}.`,
    cost.racks > (cost.racksPaid ?? Infinity) &&
      'The array pays for the share of a rack that it uses. The rest is taken to be of use to others.',
    cost.parts.rent > 0 && 'The rack rent is taken not to include energy.',
    EMBODIED_IS_PARTIAL,
    'The cost leaves out switches, cables, caches, licences, staff, backups, shipping and tax.'
  ]
}

export function sitePowerStep({ project: { site }, design, cost }: Findings): Steps[number] {
  const [{ kit }] = design.tiers
  const bought = (kind: string) => sumBy(cost.billOfMaterials, (line) => (line.kind === kind ? line.quantity : 0))
  const chassis = [kit.server, kit.enclosure].flatMap((each) =>
    each && bought(each.kind) > 0 ? `${plural(bought(each.kind), each.kind)} × ${formatWatts(each.watts)}` : []
  )
  const ssds =
    bought('metadata') > 0
      ? ` + ${plural(bought('metadata'), 'metadata SSD')} × ${formatWatts(METADATA_SSD.watts)}`
      : ''
  return step(
    'Site power, first order',
    formatWatts(cost.siteWatts),
    `(Disks${ssds} + ${formatPercent(site.supplyLoss)} supply losses + ${chassis.join(' + ')}) × PUE ${formatNumber(site.pue)}`
  )
}

export function costSteps({ project: { site, workload }, design, figures, cost }: Findings): Steps {
  const [{ enclosure, server }] = design.tiers.map(({ kit }) => kit)
  const { parts, years } = cost
  const money = (amount: number) => formatMoney(amount, site.currency)
  const bought = (key: 'disksBought' | 'enclosuresBought' | 'serversBought' | 'racksBought') =>
    sumBy(years, (year) => year[key])
  const [enclosures, servers, racks] = [bought('enclosuresBought'), bought('serversBought'), bought('racksBought')]
  const extras = server && parts.servers > servers * server.price ? ', with added memory and SSDs' : ''
  const isShare = parts.racks < racks * site.rackPrice * (1 - 1e-9)
  return [
    step(
      'Disks',
      money(parts.disks),
      `${plural(bought('disksBought'), 'disk')}, with spares${grows(workload) ? ' and growth' : ''}`
    ),
    enclosure &&
      enclosures > 0 &&
      step('Enclosures', money(parts.enclosures), `${plural(enclosures, 'enclosure')} × ${money(enclosure.price)}`),
    server && step('Servers', money(parts.servers), `${plural(servers, 'server')} × ${money(server.price)}${extras}`),
    racks > 0 &&
      step(
        'Racks',
        money(parts.racks),
        `${isShare ? 'The share that is used of ' : ''}${plural(racks, 'rack')} × ${money(site.rackPrice)}`
      ),
    step(
      'Energy',
      money(parts.energy),
      `${formatQuantity(
        sumBy(years, (year) => year.kwh),
        'kwh'
      )} with PUE × ${money(site.pricePerKwh)} a kWh`
    ),
    step(
      'Replacements',
      money(parts.replacements),
      'Expected failures after the warranty ends, and disks that use up a cycle rating'
    ),
    parts.support > 0 && step('Support', money(parts.support), 'For each enclosure and server, while it is in service'),
    parts.rent > 0 &&
      step(
        'Rack rent',
        money(parts.rent),
        `${money(site.rackRentPerMonth ?? 0)} a month for each rack, or the share that is used`
      ),
    step('Total', money(figures.totalCost), `${money(figures.costPerTbMonth)} a usable TB-month`)
  ].filter((each) => each !== false && each !== null)
}
