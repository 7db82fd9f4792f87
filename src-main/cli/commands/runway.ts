import type { Command } from 'commander'
import { parseArrangement } from '@shared/project/layouts'
import { driveSchema } from '@shared/project/drive'
import { ownedSchema } from '@shared/project/owned'
import { platformSchema } from '@shared/project/platform'
import type { Project } from '@shared/project/project'
import { placementSchema, scenarioSchema } from '@shared/project/scenario'
import { renderRunway } from '@shared/report/runway-page'
import type { Runway } from '@shared/results/runway'
import {
  advisedOption,
  arrayFacts,
  arrayText,
  costTable,
  limitTable,
  optionTable,
  purchaseTable,
  replacementText,
  runwayAdvice,
  runwayDetails,
  runwayHeadline,
  spinDownText,
  type RunwayTable
} from '@shared/wording/runway'
import { version } from '../../../package.json'
import { CATALOG } from '../../catalog/catalog'
import { runwayOf } from '../../engine/runway/runway'
import { tablesToCsv, tablesToXlsx } from '../../exports'
import { writeAtomically } from '../../projects/atomic-write'
import { writeProjectFile } from '../../projects/project-file'
import { addCommand, columns, parsedOption, print, tell } from '../command'
import { addOutputFlags, type OutputFlags } from '../outputs'
import { ownedProject, type OwnedFlags } from '../owned-flags'
import { printPdf } from '../print-pdf'
import { addProjectFlags } from '../project-flags'
import { override, powerOptions } from '../shared-flags'

const tableText = ({ headers, rows }: RunwayTable) => rows.length > 0 && columns([headers, ...rows], '  ')
const listText = (title: string, items: string[]) => items.length > 0 && [title, ...items].join('\n  - ')

const runwayText = (runway: Runway, project: Project): string =>
  [
    [runwayHeadline(runway), ...runwayDetails(runway, project)].join('\n'),
    columns([['Array', arrayText(runway)], ...arrayFacts(runway)], '  '),
    tableText(limitTable(runway)),
    `${runwayAdvice(runway, project)}\n${replacementText(runway)}`,
    tableText(optionTable(runway, project)),
    tableText(costTable(runway, project)),
    tableText(purchaseTable(advisedOption(runway), project)),
    spinDownText(runway, project),
    listText('Warnings', runway.warnings),
    listText('Assumptions', runway.assumptions)
  ]
    .filter(Boolean)
    .join('\n\n')

async function writeFiles(project: Project, result: Runway, flags: OutputFlags): Promise<void> {
  const html = () => renderRunway(project, result, version)
  const tables = Object.entries({
    Limits: limitTable(result),
    Options: optionTable(result, project),
    Costs: costTable(result, project),
    Purchases: purchaseTable(advisedOption(result), project)
  }).map(([name, { headers, rows }]) => ({ name, rows: [headers, ...rows] }))
  const writers: Record<string, (path: string) => Promise<unknown>> = {
    save: (path) => writeProjectFile(path, { project, results: [] }),
    tables: async (path) =>
      writeAtomically(path, /\.csv$/i.test(path) ? tablesToCsv(tables) : await tablesToXlsx(tables)),
    html: (path) => writeAtomically(path, html()),
    pdf: (path) => printPdf(html(), project.report.paper, path)
  }
  for (const flag of ['save', 'tables', 'html', 'pdf'] as const) {
    const path = flags[flag]
    if (path === undefined) continue
    await writers[flag](path)
    tell(`Wrote ${path}.`)
  }
}

async function runway(paths: string[], flags: OwnedFlags & OutputFlags): Promise<void> {
  const project = await ownedProject(paths, flags)
  const result = runwayOf(project, CATALOG)
  await writeFiles(project, result, flags)
  const { design, chosen, drive } = result.replacement
  const json = {
    ...result,
    inputKey: undefined,
    replacement: { design, chosen, driveId: drive.id },
    verdict: runwayHeadline(result),
    advice: runwayAdvice(result, project)
  }
  print(flags, json, () => runwayText(result, project))
}

export function register(program: Command): void {
  const [owned, drive, placement] = [ownedSchema.shape, driveSchema.shape, placementSchema.shape]
  const command = addCommand(
    program,
    'runway [files...]',
    'when an array that you own runs out, and whether to expand or replace it; the files are a project, pool listings, smartctl reports or a capacity history'
  )
    .option('--drive <id>', 'a drive from "spindle drives"')
    .option('--replace-with <scenario|drive>', 'another scenario of the project, or a drive (default: a current drive)')
  const groups = override('--groups <count>', scenarioSchema.shape.minGroups)
  groups.description = 'Its size: vdevs, spans or erasure sets, or the hosts of a Ceph cluster.'
  for (const option of [
    override('--platform <name>', platformSchema.shape.kind),
    parsedOption(
      '--layout <k+m>',
      'such as 8+2, mirror, 3-way, raid6:10, raidz3:11 or draid2:8d:24c:2s',
      parseArrangement
    ),
    groups,
    override('--age <time>', owned.ageYears),
    override('--disk-size <size>', drive.capacityBytes),
    override('--warranty <time>', drive.warrantyYears),
    override('--retire-at <time>', owned.retireYears),
    override('--growth-spread <share>', owned.growthSpread),
    override('--support <amount>', owned.supportPerYear),
    override('--migration <time>', owned.migrationSeconds),
    override('--migration-price <amount>', owned.migrationPricePerTb),
    override('--placement <placement>', placement.kind),
    override('--width <v>', placement.width),
    override('--cache-disks <count>', placement.cacheDisks),
    ...powerOptions()
  ])
    command.addOption(option)
  addOutputFlags(addProjectFlags(command)).action(runway)
}
