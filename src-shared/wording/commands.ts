import { timerCommands, type TimerCommand } from '../drives/timers'
import type { Drive } from '../project/drive'
import { canRest } from '../project/platform-abilities'
import type { Scenario } from '../project/scenario'

export const BUILD_TITLE = 'Commands that build it'
export const BUILD_LEAD =
  'Read them first, and put in your own devices: making a pool or a volume erases its disks. Spindle never runs them.'

export const POLLS_TITLE = 'Keeping the disks asleep'

export const TIMERS_TITLE = 'Timer commands'
export const timersLead = ({ hotTier }: Scenario): string =>
  `Any one sets this power policy${hotTier ? ' on the main tier' : ''}, with your device in place of sdX or sgX. Spindle never runs them.`

/** None on a platform that never rests its disks. */
export const timersOf = (scenario: Scenario, drive: Drive): TimerCommand[] =>
  canRest(scenario.platform.kind) ? timerCommands(scenario, drive) : []
