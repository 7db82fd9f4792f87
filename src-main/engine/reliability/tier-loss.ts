import { binomial, likeGroups } from './fatal-sets'
import { chanceOfAny, expectedReadErrors, type Group, type LossRates } from './group'
import type { ReliabilityInput } from './input'
import { Contents, rebuildStart } from './rebuild'
import { meanWaitYears, riskYears, stripeCorrection } from './spares'
import type { RatedTier } from './tier'

/** Losses a year in one year of service. */
export interface YearLoss extends LossRates {
  /** The bytes that they cost a year, by cause. */
  groupBytes: number
  stripeBytes: number
  /** The longest rebuild, with its delay and the mean wait for a spare. */
  rebuildYears: number
  spareWaitYears: number
  noSpareChance: number
  /** On all the disks, parity included. */
  usedBytes: number
}

const noLoss = (): YearLoss => ({
  diskFailures: 0,
  readErrors: 0,
  either: 0,
  groupBytes: 0,
  stripeBytes: 0,
  rebuildYears: 0,
  spareWaitYears: 0,
  noSpareChance: 0,
  usedBytes: 0
})

/** How a tier's stripes differ from those of separate k+m groups. Each figure is for one of the tier's own groups. */
interface Shape {
  /** The disks that the chain follows, less the parity. */
  data: number
  /** The chains that it counts as, for the loss of a group and of a stripe. */
  forGroups: number
  forStripes: number
  /** With m disks down, the share of one disk's data that has no redundancy left. */
  bareShare: number
  /** What the loss of a group takes, in disks' worth of data. */
  disksLost: number
  /** Whether every stripe mixes disks of all ages. */
  mixesAges: boolean
}

function shapeOf({ given: { duty } }: RatedTier, groups: number): Shape {
  const { geometry, layout } = duty
  const { data, parity } = layout
  const { kind, hosts, placementGroups, sparesInGroup } = geometry.spread(groups)
  const width = data + parity
  if (kind === 'placed') {
    // As separate groups, these err on the safe side: a placement group heals before its whole disk does.
    const disksPerHost = (groups * geometry.width) / (hosts ?? groups)
    const placed = { hosts: hosts ?? groups, disksPerHost, placementGroups, width }
    const [forGroups, forStripes] = [likeGroups(placed, parity + 1) / groups, likeGroups(placed, parity) / groups]
    const [bareShare, disksLost] = [geometry.width / width / forStripes, (data * geometry.width) / width / forGroups]
    return { data, forGroups, forStripes, bareShare, disksLost, mixesAges: true }
  }
  // A pool or volume is striped over its groups, and is lost with any of them.
  const groupsLost = geometry.restsAsOne && !geometry.build.separate ? groups : 1
  return {
    data: geometry.width - parity,
    forGroups: 1,
    forStripes: 1,
    bareShare:
      kind === 'declustered' && parity > 0
        ? binomial(width - 1, parity - 1) / binomial(geometry.width - 1, parity - 1)
        : 1,
    disksLost: (groupsLost * (geometry.width - sparesInGroup) * data) / width,
    mixesAges: false
  }
}

/** Is told of each set of like groups, with the rate at which its disks lose one over the service life. */
export type OnGroup = (group: Group, risk: number) => void

/** Loss is worked out by group, year and cohort: it grows as AFR^(m + 1), so a mean AFR would understate it. */
export function tierLoss(
  tier: RatedTier,
  input: ReliabilityInput,
  model: (group: Group, errorChance: number) => LossRates,
  onGroup?: OnGroup
): YearLoss[] {
  const { given } = tier
  const { drive, layout, geometry, weights, disksPerRow, holdsOnlyCopy } = given.duty
  if (!holdsOnlyCopy) return tier.years.map(noLoss)
  const { settings, site } = input
  const { parity } = layout
  const errorsPerBit = settings.errorsPerBit ?? drive.errorsPerBit
  const contents = new Contents(given, Math.max(1, site.serviceYears))
  const group: Group = { data: 0, parity, afr: 0, rebuildYears: 0, repair: settings.repair, errorsPerRebuild: 0 }
  return tier.years.map((year) => {
    const loss = noLoss()
    const shape = shapeOf(tier, year.groups)
    const { delayYears, wait } = rebuildStart(given, year, input)
    const cohorts = shape.mixesAges ? [{ groups: year.groups, ageFactor: year.ageFactor }] : year.cohorts
    contents.growTo(year)
    group.data = shape.data
    loss.spareWaitYears = meanWaitYears(wait)
    loss.noSpareChance = wait.chance
    let steadyYears = -1
    let stripeWeight = 0
    for (let row = 0; row < weights.length; row++) {
      const usedBytes = contents.usedBytes(row)
      if (usedBytes === 0 || weights[row] === 0) continue
      let base = 0
      let adder = 0
      for (let entry = row * disksPerRow; entry < (row + 1) * disksPerRow; entry++) {
        base += tier.base[entry] / disksPerRow
        adder += tier.adder[entry] / disksPerRow
      }
      const years = Math.max(delayYears + contents.copyYears(row), Number.EPSILON)
      if (years !== steadyYears) {
        steadyYears = years
        group.rebuildYears = riskYears(years, wait, parity)
        stripeWeight = shape.forStripes * stripeCorrection(years, wait, parity, group.rebuildYears)
        loss.rebuildYears = Math.max(loss.rebuildYears, years + loss.spareWaitYears)
      }
      const bareBytes = usedBytes * shape.bareShare
      const errors = (group.errorsPerRebuild = expectedReadErrors(errorsPerBit, bareBytes, layout.data))
      const errorChance = chanceOfAny(errors)
      const share = weights[row] / given.groups
      let groupsLost = 0
      let stripesLost = 0
      for (const cohort of cohorts) {
        group.afr = base * cohort.ageFactor + adder
        const { diskFailures, readErrors, either } = model(group, errorChance)
        const count = share * cohort.groups
        groupsLost += count * shape.forGroups * diskFailures
        stripesLost += count * stripeWeight * readErrors
        const first = shape.forGroups * Math.max(0, either - readErrors) + stripeWeight * readErrors
        loss.either += count * Math.max(first, shape.forGroups * diskFailures)
        onGroup?.(group, year.span * count * shape.forGroups * diskFailures)
      }
      // Each error of a rebuild that meets any costs one stripe.
      const stripesHit = errors > 0 ? errors / errorChance : 1
      loss.diskFailures += groupsLost
      loss.readErrors += stripesLost
      loss.groupBytes += groupsLost * shape.disksLost * usedBytes
      loss.stripeBytes += stripesLost * Math.min(stripesHit * geometry.stripe.dataBytes, layout.data * bareBytes)
      loss.usedBytes += share * year.groups * geometry.width * usedBytes
    }
    return loss
  })
}
