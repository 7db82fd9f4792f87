import { CATALOG } from '@main/catalog/catalog'
import { drivePrice, isPricedByTb } from '@shared/drives/prices'
import { withInput } from '@shared/project/inputs'
import { driveById, newProject } from '@shared/project/project'
import { expect, test } from 'vitest'

test('a swept price of a drive is paid, in place of the price of a TB', () => {
  const project = newProject(driveById(CATALOG, 'seagate-exos-x24-24tb'), '2027-01-01')
  project.site.pricePerTb = 30
  const { drives, site } = withInput(project, 's1', 'drive.price', 123)
  expect(drivePrice(drives[0], site)).toBe(123)
  expect(isPricedByTb(project.drives[0], project.site)).toBe(true)
})
