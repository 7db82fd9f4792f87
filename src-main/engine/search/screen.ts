import { nullIfRefused } from '@shared/basics/errors'
import { max } from '@shared/basics/maths'
import { driveById, type Project } from '@shared/project/project'
import type { Scenario } from '@shared/project/scenario'
import type { Design as Found } from '@shared/results/explore'
import type { ClassTier, Design } from '../array/design'
import { neverRests } from '../array/measurement'
import { designClasses } from '../planning/design'
import { estimateDesign, type Estimate } from '../planning/evaluate'
import { figuresOf } from '../planning/figures'
import { atStep, forWear, latencySteps } from '../planning/size-for-targets'
import { busiestOf } from '../planning/upkeep'
import { boundByDesign } from './bound'
import { powersOf, variantsOf, type Branch, type Scope } from './candidates'
import { modelOf } from './model'
import { readingOf, type Reading } from './reading'

/** A design with its estimate, at the first size that is estimated to meet the p99 target, or else as it is sized. */
export interface Candidate extends Found {
  leastCost: number
  /** Its estimates as groups are added for the p99 target. */
  ladder: Reading[]
  /** Whether the ladder stopped at the cost limit while the p99 still fell. */
  goesOn: boolean
}

export interface ScreenOrder {
  scope: Scope
  branches: Branch[]
  /** The cost of the best design so far, or the one hoped for. */
  cost: number
  /** Whether to go beyond that cost, for the frontier. */
  widely: boolean
  withTimers: boolean
  exhaustive: boolean
}

/** Designs up to this many times the cheapest cost are of interest for the frontier; fewer of the many that are not plain. */
export const COST_WINDOW = 2
export const NEAR_WINDOW = 1.05

const windowOf = ({ kind }: Branch) => (kind === 'plain' ? COST_WINDOW : NEAR_WINDOW)

export const isDue = (branch: Branch, { cost, widely, withTimers }: Omit<ScreenOrder, 'branches'>): boolean =>
  branch.leastCost <= cost * (widely ? windowOf(branch) : 1) && (withTimers || branch.kind !== 'resting')

export interface Screening {
  candidates: Candidate[]
  /** How many candidates the closed forms were run on, or a bound ruled out. */
  screened: number
  pruned: number
  /** Branches still to be screened: those that turned out dearer than the limit, and those with a lower load limit. */
  left: Branch[]
}

/** Which of the latency steps are estimated. */
const RUNGS = [1, 4, 9, 16, 25, 38, Infinity]
/** A design that falls short of the durability target is tried again with this share of its load, down to the least. */
const [LOAD_STEP, LEAST_LOAD] = [0.85, 0.1]
/** Under this load, rebuilds take much the same time whatever the estimate's error. */
const LIGHT_LOAD = 0.2

/** The most nines that a lighter load could add, by quicker rebuilds and by less data on each of twice the disks. */
function ninesToGain({ project, design, measurement }: Estimate): number {
  return max(
    design.tiers.map(({ drive, layout, geometry, groups }, tier) => {
      const { copySeconds, usedBytesPerDisk } = measurement.tiers[tier].duty
      const quickest =
        max(usedBytesPerDisk) /
        drive.bytesPerSecond /
        project.reliability.rebuildShare /
        geometry.healing(groups).speedUp
      return layout.parity * Math.log10((2 * max(copySeconds)) / quickest) || 0
    })
  )
}

class BranchScreen {
  private readonly designs = new Map<number, Design<ClassTier> | null>()
  private steps: number[] | null = null

  constructor(
    private readonly project: Project,
    private readonly base: Design<ClassTier>,
    private readonly costLimit: number
  ) {}

  estimate(scenario: Scenario, design = this.base): Estimate {
    const { project } = this
    const model = modelOf(project)
    const at = (tightening: Design['tightening']) =>
      estimateDesign(project, scenario, model, designClasses(project, scenario, model, tightening))
    return forWear(estimateDesign(project, scenario, model, design), { project, at })
  }

  /** `twin` is the same design always on. */
  candidate(first: Estimate, twin: Estimate, leastCost: number): Candidate {
    const { scenario } = first
    const target = this.project.targets.maxP99Seconds ?? Infinity
    let figures = figuresOf(first)
    const ladder = [readingOf(first, figures)]
    // More disks rest more, so they cannot help where waking alone takes the whole 1%.
    const isWaking =
      ladder[0].p99Seconds > target &&
      ladder[0].slowShare - twin.measurement.responses.shareSlowerThan(target) > 0.01 &&
      first.scenario.power.policy !== 'always-on'
    for (const rung of isWaking ? [] : RUNGS) {
      const last = ladder[ladder.length - 1]
      if (last.p99Seconds <= target) break
      if (last.cost > this.costLimit) return { scenario, figures, leastCost, ladder, goesOn: true }
      const design = this.designAt(scenario, rung)
      if (!design) break
      const estimate = this.estimate(scenario, design)
      const own = figuresOf(estimate)
      const reading = readingOf(estimate, own)
      ladder.push(reading)
      if (reading.p99Seconds <= target) figures = own
      // Time that more disks do not shorten goes on the transfer itself, or on waking.
      const isStuck =
        reading.p99Seconds < Infinity &&
        reading.p99Seconds > 0.995 * last.p99Seconds &&
        reading.slowShare > 0.995 * last.slowShare
      if (isStuck && (reading.cost > 1.02 * last.cost || scenario.power.policy !== 'always-on')) break
    }
    return { scenario, figures, leastCost, ladder, goesOn: false }
  }

