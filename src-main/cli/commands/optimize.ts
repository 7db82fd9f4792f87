import type { Command } from 'commander'
import { isSearchedByDefault } from '@shared/drives/drive-facts'
import { formatCount, formatMoney, formatNines, formatSeconds, formatWatts } from '@shared/quantities/format'
import { driveById, driveIdsOf, type Project } from '@shared/project/project'
import type { Drive } from '@shared/project/drive'
import type { ConfirmedDesign, SearchResult } from '@shared/results/explore'
import { timerCommands } from '@shared/drives/timers'
import { CATALOG } from '../../catalog/catalog'
import { designName } from '../../engine/explanation/design-name'
import { withNodePool } from '../../jobs/node-pool'
import { workerCount } from '../../jobs/pool'
import { runJob } from '../../jobs/run-job'
import { addCommand, columns, print, tell } from '../command'
import { addOutputFlags, assumptionsText, resultJson, resultText, writeOutputs, type OutputFlags } from '../outputs'
import { addProjectFlags, projectFrom, type ProjectFlags } from '../project-flags'
import { findDrive } from '../shared-flags'

interface Flags extends ProjectFlags, OutputFlags {
  drive?: string[]
  exhaustive?: boolean
}

const FRONTIER_LINES = 12

function frontierText({ frontier }: SearchResult, project: Project): string {
  const rows = frontier
    .slice(0, FRONTIER_LINES)
    .map(({ scenario, figures }) => [
      formatMoney(figures.totalCost, project.site.currency),
      formatCount(figures.disks.total),
      formatWatts(figures.averageWatts),
      formatSeconds(figures.p99ResponseSeconds),
      formatNines(figures.nines),
      figures.basis,
      designName(scenario, project.drives)
    ])
  return `Frontier: the cheapest ${rows.length} of ${frontier.length}\n${columns([['Cost', 'Disks', 'Power', 'p99', 'Durability', 'Basis', 'Design'], ...rows], '  ')}`
}

function searchText(found: SearchResult, project: Project): string {
  const shown = found.best ?? found.nearest
  const commands = found.best
    ? timerCommands(found.best.scenario, driveById(project.drives, found.best.scenario.driveId))
    : []
  return [
    found.explanation.join('\n'),
    shown && resultText(shown.result, project),
    commands.length > 0 &&
      `Timers: any one of these\n${columns(
        commands.map(({ command, note }) => [command, `# ${note}`]),
        '  '
      )}`,
    frontierText(found, project),
    shown && assumptionsText([shown.result])
  ]
    .filter(Boolean)
    .join('\n\n')
}

function searchJson(found: SearchResult, drives: Drive[]): object {
  const whole = (design: ConfirmedDesign | null) =>
    design && { ...resultJson(design.result), scenario: design.scenario }
  const brief = ({ scenario, figures }: SearchResult['frontier'][number]) => ({
    name: scenario.name,
    design: designName(scenario, drives),
    ...figures,
    scenario
  })
  return {
    ...found,
    best: whole(found.best),
    nearest: whole(found.nearest),
    frontier: found.frontier.map(brief),
    runnersUp: found.runnersUp.map(brief)
  }
}

async function optimize(path: string | undefined, flags: Flags): Promise<void> {
  const opened = await projectFrom(path, flags)
  // The project's own copy of a drive, with the user's edits, takes the place of the catalog's.
  const all = [...opened.drives, ...CATALOG.filter(({ id }) => !opened.drives.some((own) => own.id === id))]
  const project = { ...opened, drives: all }
  const drives = flags.drive
    ? [...new Set(flags.drive.map((id) => findDrive(all, id)))]
    : all.filter(isSearchedByDefault)
  const input = { project: opened, drives, exhaustive: flags.exhaustive ?? false }
  const found = await withNodePool(workerCount(), (runner) => runJob(runner, 'search', input))
  if (found.best) {
    const { scenario, result } = found.best
    const rivals = found.runnersUp.map((design) => design.scenario)
    const used = new Set([scenario, ...rivals].flatMap(driveIdsOf))
    const chosen = {
      ...opened,
      drives: all.filter(({ id }) => used.has(id)),
      scenarios: [scenario],
      chosenId: null,
      baselineId: null
    }
    await writeOutputs(chosen, [result], rivals, flags)
  } else if ([flags.save, flags.html, flags.pdf, flags.tables].some((file) => file !== undefined))
    tell('No design meets the targets, so no file was written.')
  print(flags, searchJson(found, all), () => searchText(found, project))
}

export function register(program: Command): void {
  const command = addCommand(program, 'optimize [project]', 'find the cheapest design that meets the targets')
    .option('--drive <id>', 'search only this drive; repeatable', (id, before: string[] = []) => [...before, id])
    .option('--exhaustive', 'skip the pruning')
  addOutputFlags(addProjectFlags(command)).action(optimize)
}
