import { driveById } from '../project/project'
import { BUILD_LEAD, TIMERS_TITLE, timersLead, timersOf } from '../wording/commands'
import { markup, type Content } from './markup'
import { heading, lead, note, together } from './parts'
import type { Subject } from './subject'

const LONGEST_OPTION = 60

/** A line must not break at the hyphen of an option, which would then be copied as two words. */
const wholeOptions = (script: string): Content =>
  script
    .split(/(\s+)/)
    .map((word) =>
      word.includes('-') && word.length <= LONGEST_OPTION ? markup`<span class="unbroken">${word}</span>` : word
    )

export function buildCommands({ result: { commands } }: Subject): Content {
  if (commands.length === 0) return null
  return [lead(BUILD_LEAD), markup`<pre class="script">${wholeOptions(commands.join('\n'))}</pre>`]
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
