import type { Command } from 'commander'
import { scenarioById } from '@shared/project/project'
import type { ScenarioResult } from '@shared/results/plan'
import { TASKS } from '../../jobs/tasks'
import { inspectAndKeep } from '../../jobs/trace-cache'
import { addCommand, print, tell } from '../command'
import { addOutputFlags, assumptionsText, resultJson, resultText, writeOutputs, type OutputFlags } from '../outputs'
import { addProjectFlags, projectFrom, type ProjectFlags } from '../project-flags'
import { arrayOptions, policyOptions, withDesign, type DesignFlags } from '../design-flags'
import { withHardware } from '../hardware-flags'
import { withSettings } from '../set-flag'

interface Flags extends ProjectFlags, DesignFlags, OutputFlags {
  map?: string
}

async function plan(path: string | undefined, flags: Flags): Promise<void> {
  const designed = withSettings(withDesign(await projectFrom(path, flags, inspectAndKeep), flags), flags.set)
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
  for (const option of [...arrayOptions(), ...policyOptions()]) command.addOption(option)
  addOutputFlags(addProjectFlags(command)).option('--map <file>', 'write the file-to-group map as CSV').action(plan)
}
