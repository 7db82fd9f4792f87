import { describe, expect, it } from 'vitest'
import { riskWarnings } from '@main/engine/explanation/risk'
import type { Findings } from '@main/engine/explanation/findings'
import { readProjectFile } from '@main/projects/project-file'
import { fromVersion1 } from '@main/projects/version-1'
import { placeholdersOf, siteSchema, targetsSchema } from '@shared/project/site'
import { DAY } from '@shared/quantities/units'
import { checkTargets, describeCheck } from '@shared/results/targets'
import { causeTable, riskRows, yearTable } from '@shared/wording/risk'
import { ROOT } from '../../support/cli'
import { estimated, projectOf } from '../../support/engine'
import { assess, of, tier } from './fixtures'

const project = (scenario = {}, rest = {}) =>
  projectOf({
    storedBytes: 40e12,
    described: { requestsPerSecond: 1 },
    scenario: { layout: { data: 8, parity: 2 }, spares: null, ...scenario },
    ...rest
  })
const plan = (scenario = {}, rest = {}) => estimated(project(scenario, rest))

describe('targets', () => {
  it('buy the enclosures or racks to survive, and miss where no number would do', () => {
    const [plain, enclosure, rack, host] = ['disk', 'enclosure', 'rack', 'host'].map((survive) =>
      plan({}, { targets: { survive } })
    )
    expect([plain, enclosure, rack].map(({ cost }) => [cost.enclosures, cost.racks])).toEqual([
      [2, 1],
      [5, 1],
      [5, 5]
    ])
    expect([enclosure, rack, host].map((result) => result.meetsTargets)).toEqual([true, true, false])
    expect(describeCheck(host.targets[0], '')).toMatchObject({
      limit: 'must survive losing a host',
      actual: 'data lost'
    })
    expect(plain.warnings.join()).toContain('Losing one enclosure loses data')
    expect(enclosure.warnings.join()).not.toContain('Losing one enclosure')
    expect(rack.cost.rackAverageWatts).toBeCloseTo(rack.cost.siteWatts / 1.4 / 5, 6)
  })

  it('judge the kind of loss that they name', () => {
    const minNines = plan().nines! + 1
    const met = (lossCounted: string) => plan({}, { targets: { minNines, lossCounted } }).meetsTargets
    expect(['either', 'stripe', 'group', 'all'].map(met)).toEqual([false, false, true, false])
  })

  it('hold the p99 with a disk down only when asked', () => {
    const healthy = { ...plan(), p99ResponseSeconds: 0.1 }
    const check = (p99WhenDegraded: boolean, p99ResponseSeconds: number | null) => {
      const degraded = { p99ResponseSeconds, meanResponseSeconds: null, busiest: 1, overloaded: !p99ResponseSeconds }
      return checkTargets(targetsSchema.parse({ maxP99Seconds: 0.2, p99WhenDegraded }), { ...healthy, degraded })[0]
    }
    expect(check(false, 0.3)).toMatchObject({ met: true, actual: 0.1 })
    expect(check(true, 0.3)).toMatchObject({ met: false, actual: 0.3 })
    expect(check(true, 0.05)).toMatchObject({ met: true, actual: 0.1 })
    expect(check(true, null).met).toBe(false)
    expect(describeCheck(check(true, null), '').actual).toBe('overloaded with a disk down')
  })
})

describe('warnings', () => {
  const about = (duty: Parameters<typeof tier>[0]) => {
    const [own, given] = [project(), tier(duty)]
    const design = { tiers: [{ role: 'main', layout: given.duty.layout }] }
    const findings = {
      project: own,
      scenario: own.scenarios[0],
      design,
      cost: plan().cost,
      reliability: assess([given])
    }
    return riskWarnings(findings as unknown as Findings).join('\n')
  }

  it('name scrubs where they use up a rating', () => {
    expect(about({ bytesPerYear: of(620e12), scrubbedBytesPerYear: of(600e12) })).toMatch(
      /workload rating in 4\.44 years.*Scrubs are the cause: they read 600 TB a year/
    )
    expect(about({ bytesPerYear: of(900e12), scrubbedBytesPerYear: of(200e12) })).toContain('Scrubs add to that')
    expect(about({ bytesPerYear: of(300e12), scrubbedBytesPerYear: of(200e12) })).not.toContain('rating')
  })

  it('tell of a rebuild that takes over a month or cannot finish', () => {
    expect(about({ copySeconds: of(40 * DAY) })).toContain('A rebuild takes 41 d')
    expect(about({ copySeconds: of(Infinity) })).toContain('A rebuild cannot finish')
    expect(about({})).not.toContain('rebuild')
  })

  it('tell of an empty shelf', () => {
    expect(plan({ spares: 0 }).warnings.join()).toContain('No spare is at hand, so a failed disk waits 30 d')
    expect(plan().warnings.join()).not.toMatch(/spare/i)
  })
})

describe('the first release', () => {
  const siteOf = (site?: object) =>
    siteSchema.parse((fromVersion1({ project: { site } }).project as { site: object }).site)

  it('keeps its 200 W placeholder, which stood for the supplies too', () => {
    for (const site of [undefined, { enclosureWatts: 200 }]) {
      expect(siteOf(site)).toMatchObject({ enclosureWatts: 200, supplyLoss: 0 })
      expect(placeholdersOf(siteOf(site))).toContain('enclosureWatts')
    }
    expect(siteOf({ enclosureWatts: 90 })).toMatchObject({ enclosureWatts: 90, supplyLoss: 0.24 })
  })

  it('has saved results that are still put into words', async () => {
    const { project: saved, results } = await readProjectFile(`${ROOT}/tests/projects/fixtures/version-1-full.spindle`)
    const text = [riskRows(results[0], saved), causeTable(results[0], saved).rows, yearTable(results[0]).rows].join()
    expect(text).toContain('in the mean year')
    expect(text).not.toMatch(/undefined|NaN|null/)
  })
})
