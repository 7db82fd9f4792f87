import { expect, it } from 'vitest'
import { CATALOG } from '@main/catalog/catalog'
import { unavailability } from '@main/engine/reliability/availability'
import { DAY, HOUR } from '@shared/quantities/units'
import { CONSTANT, assess, layoutOf, of, placed, testDrive, tier } from '../engine/reliability/fixtures'
import { referenceJson } from '../support/cli'
import { estimated, projectOf } from '../support/engine'
import { expectWithin } from '../support/expect'

interface Case {
  id: string
  model: string
  inputs: Record<string, number>
  expected: Record<string, number>
  tolerance: Record<string, { ratio: [number, number]; rel: number }>
}
const casesOf = (model: string): Case[] =>
  referenceJson('platforms.json').cases.filter((each: Case) => each.model === model)

function expectRatio({ expected, tolerance }: Case, key: string, actual: number): void {
  const [low, high] = tolerance[key].ratio
  expect(actual / expected[key]).toBeGreaterThanOrEqual(low)
  expect(actual / expected[key]).toBeLessThanOrEqual(high)
}

it.each(casesOf('loss_placed'))('gives the loss of $id', (given) => {
  const { hosts, per_host, k, m, groups, rate, days, host_rate = 0, host_days = 1 } = given.inputs
  const geometry = placed(layoutOf(k, m), per_host, groups)
  const { lossWithDomains } = assess(
    [tier({ geometry, weights: of(hosts), drive: testDrive({ afr: rate }), copySeconds: of(days * DAY) })],
    { ...CONSTANT, hostLossesPerYear: host_rate, domainRepairSeconds: host_days * DAY }
  )
  expectRatio(given, 'losses_per_year', -Math.log1p(-lossWithDomains!))
})

it.each(casesOf('loss_groups'))('gives the loss of $id', (given) => {
  const { disks, k, m, rate, days } = given.inputs
  const duty = { layout: layoutOf(k, m), weights: of(disks / (k + m)), drive: testDrive({ afr: rate }) }
  const { loss } = assess([tier({ ...duty, copySeconds: of(days * DAY) })], { ...CONSTANT, replacementSeconds: 0 })
  expectRatio(given, 'loss_in_one_year', loss.annualLossProbability)
})

it.each(casesOf('unavailability'))('gives the share of $id', ({ inputs, expected, tolerance }) => {
  const share = unavailability(inputs.domains, inputs.tolerated, inputs.rate, inputs.hours * HOUR)
  expectWithin(share, expected.share_of_time, tolerance.share_of_time.rel)
})

it('draws at the wall what an idle chassis of 60 disks was measured to', () => {
  const { measured } = referenceJson('measured.json').cases.find(({ id }: Case) => id === 'xl60-60-idle')
  const driveId = CATALOG.find(({ model }) => model.includes('X20'))!.id
  const { cost, disks } = estimated(
    projectOf({
      described: { requestsPerSecond: 0 },
      scenario: { driveId, minGroups: 60 },
      site: { pue: 1 },
      reliability: { scrubSeconds: null }
    })
  )
  expect(disks.total).toBe(60)
  expectWithin(cost.siteWatts, measured.watts, 0.1)
})
