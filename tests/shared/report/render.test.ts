import { describe, expect, it } from 'vitest'
import { CATALOG } from '@main/catalog/catalog'
import { estimateScenario, simulateScenario } from '@main/engine/answers/plan'
import { sensitivityOf } from '@main/engine/answers/sensitivity'
import { readProjectFile } from '@main/projects/project-file'
import { driveName } from '@shared/drives/drive-facts'
import { inputKey } from '@shared/project/input-key'
import { amount } from '@shared/wording/field-text'
import { runwayOf } from '@main/engine/runway/runway'
import { advisedOption } from '@shared/wording/runway'
import { InputError } from '@shared/basics/errors'
import { formatMoney, formatOdds } from '@shared/quantities/format'
import {
  driveById,
  parseProject,
  REPORT_SECTIONS,
  scenarioById,
  type Project,
  type ProjectInput
} from '@shared/project/project'
import { markup } from '@shared/report/markup'
import { renderReport } from '@shared/report/render'
import type { ReportInput } from '@shared/report/subject'
import { resultTables } from '@shared/wording/tables'

const drive = driveById(CATALOG, 'st3500630as')
const layout = { data: 8, parity: 2 }
const array = { driveId: drive.id, layout, fillLimit: 0.8, overhead: 0, spares: 0 }

function inputFor(changes: Partial<ProjectInput> = {}): ReportInput {
  const project = parseProject({
    name: 'Archive',
    startDate: '2027-01-01',
    seed: 4242,
    workload: { storedBytes: 1e14, described: { requestsPerSecond: 0.1, durationSeconds: 3600 } },
    targets: { minNines: 0.1, maxRacks: 100, maxCost: 1 },
    drives: [drive],
    scenarios: [
      { ...array, id: 'on', name: 'Spinning' },
      { ...array, id: 'off', name: 'Sleeping', power: { policy: 'timeout', timeoutSeconds: 600 } }
    ],
    chosenId: 'off',
    ...changes
  })
  const results = project.scenarios.map((scenario) => simulateScenario(project, scenario, null))
  const sensitivity = sensitivityOf(project, project.scenarios[project.scenarios.length - 1], [])
  return { project, results, sensitivity, version: '9.8.7', date: '2026-05-04' }
}

const input = inputFor()
const withProject = (changes: Partial<Project>) => ({ ...input, project: { ...input.project, ...changes } })
const withSections = (...sections: Project['report']['sections']) =>
  withProject({ report: { ...input.project.report, sections } })
const sectionIds = (page: string) => [...page.matchAll(/<section id="(\w+)"/g)].map((match) => match[1])
const words = (page: string) => page.replace(/<style>.*<\/style>/s, '').replace(/(<[^>]*>|&nbsp;|\s)+/g, ' ')
const section = (page: string, id: string) => words(page.split(`<section id="${id}">`)[1].split('</section>')[0])

