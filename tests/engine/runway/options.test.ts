import { describe, expect, it } from 'vitest'
import { CATALOG } from '@main/catalog/catalog'
import { estimateScenario } from '@main/engine/answers/plan'
import { runwayOf } from '@main/engine/runway/runway'
import { openExample } from '@main/projects/examples'
import { sum } from '@shared/basics/maths'
import { isSearchedByDefault } from '@shared/drives/drive-facts'
import { runway as section } from '@shared/report/sections/runway'
import { markup } from '@shared/report/markup'
import { advisedOption, spinDownText } from '@shared/wording/runway'
import { ownedProject, runway } from './support'

describe('the options', () => {
  it('charge a steady array only for its energy and its failures out of warranty', () => {
    const { options, array } = runway({
      workload: { growthPerYear: 0 },
      reliability: { failureModel: 'constant' },
      owned: { ageYears: 3 }
    })
    expect(options[0]).toMatchObject({ kind: 'expand', purchases: [], valueLeft: 0 })
    expect(options[0].parts).toEqual({
      ...{ purchases: 0, support: 0, migration: 0 },
      energy: expect.closeTo((array.siteWatts / 1000) * 8766 * 5 * 0.15, 4),
      replacements: expect.closeTo(50 * 0.02 * 3 * 400, 4)
    })
    expect(options[0].recommended).toBe(true)
  })

  it('buy whole groups as the data outgrows them, and keep the value that is left', () => {
    const [{ purchases, valueLeft }] = runway().options
    expect(purchases).toEqual([
      { year: 3, disks: 10, enclosures: 0, servers: 0, cost: 4000 },
      { year: 4, disks: 10, enclosures: 1, servers: 0, cost: 12_000 },
      { year: 5, disks: 10, enclosures: 0, servers: 0, cost: 4000 }
    ])
    expect(valueLeft).toBeCloseTo(0.4 * 4000 + 0.6 * 12_000 + 0.8 * 4000)
  })

  it('cost a replacement today as its plan does, with the migration on top', () => {
    const project = ownedProject({
      site: { buyAheadYears: 1 },
      owned: { migrationSeconds: 0, migrationPricePerTb: 10 }
    })
    const [, now] = runwayOf(project, CATALOG).options
    expect(now).toMatchObject({ kind: 'replace', afterYears: 0, parts: { migration: 2000 } })
    expect(now.totalCost).toBeCloseTo(estimateScenario(project, project.scenarios[1]).totalCost + 2000, 4)
  })

  it('add up, for each year of a horizon that ends in a part year', () => {
    const { options } = runway({ site: { serviceYears: 2.5, buyAheadYears: 2 }, owned: { supportPerYear: 100 } })
    expect(options.map(({ afterYears }) => afterYears)).toEqual([null, 0, 1, 2])
    expect(options.map(({ parts }) => parts.support)).toEqual([250, 0, 100, 200])
    for (const { parts, totalCost, netCost } of options) {
      expect(sum(Object.values(parts))).toBeCloseTo(totalCost)
      expect(netCost).toBeGreaterThan(0)
    }
  })

  it('find old disks riskier, and do not advise keeping them past their age', () => {
    const result = runway()
    const [expand, now] = result.options
    expect(expand.diskFailures).toBeGreaterThan(1.5 * now.diskFailures)
    expect(expand.annualLossProbability).toBeGreaterThan(now.annualLossProbability)
    expect(result.options.map(({ objections }) => objections.includes('age'))).toEqual([
      true,
      false,
      false,
      false,
      true,
      true
    ])
    expect(advisedOption(result).objections).toEqual([])
  })

  it('choose a drive that can be bought, if no scenario is named', () => {
    const { chosen, drive, scenario } = runway({ owned: { replacementId: null } }).replacement
    expect(chosen && isSearchedByDefault(drive)).toBe(true)
    expect(scenario).toMatchObject({ driveId: drive.id, minGroups: 1, layout: { data: 8, parity: 2 } })
  })
})

describe('spinning down', () => {
  const workload = { described: { requestsPerSecond: 5, activeShare: 0.1 } }

  it('saves no more than the cold disks draw, and takes separate pools on ZFS', () => {
    const project = ownedProject({ workload, scenario: { platform: { kind: 'zfs' } } })
    const result = runwayOf(project, CATALOG)
    if (!result.spinDown.possible) throw new Error(result.spinDown.reason)
    const { disksAsleep, kwhPerYear, movesData } = result.spinDown
    const { idleWatts, standbyWatts } = project.drives[0]
    expect(movesData).toBe(true)
    expect(disksAsleep).toBeGreaterThan(30)
    expect(disksAsleep).toBeLessThan(40)
    expect(kwhPerYear / (disksAsleep * (idleWatts - standbyWatts) * 1.24 * 1.4 * 8.766)).toBeCloseTo(1, 1)
    expect(spinDownText(result, project)).toContain('a pool for each vdev')
  })

  it('cannot be done on Ceph', () => {
    const scenario = { platform: { kind: 'ceph' as const, disksPerHost: 4 }, minGroups: 12 }
    expect(runway({ workload, scenario }).spinDown).toMatchObject({ possible: false })
  })
})

describe('the ageing example', () => {
  const { project } = openExample('ageing-array')
  const result = runwayOf(project, CATALOG)

  it('fills within the year, and is to be replaced now by the scenario that the report is about', () => {
    expect(result).toMatchObject({ limitedBy: 'capacity', warrantyEnded: true, range: { basis: 'forecast' } })
    expect(result.yearsLeft).toBeLessThan(1)
    expect(advisedOption(result)).toMatchObject({ afterYears: 0, objections: [] })
    expect(result.replacement.scenario.id).toBe(project.chosenId)
  })

  it('has a report section, which keeps names as text and refuses a stale result', () => {
    const named = { ...result, replacement: { ...result.replacement, design: '<b>x</b>' } }
    const html = markup`${section({ project, runway: named })}`.source
    expect(html).toContain(result.runsOutOn)
    expect(html).not.toContain('<b>x')
    expect(section({ project: { ...project, owned: null }, runway: null })).toBeNull()
    expect(() => section({ project: { ...project, seed: 2 }, runway: result })).toThrow(/have changed/)
  })
})
