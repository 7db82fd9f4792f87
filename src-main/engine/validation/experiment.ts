import { sumBy } from '@shared/basics/maths'
import { scenarioById, type Project } from '@shared/project/project'
import type { Placement, Power, Scenario } from '@shared/project/scenario'
import type { Described } from '@shared/project/workload'
import type { Figures } from '@shared/results/figures'
import { simulateFigures } from '../answers/plan'

/** What an experiment changes in a paper's project. */
export interface Variation {
  described?: Partial<Described>
  placement?: Partial<Placement>
  power?: Partial<Power>
  maxLoad?: number
  minGroups?: number
  seed?: number
}

/** The project and one of its scenarios, as they would be after those edits in the app. */
export function varied(project: Project, scenarioId: string, variation: Variation = {}): [Project, Scenario] {
  const { described, placement, power, seed = project.seed, ...limits } = variation
  const scenario = scenarioById(project, scenarioId)
  return [
    { ...project, seed, workload: { ...project.workload, described: { ...project.workload.described, ...described } } },
    {
      ...scenario,
      ...limits,
      placement: { ...scenario.placement, ...placement },
      power: { ...scenario.power, ...power }
    }
  ]
}

export const rerun = (...args: Parameters<typeof varied>): Figures => simulateFigures(...varied(...args), null)

export const meanOf = <T>(items: readonly T[], value: (item: T) => number): number => sumBy(items, value) / items.length

/** Mean power and response time over three seeds, as one run of 4,000 s is noisy. An overloaded run never responds. */
export function rerunThrice(project: Project, scenarioId: string, variation: Variation = {}) {
  const runs = [0, 1, 2].map((step) => rerun(project, scenarioId, { ...variation, seed: project.seed + step }))
  return {
    watts: meanOf(runs, (run) => run.averageWatts),
    seconds: meanOf(runs, (run) => run.meanResponseSeconds ?? Infinity)
  }
}
