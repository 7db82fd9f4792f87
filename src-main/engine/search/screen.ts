import { nullIfRefused } from '@shared/basics/errors'
import { layoutName } from '@shared/project/layouts'
import { sum } from '@shared/basics/maths'
import type { Project } from '@shared/project/project'
import type { Scenario } from '@shared/project/scenario'
import type { Design as Candidate } from '@shared/results/explore'
import type { Figures } from '@shared/results/figures'
import { ACTIVE, IDLE, SEEK } from '../disk/states'
import { bindingLoad } from '../array/design'
import { designClasses } from '../planning/design'
import { estimateDesign, type Estimate } from '../planning/evaluate'
import { figuresOf } from '../planning/figures'
import { workloadModel, type WorkloadModel } from '../workload/workload-model'
import { branchesOf, SHORTEST_TIMER, type Branch, type Family } from './candidates'
import { byDistance, frontierOf } from './frontier'

export const NEAR_MISSES = 12

export interface Screening {
  /** How many candidates the closed forms were run on. */
  screened: number
  /** How many more were passed over. */
  pruned: number
  /** Those that may meet the targets, and the nearest misses. Where none meets them, also the frontier of the rest. */
  designs: Candidate[]
}

/** The hardware that a scenario shares with the rest of its family. */
export const familyKey = ({ driveId, layout, hotTier }: Pick<Scenario, 'driveId' | 'layout' | 'hotTier'>): string =>
  [driveId, layoutName(layout), ...(hotTier ? [hotTier.driveId, hotTier.dataShare] : [])].join(' ')

/** Queues are no problem below this load, so no limit under it is worth its disks. */
const LEAST_LOAD = 0.01

/** How far above the p99 target an estimate may lie and still be worth a simulation. */
export const p99Leeway = ({ workload }: Project): number =>
  workload.kind === 'described' && workload.described.arrivals === 'poisson' ? 1.3 : 3

export const isPromising = ({ targets, overloaded }: Figures, leeway: number): boolean =>
  !overloaded &&
  targets.every(
    ({ target, met, actual, limit }) => met || (target === 'maxP99Seconds' && (actual ?? 0) <= limit * leeway)
  )

function neverRests({
  measurement: {
    tiers: [{ totals }]
  }
}: Estimate): boolean {
  return sum(totals.seconds.filter((_, state) => ![ACTIVE, SEEK, IDLE].includes(state))) < 1e-6 * sum(totals.seconds)
}

/** The estimates of one branch, with null for each candidate that is pruned. */
function* estimatesOf(
  project: Project,
  branch: Branch,
  model: WorkloadModel,
  exhaustive: boolean
): Iterable<[string, Estimate | null]> {
  let load = branch.scenario.maxLoad
  for (const [step, share] of branch.loadShares.entries()) {
    const maxLoad = step === 0 ? load : Number((load * share).toPrecision(3))
    const design =
      (step === 0 || maxLoad >= LEAST_LOAD) &&
      nullIfRefused(() => designClasses(project, { ...branch.scenario, maxLoad }, model))
    if (!design) return
    if (step === 0) load = bindingLoad(design.tiers[0])
    let hopeless = false
    for (const [index, power] of branch.powersAt(step).entries()) {
      const estimate: Estimate | null = hopeless
        ? null
        : estimateDesign(project, { ...branch.scenario, maxLoad, power }, model, design)
      yield [`${step}${index}`, estimate]
      // If the shortest timer never fires, no other will.
      if (estimate && !exhaustive && power.policy === 'timeout' && power.timeoutSeconds === SHORTEST_TIMER)
        hopeless = neverRests(estimate)
    }
  }
}

/**
 * Runs the closed forms on every member of some families. Latency is only judged here, and met through the load
 * limit, so the candidates do not depend on the targets: that is why a looser target does not cost more.
 */
export function screen(project: Project, families: Family[], exhaustive: boolean): Screening {
  const model = workloadModel(project)
  const designs: Candidate[] = []
  let [screened, pruned] = [0, 0]
  for (const family of families) {
    const seen = new Set<string>()
    for (const [index, branch] of branchesOf(project, family).entries())
      for (const [place, estimate] of estimatesOf(project, branch, model, exhaustive)) {
        if (!estimate) {
          pruned++
          continue
        }
        screened++
        // That would be always on by another name.
        if (estimate.scenario.power.policy !== 'always-on' && neverRests(estimate)) continue
        const figures = figuresOf(estimate)
        // Of designs that come to the same, the first is the simplest.
        const key = `${figures.disks.total} ${figures.totalCost.toPrecision(5)} ${figures.p99ResponseSeconds?.toPrecision(2)}`
        if (!seen.has(key))
          designs.push({
            scenario: { ...estimate.scenario, id: `${familyKey(family)} ${index}${place}`.slice(-100) },
            figures
          })
        seen.add(key)
      }
  }
  const promising = designs.filter(({ figures }) => isPromising(figures, p99Leeway(project)))
  const nearMisses = designs
    .filter((design) => !isPromising(design.figures, p99Leeway(project)))
    .sort(byDistance)
    .slice(0, NEAR_MISSES)
  const others = promising.some(({ figures }) => figures.meetsTargets) ? [] : frontierOf(designs)
  return { screened, pruned, designs: [...new Set([...promising, ...nearMisses, ...others])] }
}
