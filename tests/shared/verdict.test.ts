import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { CATALOG } from '@main/catalog/catalog'
import { estimateScenario } from '@main/engine/answers/plan'
import { sensitivityOf } from '@main/engine/answers/sensitivity'
import { rulerFor } from '@shared/charts/axis'
import { line } from '@shared/charts/build'
import { rackDrawings } from '@shared/charts/racks'
import { parseProject, type ProjectInput } from '@shared/project/project'
import { formatMoney, formatOdds } from '@shared/quantities/format'
import { DAY } from '@shared/quantities/units'
import { doubts } from '@shared/wording/doubts'
import { verdictText, verdictTone } from '@shared/wording/verdict'

const [drive] = CATALOG

function planOf(changes: Partial<ProjectInput> = {}, design: object = {}) {
  const project = parseProject({
    startDate: '2027-01-01',
    workload: { storedBytes: 2e15, described: { requestsPerSecond: 1 } },
    targets: { maxRacks: 1000 },
    drives: [drive],
    scenarios: [{ id: 's1', name: 'Plan', driveId: drive.id, ...design }],
    ...changes
  })
  return { project, result: estimateScenario(project, project.scenarios[0]) }
}

describe('odds', () => {
  it.each([
    [5.53e-6, '1 in 180,000'],
    [1e-6, '1 in 1 million'],
    [3.1e-10, '1 in 3.2 billion'],
    [1e-15, 'under 1 in a trillion'],
    [0.18, '1 in 5'],
    [0.62, '7 in 10'],
    [1, 'over 9 in 10'],
    [0, 'none']
  ])('of %d read "%s"', (chance, text) => expect(formatOdds(chance)).toBe(text))

  it('never look safer than they are', () => {
    const property = fc.property(fc.double({ min: 0.31, max: 11.9, noNaN: true }), (nines) => {
      const [, digits, word] = /^1 in ([\d,.]+) ?(\w*)$/.exec(formatOdds(10 ** -nines))!
      const oneIn = Number(digits.replaceAll(',', '')) * ({ million: 1e6, billion: 1e9 }[word] ?? 1)
      expect(oneIn / 10 ** nines).toBeLessThanOrEqual(1 + 1e-8)
      expect(oneIn / 10 ** nines).toBeGreaterThan(0.66)
    })
    fc.assert(property, { seed: 1 })
  })
})

it('writes large and small sums alike', () => {
  expect([1_002_000, 667_400].map((sum) => formatMoney(sum, 'USD'))).toEqual(['1,000,000 USD', '667,000 USD'])
})

it.each([
  [DAY, '24 h'],
  [7 * DAY, '7 d']
])('ends an axis of %d s at %s', (end, label) => {
  const axis = { label: '', unit: 'seconds' } as const
  const series = [line('', 'primary', [{ x: end, y: 1 }])]
  expect(rulerFor({ title: '', caption: '', x: axis, y: axis, series }, 'x').ticks.at(-1)?.label).toBe(label)
})

describe('the verdict', () => {
  it('does not let met targets hide that one host loses the data', () => {
    const { result } = planOf()
    expect(verdictText(result, 'USD')).toMatch(/meets every target, but the data does not survive the loss of .*a host/)
    expect(verdictText(result, 'USD')).not.toContain(drive.model)
    expect(verdictTone(result)).toBe('caution')
  })

  it('has no reservation about a cluster that survives', () => {
    const { result } = planOf({}, { platform: { kind: 'ceph' } })
    expect(verdictText(result, 'USD')).toMatch(/meets every target\.$/)
    expect(verdictTone(result)).toBe('good')
  })

  it('says when the next order is already due', () => {
    const { result } = planOf({ workload: { storedBytes: 2e16, growthPerYear: 1 } }, { platform: { kind: 'ceph' } })
    expect(verdictText(result, 'USD')).toContain('The next order is already due.')
  })
})

describe('the doubts', () => {
  const titles = ({ result, project }: ReturnType<typeof planOf>) =>
    doubts(result, project, sensitivityOf(project, project.scenarios[0], [])).map(({ title }) => title)
  const quoted = {
    drives: [{ ...drive, sources: {} }],
    site: { enclosurePrice: 7000, rackPrice: 2000, pricePerKwh: 0.2 }
  }

  it('open with placeholder prices, until those are quoted', () => {
    expect(titles(planOf())[0]).toBe('The prices are placeholders.')
    expect(titles(planOf(quoted))).toHaveLength(3)
    expect(titles(planOf(quoted)).join()).not.toContain('placeholder')
  })

  it('open with the load where that sets the size', () => {
    const busy = planOf({
      ...quoted,
      workload: { storedBytes: 1e14, described: { requestsPerSecond: 2000, zipfExponent: 0 } }
    })
    expect(busy.result.disks.limitedBy).not.toBe('capacity')
    expect(titles(busy)[0]).toBe('The load is described, not measured.')
  })

  it('put a design that cannot work before any price', () => {
    const { result, project } = planOf({}, { layout: { data: 1, parity: 0 } })
    expect(doubts(result, project, null)[0].text).toContain('no redundancy')
  })

  it('ignore the sensitivity of other inputs', () => {
    const [{ result, project }, other] = [planOf(quoted), planOf({ targets: { maxCost: 1 } }).project]
    expect(doubts(result, project, sensitivityOf(other, other.scenarios[0], []))).toEqual(doubts(result, project, null))
  })
})

it('draws like racks once, with every disk in a chassis and no chassis on another', () => {
  const { result } = planOf({ workload: { storedBytes: 6e16 } })
  const racks = rackDrawings(result.cost)
  const total = (of: (rack: (typeof racks)[number]) => number) =>
    racks.reduce((sum, rack) => sum + rack.count * of(rack), 0)
  expect(racks.length).toBeLessThan(result.cost.racks)
  expect(total(() => 1)).toBe(result.cost.racks)
  expect(total(({ slots }) => slots.reduce((sum, { disks }) => sum + disks, 0))).toBe(
    result.disks.total - result.disks.spare
  )
  for (const { slots, heightUnits } of racks)
    slots.forEach(({ fromUnit, units }, index) =>
      expect(fromUnit + units).toBeLessThanOrEqual(slots[index + 1]?.fromUnit ?? heightUnits)
    )
})
