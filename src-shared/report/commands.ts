import { driveById } from '../project/project'
import { BUILD_LEAD, BUILD_TITLE, TIMERS_TITLE, timersLead, timersOf } from '../wording/commands'
import { markup, type Content } from './markup'
import { heading, lead, note, together } from './parts'
import type { Subject } from './subject'

export function buildCommands({ result: { commands } }: Subject): Content {
  return (
    commands.length > 0 && [
      heading(BUILD_TITLE),
      lead(BUILD_LEAD),
      markup`<pre class="script">${commands.join('\n')}</pre>`
    ]
  )
}

export function timers({ scenario, project }: Subject): Content {
  const commands = timersOf(scenario, driveById(project.drives, scenario.driveId))
  return (
    commands.length > 0 &&
    together(
      heading(TIMERS_TITLE),
      lead(timersLead(scenario)),
      commands.map((timer) => [markup`<pre>${timer.command}</pre>`, timer.note && note(timer.note)])
    )
  )
}
