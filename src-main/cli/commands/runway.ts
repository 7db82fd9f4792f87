import type { Command } from 'commander'
import { driveSchema } from '@shared/project/drive'
import { ownedSchema } from '@shared/project/owned'
import type { Project } from '@shared/project/project'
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
import { addCommand, columns, print } from '../command'
import { arrayOptions, policyOptions } from '../design-flags'
import { addOutputFlags, writeFiles, type OutputFlags } from '../outputs'
import { ownedProject, type OwnedFlags } from '../owned-flags'
import { addProjectFlags } from '../project-flags'
import { override } from '../shared-flags'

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

const runwayTables = (runway: Runway, project: Project) =>
  Object.entries({
    Limits: limitTable(runway),
    Options: optionTable(runway, project),
    Costs: costTable(runway, project),
    Purchases: purchaseTable(advisedOption(runway), project)
  }).map(([name, { headers, rows }]) => ({ name, rows: [headers, ...rows] }))

async function runway(paths: string[], flags: OwnedFlags & OutputFlags): Promise<void> {
  const project = await ownedProject(paths, flags)
  const result = runwayOf(project, CATALOG)
  const html = () => renderRunway(project, result, version)
  await writeFiles({ project, results: [], tables: () => runwayTables(result, project), html }, flags)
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
  const [owned, drive] = [ownedSchema.shape, driveSchema.shape]
  const command = addCommand(
    program,
    'runway [files...]',
    'when an array that you own runs out, and whether to expand or replace it; the files are a project, pool listings, smartctl reports or a capacity history'
  ).option('--replace-with <scenario|drive>', 'another scenario of the project, or a drive (default: a current drive)')
  for (const option of [
    ...arrayOptions('Its size: vdevs, spans or erasure sets, or the hosts of a Ceph cluster.'),
    override('--age <time>', owned.ageYears),
    override('--disk-size <size>', drive.capacityBytes),
    override('--warranty <time>', drive.warrantyYears),
    override('--retire-at <time>', owned.retireYears),
    override('--growth-spread <share>', owned.growthSpread),
    override('--support <amount>', owned.supportPerYear),
    override('--migration <time>', owned.migrationSeconds),
    override('--migration-price <amount>', owned.migrationPricePerTb),
    ...policyOptions()
  ])
    command.addOption(option)
  addOutputFlags(addProjectFlags(command)).action(runway)
}