  private designAt(scenario: Scenario, rung: number): Design<ClassTier> | null {
    const steps = (this.steps ??= latencySteps(this.base))
    const index = Math.min(rung, steps.length - 1)
    if (index < 0 || (rung > index && RUNGS[RUNGS.indexOf(rung) - 1] >= index)) return null
    if (!this.designs.has(index))
      this.designs.set(
        index,
        nullIfRefused(() => designClasses(this.project, scenario, modelOf(this.project), atStep(steps[index])))
      )
    return this.designs.get(index) ?? null
  }
}

const asksForSafety = ({ targets }: Project) => targets.minNines !== null || targets.survive === 'host'

/** How a design that is always on stands against the durability target. No timer makes it safer. */
function durabilityOf(awake: Estimate) {
  const { project, measurement } = awake
  const checks = asksForSafety(project) ? figuresOf(awake).targets : []
  const check = checks.find(({ target }) => target === 'minNines')
  const diesWithHost = checks.some(({ of, met }) => of === 'host' && !met)
  const short = check ? check.limit - (check.actual ?? Infinity) : -Infinity
  const busiest = max(measurement.tiers.map(busiestOf)) * modelOf(project).rhythm.peakFactor
  const isHopeless = short > 0 && short > ninesToGain(awake)
  return {
    /** The load limit with which to try it again; null if that is not needed, or cannot help. */
    lowerLoad:
      short > -0.05 && !isHopeless && busiest > LEAST_LOAD
        ? Number((LOAD_STEP * Math.min(awake.scenario.maxLoad, busiest)).toPrecision(3))
        : null,
    /** Whether the same disks miss it under any placement and timers, which at best take their load away. */
    isOutOfReach: diesWithHost || isHopeless || (short > 0.5 && busiest < LIGHT_LOAD)
  }
}

/**
 * Runs the closed forms on some branches. It rules a candidate out only by a bound: on cost, or on durability.
 * Whether an estimate may decide is for the search to judge.
 */
export function screen(project: Project, order: ScreenOrder): Screening {
  const { scope, cost, exhaustive } = order
  const found: Screening = { candidates: [], screened: 0, pruned: 0, left: [] }
  function ruleOut({ count }: Branch, screened: number): void {
    found.screened += screened
    found.pruned += count - screened
  }

  /** The branch with a closer bound; null, and left for later, if that puts it out of reach. */
  function ifDue(branch: Branch, bound = 0): Branch | null {
    const closer = { ...branch, leastCost: Math.max(branch.leastCost, bound) }
    if (closer.leastCost === Infinity) ruleOut(branch, 0)
    else if (isDue(closer, order)) return closer
    else found.left.push(closer)
    return null
  }

  const designOf = ({ scenario }: Branch) => nullIfRefused(() => designClasses(project, scenario, modelOf(project)))

  function visitVariants(family: Branch): void {
    const plain = !exhaustive && asksForSafety(project) && designOf(family)
    if (plain && durabilityOf(new BranchScreen(project, plain, cost).estimate(family.scenario)).isOutOfReach)
      ruleOut(family, 0)
    else variantsOf(project, family, scope).forEach(visit)
  }

  function visit(branch: Branch): void {
    const { scenario, kind } = branch
    if (kind === 'variants') return visitVariants(branch)
    const rests = kind === 'resting'
    if (!ifDue(branch)) return
    const base = designOf(branch)
    const sized = ifDue(branch, base ? boundByDesign(project, base, rests) : Infinity)
    if (!base || !sized) return

    const own = new BranchScreen(project, base, cost * windowOf(branch))
    const powers = powersOf(branch, driveById(project.drives, scenario.driveId))
    const first = own.estimate({ ...scenario, power: powers[0] })
    // If the shortest timer never fires, no other will, and that would be always on by another name.
    if (rests && neverRests(first.measurement)) return ruleOut(branch, 1)
    const awake = rests ? own.estimate(scenario) : first
    const { lowerLoad, isOutOfReach } = durabilityOf(awake)
    if (lowerLoad) found.left.push({ ...sized, scenario: { ...scenario, maxLoad: lowerLoad, id: `${scenario.id}l` } })
    if (rests && !exhaustive && isOutOfReach) return ruleOut(branch, 1)
    powers.forEach((power, index) => {
      const each = { ...scenario, power, id: `${scenario.id}-${index}` }
      const estimate = index === 0 ? { ...first, scenario: each } : own.estimate(each)
      found.screened++
      if (!rests || !neverRests(estimate.measurement))
        found.candidates.push(own.candidate(estimate, awake, sized.leastCost))
    })
  }

  order.branches.forEach(visit)
  return found
}
