import type { Project } from '../project/project'
import { OUTPUTS, type OutputId } from '../results/outputs'
import type { Cost } from '../results/cost'
import type { ScenarioResult } from '../results/plan'
import type { Unit } from '../quantities/units'

export interface Table {
  name: string
  /** The first row is the header. Numbers are unrounded and in base units, so that a spreadsheet can use them. */
  rows: (string | number | null)[][]
}

export const dayOneCost = ({ billOfMaterials }: Cost): number =>
  billOfMaterials.reduce((sum, { quantity, unitPrice }) => sum + quantity * unitPrice, 0)

const yesNo = (value: boolean) => (value ? 'yes' : 'no')

/** Spreadsheets find their columns by these, whatever the screens call them. */
const RELEASED_HEADERS: Partial<Record<OutputId, string>> = {
  costPerTbMonth: 'Cost a usable TB-month',
  siteWatts: 'Site power, last year',
  racks: 'Racks, last year',
  spinUpsPerDiskPerDay: 'Spin-ups a disk a day',
  annualLossProbability: 'Annual loss probability'
}

function figuresTable(results: ScenarioResult[], currency: string): Table {
  const units: Partial<Record<Unit, string>> = {
    money: currency,
    bytes: 'bytes',
    watts: 'W',
    kwh: 'kWh',
    seconds: 's',
    fraction: 'fraction',
    years: 'years'
  }
  const outputs = Object.values(OUTPUTS)
  const headers = Object.entries(OUTPUTS).map(([id, { label, unit }]) => {
    const header = RELEASED_HEADERS[id as OutputId] ?? label
    return units[unit] ? `${header} (${units[unit]})` : header
  })
  return {
    name: 'Results',
    rows: [
      ['Scenario', 'Design', 'Basis', ...headers, 'Loss model', 'Limited by', 'Overloaded', 'Meets targets'],
      ...results.map((result) => [
        result.name,
        result.design,
        result.basis,
        ...outputs.map(({ of }) => of(result)),
        result.reliability.loss.model,
        result.disks.limitedBy,
        yesNo(result.overloaded),
        yesNo(result.meetsTargets)
      ])
    ]
  }
}

function materialsTable(results: ScenarioResult[], currency: string): Table {
  const prices = [`Unit price (${currency})`, `Total (${currency})`]
  return {
    name: 'Bill of materials',
    rows: [
      ['Scenario', 'Item', 'Part number', 'Quantity', ...prices, 'Placeholder price', 'Basis'],
      ...results.flatMap(({ name, cost, basis }) =>
        cost.billOfMaterials.map(({ item, partNumber, quantity, unitPrice, placeholder }) => [
          name,
          item,
          partNumber,
          quantity,
          unitPrice,
          quantity * unitPrice,
          yesNo(placeholder),
          basis
        ])
      )
    ]
  }
}

function purchasesTable(results: ScenarioResult[], currency: string): Table {
  const columns = [
    ['year', 'Year'],
    ['storedBytes', 'Data stored (bytes)'],
    ['usableBytes', 'Usable capacity (bytes)'],
    ['disks', 'Disks in service'],
    ['racks', 'Racks in service'],
    ['disksBought', 'Disks bought'],
    ['enclosuresBought', 'Enclosures bought'],
    ['serversBought', 'Servers bought'],
    ['racksBought', 'Racks bought'],
    ['kwh', 'Energy (kWh)'],
    ['hardwareCost', `Hardware (${currency})`],
    ['energyCost', `Energy (${currency})`],
    ['replacementCost', `Replacements (${currency})`],
    ['supportCost', `Support (${currency})`],
    ['rentCost', `Rack rent (${currency})`]
  ] as const
  return {
    name: 'Purchase plan',
    rows: [
      ['Scenario', ...columns.map(([, header]) => header), 'Basis'],
      ...results.flatMap(({ name, cost, basis }) =>
        cost.years.map((year) => [name, ...columns.map(([key]) => year[key]), basis])
      )
    ]
  }
}

/** The results, the bill of materials and the purchase plan, for CSV and xlsx. */
export function resultTables(project: Project, results: ScenarioResult[]): [Table, Table, Table] {
  const { currency } = project.site
  // A result outlives a renaming of its scenario.
  const named = results.map((result) => ({
    ...result,
    name: project.scenarios.find(({ id }) => id === result.scenarioId)?.name ?? result.name
  }))
  return [figuresTable(named, currency), materialsTable(named, currency), purchasesTable(named, currency)]
}
