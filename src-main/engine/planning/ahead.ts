import type { Project } from '@shared/project/project'
import type { Workload } from '@shared/project/workload'
import { growthAt } from '@shared/workload/growth'
import type { Sized } from '../array/orders'

/** The project as the planner gave it, with today's workload. */
export function asGiven(project: Project): Project {
  const { today }: Sized<Workload> = project.workload
  return today ? { ...project, workload: today } : project
}

/** The workload after some years, with its data and its requests both grown. A trace may then have part of a copy. */
export function workloadAfter(today: Workload, years: number): Workload {
  const growth = growthAt(today, years)
  return {
    ...today,
    storedBytes: today.storedBytes * growth,
    described: { ...today.described, requestsPerSecond: today.described.requestsPerSecond * growth },
    traceCopies: today.traceCopies * (today.kind === 'trace' ? growth : 1)
  }
}

/**
 * The project with the workload that the first order must carry: that of the day on which the next one arrives. Sizing,
 * measuring and costing all take this. It is plain data, and a second call changes nothing.
 */
export function asOrdered(project: Project): Project {
  const { site, workload: today } = asGiven(project)
  if (growthAt(today, site.buyAheadYears) === 1) return project
  const workload: Sized<Workload> = { ...workloadAfter(today, site.buyAheadYears), today }
  return { ...project, workload }
}
