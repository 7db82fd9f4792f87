import type { Command } from 'commander'
import { parseArrangement } from '@shared/project/layouts'
import { platformSchema } from '@shared/project/platform'
import { scenarioById } from '@shared/project/project'
import { placementSchema, scenarioSchema } from '@shared/project/scenario'
import type { ScenarioResult } from '@shared/results/plan'
import { TASKS } from '../../jobs/tasks'
import { addCommand, parsedOption, print, tell } from '../command'
import { addOutputFlags, assumptionsText, resultJson, resultText, writeOutputs, type OutputFlags } from '../outputs'
import { addProjectFlags, projectFrom, type ProjectFlags } from '../project-flags'
import { withDesign, type DesignFlags } from '../design-flags'
import { withHardware } from '../hardware-flags'
import { withSettings } from '../set-flag'
import { override, powerOptions } from '../shared-flags'

interface Flags extends ProjectFlags, DesignFlags, OutputFlags {
  map?: string
}

async function plan(path: string | undefined, flags: Flags): Promise<void> {
  const designed = withSettings(withDesign(await projectFrom(path, flags), flags), flags.set)
  const project = await withHardware(designed, flags, flags.platform ? [flags.platform] : [])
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
    .addOption(override('--platform <name>', platformSchema.shape.kind))
    .option('--drive <id>', 'a drive from "spindle drives"')
    .addOption(
      parsedOption(
        '--layout <k+m>',
        'such as 8+2, mirror, 3-way, raid6:10, raidz3:11 or draid2:8d:24c:2s',
        parseArrangement
      )
    )
    .addOption(override('--groups <count>', scenarioSchema.shape.minGroups))
    .addOption(override('--placement <placement>', placementSchema.shape.kind))
    .addOption(override('--width <v>', placementSchema.shape.width))
    .addOption(override('--cache-disks <count>', placementSchema.shape.cacheDisks))
  for (const option of powerOptions()) command.addOption(option)
  addOutputFlags(addProjectFlags(command)).option('--map <file>', 'write the file-to-group map as CSV').action(plan)
}
