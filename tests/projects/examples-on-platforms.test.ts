import { describe, expect, it } from 'vitest'
import { CATALOG } from '@main/catalog/catalog'
import { openExample } from '@main/projects/examples'
import { driveById } from '@shared/project/project'
import type { ScenarioResult } from '@shared/results/plan'
import { answerTo } from '../support/cli'

describe.each([
  ['backup-target', 'zfs'],
  ['cold-archive', 'zfs'],
  ['object-store', 'ceph']
])('the example %s', (id, platform) => {
  const { project } = openExample(id)

  it('has the catalog’s figures, which `npx tsx scripts/refresh-examples.ts` copies', () => {
    expect(project.drives).toEqual(project.drives.map((drive) => driveById(CATALOG, drive.id)))
  })

  it(`meets its targets on ${platform} in every scenario`, () => {
    const { scenarios } = answerTo(id === 'cold-archive' ? 'plan' : `plan --example ${id}`)
    expect(scenarios).toMatchObject(
      project.scenarios.map(({ name }) => ({ name, platform, meetsTargets: true, overloaded: false }))
    )
  })
})

it('plans the cold archive by default, which sleeps for much of the time and gains by it', () => {
  const [{ name, energy, totalCost }]: ScenarioResult[] = answerTo('plan').scenarios
  expect(name).toBe('Cold pools sleep')
  expect(energy.states.find(({ state }) => state === 'standby')?.timeShare).toBeGreaterThan(0.4)
  expect(totalCost).toBeLessThan(energy.alwaysOn.totalCost)
})
