import type { Command } from 'commander'
import { InputError } from '@shared/basics/errors'
import {
  formatCapacity,
  formatCount,
  formatMoney,
  formatNumber,
  formatQuantity,
  formatWatts
} from '@shared/quantities/format'
import { ownedArrayOf } from '@shared/project/owned-array'
import { BUILD_LEAD, BUILD_TITLE } from '@shared/wording/commands'
import { outcomeText } from '@shared/wording/verdict'
import { scenarioById, type Project } from '@shared/project/project'
import { billRows, carbonText, orderRows, rackRows } from '@shared/wording/order'
import { riskRows } from '@shared/wording/risk'
import { responseRows } from '@shared/wording/service'
import { renderReport } from '@shared/report/render'
import type { ScenarioResult } from '@shared/results/plan'
import type { Scenario } from '@shared/project/scenario'
import { resultTables } from '@shared/wording/tables'
import { describeCheck } from '@shared/results/targets'
import { version } from '../../package.json'
import { CATALOG } from '../catalog/catalog'
import { sensitivityOf } from '../engine/answers/sensitivity'
import { runwayOf } from '../engine/runway/runway'
import { tablesToCsv, tablesToXlsx } from '../exports'
import type { ExportTable } from '../exports/csv'
import { writeAtomically } from '../projects/atomic-write'
import { today } from '../projects/blank'
import { writeProjectFile } from '../projects/project-file'
import { columns, parsedOption, responseText, tell } from './command'
import { printPdf } from './print-pdf'

export interface OutputFlags {
  save?: string
  html?: string
  pdf?: string
  tables?: string
  brief?: boolean
}

function tablesPath(path: string): string {
  if (!/\.(csv|xlsx)$/i.test(path)) throw new InputError(`"${path}" must end in .csv or .xlsx.`)
  return path
}

export function addOutputFlags(command: Command): Command {
  // The runway has a short report of its own.
  if (command.name() !== 'runway') command.option('--brief', 'make the report a two-page brief')
  return command
    .option('--html <file>', 'write the report as one HTML file')
    .option('--pdf <file>', 'print the report, through Electron or an installed Chrome, Chromium or Edge')
    .addOption(
      parsedOption('--tables <file>', 'write the results and the bill of materials as .csv or .xlsx', tablesPath)
    )
}

interface Contents {
  project: Project
  results: ScenarioResult[]
  tables(): ExportTable[]
  html(): string
}

/** Writes each file that the flags ask for. */
export async function writeFiles({ project, results, tables, html }: Contents, flags: OutputFlags): Promise<void> {
  const write = async (path: string | undefined, how: (path: string) => Promise<unknown>) => {
    if (path === undefined) return
    await how(path)
    tell(`Wrote ${path}.`)
  }
  await write(flags.save, (path) => writeProjectFile(path, { project, results }))
  await write(flags.tables, async (path) =>
    writeAtomically(path, /\.csv$/i.test(path) ? tablesToCsv(tables()) : await tablesToXlsx(tables()))
  )
  if (flags.html === undefined && flags.pdf === undefined) return
  const page = html()
  await write(flags.html, (path) => writeAtomically(path, page))
  await write(flags.pdf, (path) => printPdf(page, project.report.paper, path))
}

/** `rivals` are the designs that the report's sensitivity section tests the chosen one against. */
export async function writeOutputs(
  project: Project,
  results: ScenarioResult[],
  rivals: Scenario[],
  flags: OutputFlags
): Promise<void> {
  if (flags.brief && flags.html === undefined && flags.pdf === undefined)
    tell('--brief has no effect without --pdf or --html.')
  const html = () => {
    const sensitivity = sensitivityOf(project, scenarioById(project, project.chosenId), rivals)
    const runway = ownedArrayOf(project) && runwayOf(project, CATALOG)
    const report = flags.brief ? { ...project.report, length: 'brief' as const } : project.report
    return renderReport({ project: { ...project, report }, results, sensitivity, runway, version, date: today() })
  }
  await writeFiles({ project, results, tables: () => resultTables(project, results), html }, flags)
}

/** For `--json`: all but what only the window draws. */
export const resultJson = (result: ScenarioResult): object => ({
  ...result,
  perDisk: undefined,
  timeline: undefined,
  workings: undefined,
  inputKey: undefined
})

export function resultText(result: ScenarioResult, project: Project): string {
  const { site } = project
  const { disks, polls, recorded, commands } = result
  const parts = (['data', 'parity', 'cache', 'spare'] as const)
    .filter((part) => disks[part] > 0)
    .map((part) => `${formatCount(disks[part])} ${part}`)
  const placeholders = result.cost.billOfMaterials.some((line) => line.placeholder) ? ', on placeholder prices' : ''
  const rows = [
    ['Design', result.design],
    ['Verdict', outcomeText(result)],
    ['Disks', `${formatCount(disks.total)} (${parts.join(', ')}), set by ${result.sizedBy}`],
    ...orderRows(result, project),
    ['Usable', formatCapacity(result.usableBytes)],
    [
      'Disk power',
      `${formatWatts(result.averageWatts)}, ${formatQuantity(result.kwhPerYear, 'kwh')} a year (always on: ${formatWatts(result.energy.alwaysOn.averageWatts)})`
    ],
    ['Response', result.overloaded ? 'overloaded' : responseText(result)],
    ...responseRows(result, project),
    ['Spin-ups', `${formatNumber(result.spinUpsPerDiskPerDay)} a disk a day`],
    ...riskRows(result, project),
    [
      'Cost',
      `${formatMoney(result.totalCost, site.currency)} over ${formatQuantity(site.serviceYears, 'years')}${placeholders}`
    ],
    ['Carbon', carbonText(result.cost)],
    ...result.targets.map((check) => {
      const { label, limit, actual } = describeCheck(check, site.currency)
      return [check.met ? 'Target met' : 'Target MISSED', `${label}: ${actual} (${limit})`]
    }),
    ['Spin-down', result.spinDownVerdict],
    ...(polls ? [['Wake-ups', polls.summary], ...polls.advice.map((advice) => ['', advice])] : []),
    ...result.warnings.filter((warning) => warning !== recorded?.summary).map((warning) => ['Warning', warning])
  ]
  const build =
    commands.length > 0
      ? `\n\n  ${BUILD_TITLE}. ${BUILD_LEAD}\n    ${commands.join('\n').replaceAll('\n', '\n    ')}`
      : ''
  const tables = [billRows(result.cost, site.currency), rackRows(result.cost)].map((table) => columns(table, '  '))
  return `${result.name}\n${[columns(rows, '  '), ...tables].join('\n\n')}${build}`
}

export const assumptionsText = (results: ScenarioResult[]): string =>
  ['Assumptions', ...new Set(results.flatMap((result) => result.assumptions))].join('\n  - ')
