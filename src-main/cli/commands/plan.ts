import type { Command } from 'commander'
import { parseLayout, type Shape } from '@shared/project/layouts'
import { parseProject, scenarioById, type Project } from '@shared/project/project'
import { placementSchema, scenarioSchema, type PlacementKind } from '@shared/project/scenario'
import type { ScenarioResult } from '@shared/results/plan'
import { CATALOG } from '../../catalog/catalog'
import { TASKS } from '../../jobs/tasks'
import { addCommand, parsedOption, print, tell } from '../command'
import { addOutputFlags, assumptionsText, resultJson, resultText, writeOutputs, type OutputFlags } from '../outputs'
import { addProjectFlags, projectFrom, type ProjectFlags } from '../project-flags'
import { findDrive, given, override, powerFrom, powerOptions, type PowerFlags } from '../shared-flags'

interface Flags extends ProjectFlags, PowerFlags, OutputFlags {
  drive?: string
  layout?: Shape
  groups?: number
  placement?: PlacementKind
  width?: number
  cacheDisks?: number
  memoryCache?: number
  map?: string
}

/** Lays the design flags over every scenario. */
function withDesign(project: Project, flags: Flags): Project {
  const drive = flags.drive === undefined ? undefined : findDrive([...project.drives, ...CATALOG], flags.drive)
  const placement = given({
    kind: flags.placement,
    width: flags.width,
    cacheDisks: flags.cacheDisks,
    memoryCacheBytes: flags.memoryCache
  })
  const changes = [drive, flags.layout, flags.groups, ...Object.values({ ...placement, ...powerFrom(flags) })].some(
    (flag) => flag !== undefined
  )
  const scenarios = project.scenarios.map((scenario) => ({
    ...scenario,
    // A name such as "Always on" may no longer be true.
    name: changes && project.scenarios.length > 1 ? `${scenario.name.slice(0, 170)}, changed by flags` : scenario.name,
    ...given({ driveId: drive?.id, minGroups: flags.groups }),
    layout: { ...scenario.layout, ...flags.layout },
    placement: { ...scenario.placement, ...placement },
    power: { ...scenario.power, ...powerFrom(flags) }
  }))
  return parseProject({ ...project, scenarios, drives: [...new Set([...project.drives, drive ?? project.drives[0]])] })
}

async function plan(path: string | undefined, flags: Flags): Promise<void> {
  const project = withDesign(await projectFrom(path, flags), flags)
  const results: ScenarioResult[] = []
  for (const { id } of project.scenarios) results.push(await TASKS.simulate({ project, scenarioId: id }, () => {}))
  const text = () =>
    [project.name, ...results.map((result) => resultText(result, project)), assumptionsText(results)].join('\n\n')
  const chosen = scenarioById(project, project.chosenId)
  if (flags.map !== undefined) {
    await TASKS.exportFileMap({ project, scenarioId: chosen.id, path: flags.map }, () => {})
    tell(`Wrote ${flags.map}.`)
  }
  await writeOutputs(project, results, project.scenarios.filter((scenario) => scenario !== chosen).slice(0, 20), flags)
  print(flags, { scenarios: results.map(resultJson) }, text)
}

export function register(program: Command): void {
  const command = addCommand(
    program,
    'plan [project]',
    'size and simulate a project; with no arguments, the bundled example'
  )
    .option('--drive <id>', 'a drive from "spindle drives"')
    .addOption(parsedOption('--layout <k+m>', 'such as 8+2, mirror, 3-way, raid6:10 or raidz3:11', parseLayout))
    .addOption(override('--groups <count>', scenarioSchema.shape.minGroups))
    .addOption(override('--placement <placement>', placementSchema.shape.kind))
    .addOption(override('--width <v>', placementSchema.shape.width))
    .addOption(override('--cache-disks <count>', placementSchema.shape.cacheDisks))
    .addOption(override('--memory-cache <size>', placementSchema.shape.memoryCacheBytes))
  for (const option of powerOptions()) command.addOption(option)
  addOutputFlags(addProjectFlags(command)).option('--map <file>', 'write the file-to-group map as CSV').action(plan)
}
