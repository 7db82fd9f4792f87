import { sum, sumBy } from '@shared/basics/maths'
import { DOMAIN_IDS, type Domain } from '@shared/project/site'
import { YEAR } from '@shared/quantities/units'
import { exposureOf, fatalWidth, housingOf, type Exposure, type Housed } from '../array/housing'
import { safeBytesOf } from '../array/safe-bytes'
import { unavailability } from './availability'
import { allDownRate, binomial, distinctSets } from './fatal-sets'
import { chanceOfAny, expectedReadErrors } from './group'
import type { ReliabilityInput } from './input'
import type { RatedTier } from './tier'
import type { YearLoss } from './tier-loss'

/** The tiers on day one, or at the end of a year of service. */
const housed = (tiers: RatedTier[], year?: number): Housed[] =>
  tiers.map(({ given: { duty, groups, kit }, years }) => ({
    drive: duty.drive,
    kit,
    geometry: duty.geometry,
    groups: year === undefined ? groups : years[year].groups,
    holdsOnlyCopy: duty.holdsOnlyCopy
  }))

const housingIn = (tiers: RatedTier[], { site, targets }: ReliabilityInput, year?: number) =>
  housingOf(housed(tiers, year), site, targets.survive, year === undefined ? 1 : tiers[0].years[year].boughtFor)

const hostsOf = ({ geometry, groups }: Housed) => geometry.spread(groups).hosts

/** The one host of a pool or a volume stands in some rack, and is lost with it. */
const goesWith = (tier: Housed, domain: Domain): Domain =>
  domain === 'rack' && hostsOf(tier) === null && tier.geometry.build.settings.kind !== 'generic' ? 'host' : domain

/** Whether no data is lost with any one host, enclosure or rack, from day one to the end of the service life. */
export function survivalOf(tiers: RatedTier[], input: ReliabilityInput): Record<Domain, boolean> {
  const { site, targets } = input
  const survives = { enclosure: true, host: true, rack: true }
  const first = housed(tiers)
  // Growth only adds enclosures to spread over, but it can put more hosts in a rack.
  const later = first.some((tier) => hostsOf(tier) !== null) ? tiers[0].years.keys() : []
  for (const year of [undefined, ...later]) {
    const housing = housingIn(tiers, input, year)
    for (const tier of housed(tiers, year))
      for (const domain of tier.holdsOnlyCopy ? DOMAIN_IDS : [])
        survives[domain] &&=
          exposureOf(tier, goesWith(tier, domain), housing, site, targets.survive).shards <=
          tier.geometry.build.layout.parity
  }
  return survives
}

/** Each level of a tier, once: a host that is its own chassis is not counted again as an enclosure. */
function levelsOf(tiers: RatedTier[], index: number, input: ReliabilityInput, year?: number) {
  const { site, targets } = input
  const [first, now] = [housed(tiers), housed(tiers, year)]
  const [atFirst, byNow] = [housingIn(tiers, input), housingIn(tiers, input, year)]
  const at = (array: Housed[], domain: Domain) =>
    exposureOf(array[index], domain, array === first ? atFirst : byNow, site, targets.survive)
  const levels = (domains: readonly Domain[], exposure: (domain: Domain) => Exposure) =>
    now[index].holdsOnlyCopy ? domains.map((domain) => ({ domain, tier: now[index], ...exposure(domain) })) : []
  if (hostsOf(now[index]) !== null) return levels(['host', 'rack'], (domain) => at(now, domain))
  // Groups are not dealt out again when enclosures are added, so they stay as crowded as on day one.
  const domains = byNow.enclosures === 0 ? (['host', 'rack'] as const) : DOMAIN_IDS
  return levels(domains, (domain) => ({ ...at(first, domain), domains: at(now, domain).domains }))
}

/** Joins a tier's figure to that of the others. Hosts of its own add to theirs; every other domain is shared. */
const across = ({ domain, tier }: { domain: Domain; tier: Housed }, others: number, own: number): number =>
  domain === 'host' && hostsOf(tier) !== null ? others + own : Math.max(others, own)

/** For one group, the smallest sets of whole domains and other disks that take `size` shards or more. */
function setsInGroup({ touched, shards }: Exposure, width: number, size: number, exactly: boolean) {
  const fuller = Math.min(touched, Math.max(1, width - touched * (shards - 1)))
  const sets = new Map<string, { domains: number; disks: number; ways: number }>()
  for (let full = 0; full <= fuller && (full - 1) * shards < size; full++)
    for (let other = full === 0 ? 1 : 0; other <= (shards > 1 ? touched - fuller : 0); other++) {
      const down = full * shards + other * (shards - 1)
      if (exactly ? down > size : down - (other > 0 ? shards - 1 : shards) >= size) break
      const [domains, disks] = [full + other, Math.max(0, size - down)]
      const ways =
        binomial(fuller, full) * binomial(touched - fuller, other) * binomial(Math.max(0, width - down), disks)
      const key = `${domains} ${disks}`
      sets.set(key, { domains, disks, ways: ways + (sets.get(key)?.ways ?? 0) })
    }
  return [...sets.values()].filter(({ ways }) => ways > 0)
}

