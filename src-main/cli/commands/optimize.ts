import type { Command } from 'commander'
import { isSearchedByDefault } from '@shared/drives/drive-facts'
import { formatCount, formatMoney, formatNines, formatSeconds, formatWatts, NONE } from '@shared/quantities/format'
import { InputError } from '@shared/basics/errors'
import { PLATFORM_IDS, PLATFORMS, type PlatformKind } from '@shared/project/platform'
import { driveById, driveIdsOf, type Project } from '@shared/project/project'
import type { Drive } from '@shared/project/drive'
import type { ImportOptions } from '@shared/project/trace'
import type { ConfirmedDesign, Design, SearchResult } from '@shared/results/explore'
import { timersOf } from '@shared/wording/commands'
import type { Inspection } from '@shared/workload/inspection'
import { CATALOG } from '../../catalog/catalog'
import { designName } from '../../engine/explanation/design-name'
import { holdsRequests } from '../../importers'
import { withNodePool } from '../../jobs/node-pool'
import { workerCount } from '../../jobs/pool'
import { runJob } from '../../jobs/run-job'
import type { Runner } from '../../jobs/runner'
import { addCommand, columns, print, tell } from '../command'
import { addOutputFlags, assumptionsText, resultJson, resultText, writeOutputs, type OutputFlags } from '../outputs'
import { addProjectFlags, isFromFlags, projectFrom, type ProjectFlags } from '../project-flags'
import { withHardware } from '../hardware-flags'
import { idleFlags } from '../platform-flags'
import { withSettings } from '../set-flag'
import { backgroundOptions, findDrive, given } from '../shared-flags'

interface Flags extends ProjectFlags, OutputFlags {
  drive?: string[]
  platform?: PlatformKind[]
  wakeUps?: number
  stagger?: number
  exhaustive?: boolean
}

const FRONTIER_LINES = 12

const COLUMNS = ['Cost', 'Disks', 'Power', 'p99', 'Durability', 'Basis', 'Design']

const designRow = ({ scenario, figures }: Design, project: Project) => [
  formatMoney(figures.totalCost, project.site.currency),
  formatCount(figures.disks.total),
  formatWatts(figures.averageWatts),
  formatSeconds(figures.p99ResponseSeconds),
  formatNines(figures.nines),
  figures.basis,
  designName(scenario, project.drives)
]

function frontierText({ frontier }: SearchResult, project: Project): string {
  const rows = frontier.slice(0, FRONTIER_LINES).map((design) => designRow(design, project))
  return `Frontier: the cheapest ${rows.length} of ${frontier.length}\n${columns([COLUMNS, ...rows], '  ')}`
}

function platformsText({ platforms }: SearchResult, project: Project): string {
  const none = [...COLUMNS.slice(1).map(() => NONE), 'No design meets the targets.']
  const rows = platforms.map(({ platform, design }) => [
    PLATFORMS[platform],
    ...(design ? designRow(design, project) : none)
  ])
  return `The best of each platform\n${columns([['Platform', ...COLUMNS], ...rows], '  ')}`
}

function addPlatforms(text: string, before: PlatformKind[] = []): PlatformKind[] {
  const named = text
    .toLowerCase()
    .split(',')
    .flatMap((name) => {
      const kinds = PLATFORM_IDS.filter((kind) => (name === 'all' ? kind !== 'generic' : kind === name))
      if (kinds.length === 0)
        throw new InputError(`--platform: "${name}" is not one of ${PLATFORM_IDS.join(', ')} or all.`)
      return kinds
    })
  return [...before, ...named]
}

function searchText(found: SearchResult, project: Project): string {
  const shown = found.best ?? found.nearest
  const commands = found.best
    ? timersOf(found.best.scenario, driveById(project.drives, found.best.scenario.driveId))
    : []
  return [
    found.explanation.join('\n'),
    shown && resultText(shown.result, project),
    commands.length > 0 &&
      `Timers: any one of these\n${columns(
        commands.map(({ command, note }) => [command, `# ${note}`]),
        '  '
      )}`,
    found.platforms.length > 1 && platformsText(found, project),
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
    platform: scenario.platform.kind,
    design: designName(scenario, drives),
    ...figures,
    scenario
  })
  return {
    ...found,
    best: whole(found.best),
    nearest: whole(found.nearest),
    frontier: found.frontier.map(brief),
    runnersUp: found.runnersUp.map(brief),
    platforms: found.platforms.map(({ platform, design }) => ({ platform, best: design && brief(design) })),
    onGenericGroups: found.onGenericGroups && brief(found.onGenericGroups)
  }
}

/** Every worker needs the requests, so all read the files at once, and none waits for the command to have read them. */
async function readEverywhere(runner: Runner, paths: string[], options: ImportOptions): Promise<Inspection> {
  const read = () => runner.run('inspectAndKeep', { paths, options })
  const workers = (await holdsRequests(paths, options)) ? runner.size : 1
  return (await Promise.all(Array.from({ length: workers }, read)))[0]
}

async function optimize(runner: Runner, path: string | undefined, flags: Flags): Promise<void> {
  const start = await projectFrom(path, flags, (paths, options) => readEverywhere(runner, paths, options))
  const background = given({ wakeUpsPerDay: flags.wakeUps, staggerSeconds: flags.stagger })
  const scenarios = start.scenarios.map((scenario) => ({ ...scenario, power: { ...scenario.power, ...background } }))
  const set = withSettings({ ...start, scenarios }, flags.set)
  const opened = await withHardware(set, flags, flags.platform ?? [], isFromFlags(path, flags))
  for (const flag of idleFlags(flags, flags.platform ?? scenarios.map(({ platform }) => platform.kind)))
    tell(`${flag} has no effect on the platforms searched.`)
  // The project's own copy of a drive, with the user's edits, takes the place of the catalog's.
  const all = [...opened.drives, ...CATALOG.filter(({ id }) => !opened.drives.some((own) => own.id === id))]
  const project = { ...opened, drives: all }
  const drives = flags.drive
    ? [...new Set(flags.drive.map((id) => findDrive(all, id)))]
    : all.filter(isSearchedByDefault)
  const fixed = [...(flags.recordSize ? ['recordBytes' as const] : []), ...(flags.chunk ? ['chunkBytes' as const] : [])]
  const input = { project: opened, drives, exhaustive: flags.exhaustive ?? false, platforms: flags.platform, fixed }
  const found = await runJob(runner, 'search', input)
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
    .option('--exhaustive', 'simulate every cheaper candidate, whatever its estimate says')
    .option('--platform <name>', `${PLATFORM_IDS.join(', ')}, or all for the first four; repeatable`, addPlatforms)
  for (const option of backgroundOptions()) command.addOption(option)
  addOutputFlags(addProjectFlags(command)).action((path: string | undefined, flags: Flags) =>
    withNodePool(workerCount(), (runner) => optimize(runner, path, flags))
  )
}