describe('the report', () => {
  const page = renderReport(input)

  it('opens with the decision on the chosen scenario', () => {
    const decision = section(page, 'decision')
    const { totalCost, annualLossProbability } = input.results[1]
    expect(decision).toMatch(/To pay now [\d,]+ USD For 320 disks/)
    expect(decision).toContain(`In all, over 5 years ${formatMoney(totalCost, 'USD')}`)
    expect(decision).toContain(`Chance a year of losing data ${formatOdds(annualLossProbability)}`)
    expect(decision).toMatch(/The plan misses the target for budget, and the data does not survive the loss of/)
    expect(decision).toMatch(/Racks at most 100 \d+ ✓ Met Budget at most 1 USD [\d,]+ USD ✗ Missed/)
    expect(decision).not.toMatch(/nines|\de-\d|p99|simulated/)
  })

  it('names the drive once on page one, though it has spares and names the scenario', () => {
    const scenarios = [{ ...array, id: 'on', name: driveName(drive), spares: 3 }]
    const decision = section(renderReport(inputFor({ scenarios })), 'decision')
    expect(decision.split(drive.model)).toHaveLength(2)
    expect(decision).toContain('320 + 3 spare')
  })

  it('has every section in order, and then the long tables', () => {
    const [opening, appendix] = [
      ['decision', 'design', 'order'],
      ['risk', 'cases', 'sources', 'inputs']
    ]
    expect(sectionIds(page)).toEqual([...opening, ...Object.keys(REPORT_SECTIONS), ...appendix])
    expect(sectionIds(renderReport(withSections('cost', 'energy')))).toEqual([...opening, 'energy', 'cost', 'inputs'])
  })

  it('calls neither the cost nor a Markov chain simulated', () => {
    expect(section(page, 'design')).toContain('cost and risk are calculated, the risk by the Markov chain')
  })

  it('gives long notes in full after page one', () => {
    const notes = `${'Agreed with finance. '.repeat(30)}The end.`
    const long = renderReport(withProject({ report: { ...input.project.report, notes } }))
    expect(section(long, 'decision')).not.toContain('The end.')
    expect(section(long, 'design')).toContain(notes)
  })

  it('adds up rent with the rest of each year', () => {
    const rented = inputFor({ site: { rackRentPerMonth: 500 } })
    const cost = section(renderReport(rented), 'cost')
    expect(cost).toContain('Rack rent (USD)')
    expect(cost).toMatch(new RegExp(`All [\\d, ]+ ${amount(rented.results[1].totalCost)} `))
  })

  it('can be reproduced, and lists only the inputs that apply', () => {
    const inputs = section(renderReport(withSections()), 'inputs')
    expect(inputs).toContain('Spindle 9.8.7 with seed 4242')
    expect(inputs).toContain('Timeout 10 min')
    expect(inputs).not.toContain('Idle_B timer')
  })

  it('marks estimates, and placeholders until they are changed', () => {
    expect(section(page, 'sources')).toMatch(/Price estimate \d+ USD/)
    expect(section(page, 'sources')).toMatch(/Idle power 9.3 W \[\d+\].* Published paper/)
    expect(section(page, 'cases')).toContain('closed-form estimates')
    expect(section(page, 'inputs')).toContain('PUE placeholder 1.4')
    expect(section(renderReport(inputFor({ site: { pue: 1.25 } })), 'inputs')).toContain('PUE 1.25')
  })

  it('gives the timer as a command', () => {
    expect(section(page, 'energy')).toContain('hdparm -S 120')
  })

  it('runs nothing and fetches nothing', () => {
    expect(page).not.toMatch(/<(script|link|img|iframe|a)\b|\b(src|href)=|url\(/)
  })

  it('sets the paper', () => {
    expect(renderReport(withProject({ report: { ...input.project.report, paper: 'Letter' } }))).toContain(
      'size: Letter'
    )
  })
})

describe('the report on an array that is owned', () => {
  const owned = inputFor({
    owned: { scenarioId: 'off', ageYears: 4 },
    workload: { ...input.project.workload, growthPerYear: 0.3 }
  })
  const runway = runwayOf(owned.project, CATALOG)

  it('advises on expanding or replacing it, and asks nobody to buy it again', () => {
    const page = renderReport({ ...owned, runway })
    expect(section(page, 'decision')).toContain(formatMoney(advisedOption(runway).totalCost, 'USD'))
    expect(section(page, 'decision')).not.toContain('To pay now')
    expect(sectionIds(page)).toContain('runway')
    expect(sectionIds(page)).not.toContain('order')
  })

  it('is refused without a current runway', () => {
    expect(() => renderReport(owned)).toThrow(/runway/)
  })
})

describe('a report is refused', () => {
  it('after an edit', () => {
    expect(() => renderReport(withProject({ seed: 1 }))).toThrow(/"Sleeping" has changed since it was simulated/)
  })

  it('for an estimate', () => {
    const results = input.project.scenarios.map((scenario) => estimateScenario(input.project, scenario))
    expect(() => renderReport({ ...input, results })).toThrow(/only an estimate/)
  })

  it('without the other scenarios, unless the comparison is left out', () => {
    const results = [input.results[1]]
    expect(() => renderReport({ ...input, results })).toThrow(/"Spinning" has no result/)
    expect(sectionIds(renderReport({ ...withSections('cost'), results }))).toContain('cost')
  })

  it('with the sensitivity of another scenario', () => {
    expect(() => renderReport(withProject({ chosenId: 'on' }))).toThrow(InputError)
  })

  it('never for a renaming, which it follows', () => {
    const renamed = withProject({ scenarios: input.project.scenarios.map((each) => ({ ...each, name: 'Renamed' })) })
    expect(renderReport(renamed)).not.toContain('Sleeping')
    expect(resultTables(renamed.project, input.results)[0].rows[1][0]).toBe('Renamed')
  })
})

describe('text', () => {
  it('is escaped once, and markup not at all', () => {
    const inner = markup`<b title="${`"'`}">${'<&>'}</b>`
    expect(markup`${[inner, null, false, 0]}`.source).toBe('<b title="&#34;&#39;">&#60;&#38;&#62;</b>0')
  })

  it('stays text wherever the user can type it', () => {
    const name = '"></title><img src=x onerror=alert(1)>'
    const sources = { price: { kind: 'press' as const, note: name, url: name } }
    const page = renderReport(
      inputFor({
        name,
        report: { notes: name },
        site: { currency: '<img src=x>' },
        drives: [{ ...drive, vendor: name, model: name, partNumber: name, sources }],
        scenarios: ['on', 'off'].map((id) => ({ ...array, id, name }))
      })
    )
    expect(page).not.toContain('<img')
    expect(page).toContain('&#60;img src=x onerror=alert(1)&#62;')
  })
})

describe('awkward results', () => {
  const BROKEN = /NaN|Infinity|undefined|\bnull\b|\bfalse\b|\[object/
  const one = (changes: object) => ({ scenarios: [{ ...array, id: 'only', name: 'Only', ...changes }] })
  const cases: Record<string, Partial<ProjectInput>> = {
    'no requests': { workload: { described: { requestsPerSecond: 0 } } },
    'no failures': { drives: [{ ...drive, afr: 0 }], reliability: { failureModel: 'constant' } },
    'no redundancy': one({ layout: { data: 1, parity: 0 } }),
    'no prices': { drives: [{ ...drive, price: 0 }], site: { pricePerKwh: 0, enclosurePrice: 0, rackPrice: 0 } },
    'a short life': { site: { serviceYears: 0.25 } },
    'cache disks': one({ placement: { kind: 'maid-2' }, power: { policy: 'predictor' } }),
    'two tiers': one({ hotTier: { driveId: drive.id } })
  }

  it.each(Object.keys(cases))('leave no hole with %s', (name) => {
    expect(renderReport(inputFor(cases[name]))).not.toMatch(BROKEN)
  })

  it('leave no hole where the first release saved them', async () => {
    const { project, results } = await readProjectFile(
      `${import.meta.dirname}/../../projects/fixtures/version-1-full.spindle`
    )
    const scenario = scenarioById(project, results[0].scenarioId)
    const page = renderReport({
      ...input,
      project: { ...project, scenarios: [scenario] },
      results: [{ ...results[0], inputKey: inputKey(project, scenario) }],
      sensitivity: null
    })
    expect(section(page, 'decision')).toContain(`For ${results[0].disks.total} disks and`)
    expect(page).not.toMatch(BROKEN)
  })

  it('give an overloaded design no response time', () => {
    const overload = { overloaded: true, meanResponseSeconds: null, p99ResponseSeconds: null, percentiles: [] }
    const page = renderReport({ ...input, results: input.results.map((result) => ({ ...result, ...overload })) })
    expect(section(page, 'decision')).toContain('Do not order this')
    expect(section(page, 'design')).toContain('p99 response overloaded')
    expect(section(page, 'response')).toContain('queues grow without end')
    expect(page).not.toMatch(BROKEN)
  })
})

it('has tables whose rows fit their headers, and whose disks add up', () => {
  const tables = resultTables(input.project, [input.results[0]])
  for (const { rows } of tables) expect(new Set(rows.map((row) => row.length)).size).toBe(1)
  const [results, materials, purchases] = tables.map(
    ({ rows: [header, first] }) =>
      (name: string) =>
        first[header.indexOf(name)]
  )
  expect([results('Disks'), materials('Quantity'), purchases('Disks bought')]).toEqual([320, 320, 320])
  expect(materials('Total (USD)')).toBe(320 * drive.price)
})
