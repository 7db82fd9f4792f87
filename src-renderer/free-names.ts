import type { Project } from '@shared/project/project'

export function firstFree(taken: string[], candidate: (attempt: number) => string): string {
  let attempt = 1
  while (taken.includes(candidate(attempt))) attempt++
  return candidate(attempt)
}

export const freeScenarioId = ({ scenarios }: Project): string =>
  firstFree(
    scenarios.map(({ id }) => id),
    (attempt) => `s${attempt}`
  )
