import { CATALOG } from '@main/catalog/catalog'
import { driveById } from '@shared/project/project'
import type { FleetModel } from '@shared/workload/inspection'
import { arrayDisksOf } from '@shared/workload/owned-facts'
import { expect, test } from 'vitest'

const model = (count: number, capacityBytes: number, hours: number, celsius: number | null): FleetModel => ({
  drive: { ...driveById(CATALOG, 'seagate-exos-x16-16tb'), capacityBytes },
  count,
  powerOnHours: { mean: hours, least: hours, most: hours },
  temperatureCelsius: celsius,
  startStopCycles: null,
  loadUnloadCycles: null
})

test('boot devices make a fleet neither younger nor cooler', () => {
  const fleet = [model(30, 16e12, 40_000, 38), model(10, 18e12, 20_000, null), model(6, 5e11, 900, 24)]
  expect(arrayDisksOf(fleet)).toMatchObject({ hours: 35_000, celsius: 38, leftOut: 6 })
})
