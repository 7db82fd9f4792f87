import { CATALOG } from '@main/catalog/catalog'
import { estimateScenario } from '@main/engine/answers/plan'
import { headlineText } from '@renderer/shell/headlines'
import { driveById, newProject } from '@shared/project/project'
import { expect, test } from 'vitest'

test('a budget that is met on placeholder prices says so', () => {
  const project = newProject(driveById(CATALOG, 'seagate-exos-x24-24tb'), '2027-01-01')
  project.targets.maxCost = 1e6
  expect(headlineText('cost', estimateScenario(project, project.scenarios[0]), project.site)).toMatchObject({
    note: 'budget 1,000,000 USD, placeholder prices',
    met: true
  })
})