/** Losses a year in which a host, an enclosure or a rack takes part: alone, with others, with disks or read errors. */
export function domainLossRate(
  tiers: RatedTier[],
  losses: YearLoss[][],
  input: ReliabilityInput,
  year: number
): number {
  const { settings } = input
  const [rates, domainCounts] = [
    { enclosure: 0, host: 0, rack: 0 },
    { enclosure: 0, host: 0, rack: 0 }
  ]
  tiers.forEach(({ given: { duty }, years }, index) => {
    const { rebuildYears, usedBytes } = losses[index][year]
    if (usedBytes === 0) return
    const { data, parity } = duty.layout
    const errorsPerBit = settings.errorsPerBit ?? duty.drive.errorsPerBit
    const errorsInAll = expectedReadErrors(errorsPerBit, usedBytes / (data + parity), data)
    const repairYears = Math.max(settings.domainRepairSeconds / YEAR, rebuildYears)
    for (const level of levelsOf(tiers, index, input, year)) {
      const perYear = settings[`${level.domain}LossesPerYear`]
      const { geometry, groups } = level.tier
      const { kind, placementGroups } = geometry.spread(groups)
      const width = fatalWidth(level.tier)
      const rateOf = (size: number, needsError: boolean) =>
        sumBy(setsInGroup(level, width, size, needsError), ({ domains, disks, ways }) => {
          const whole = binomial(level.domains, domains)
          const hostsLeft = groups - Math.ceil((domains * groups) / level.domains)
          const sets =
            kind === 'placed'
              ? distinctSets(whole * binomial(hostsLeft, disks) * geometry.width ** disks, ways, placementGroups)
              : Math.min(groups * ways, disks === 0 ? whole : Infinity)
          // A declustered stripe lies on only some of its group's sets.
          const onStripe = binomial(data + parity, size) / binomial(width, size)
          const rate = allDownRate([
            { count: domains, perYear, repairYears },
            { count: disks, perYear: years[year].afr, repairYears: rebuildYears }
          ])
          return sets * rate * (needsError ? chanceOfAny((errorsInAll * ways * onStripe) / sets) : 1)
        })
      rates[level.domain] += rateOf(parity + 1, false) + rateOf(parity, true)
      domainCounts[level.domain] = across(level, domainCounts[level.domain], level.domains)
    }
  })
  // Each of these losses takes the loss of a domain, which tiers may share.
  return sumBy(DOMAIN_IDS, (domain) =>
    Math.min(rates[domain], domainCounts[domain] * settings[`${domain}LossesPerYear`])
  )
}

/** The share of the time for which outages keep some data from being read or written, in the worst year. */
export function unavailableShare(tiers: RatedTier[], input: ReliabilityInput): number {
  const { settings } = input
  const inYear = (year?: number) => {
    const shares = { enclosure: 0, host: 0, rack: 0 }
    tiers.forEach(({ given: { duty } }, index) => {
      for (const { domain, tier, domains, shards } of levelsOf(tiers, index, input, year)) {
        const { readQuorum, writeQuorum } = tier.geometry.spread(tier.groups)
        const mayBeDown = duty.layout.data + duty.layout.parity - Math.max(readQuorum, writeQuorum)
        const [perYear, seconds] = [settings[`${domain}OutagesPerYear`], settings[`${domain}OutageSeconds`]]
        const share = unavailability(domains, Math.floor(mayBeDown / shards), perYear, seconds)
        shares[domain] = across({ domain, tier }, shares[domain], share)
      }
    })
    return Math.min(1, shares.enclosure + shares.host + shares.rack)
  }
  return Math.max(inYear(), ...tiers[0].years.map((_, year) => inYear(year)))
}

/** What the other hosts can safely hold on day one, with the same reserves; null where there are no other hosts. */
export function safeBytesWithHostDown(tiers: RatedTier[], survivesHost: boolean): number | null {
  const holding = housed(tiers).filter((tier) => tier.holdsOnlyCopy)
  if (holding.every((tier) => hostsOf(tier) === null)) return null
  if (!survivesHost) return 0
  const safe = holding.map(({ geometry, groups }) => safeBytesOf(geometry, groups))
  return sum(safe) - Math.max(...holding.map((tier, i) => safe[i] / (hostsOf(tier) ?? 1)))
}
