import { Option } from 'commander'
import { InputError } from '@shared/basics/errors'
import {
  ENCLOSURE_CHOICES,
  SERVER_CHOICES,
  withChassisFor,
  type Chassis,
  type HardwareChoice
} from '@shared/project/chassis'
import type { PlatformKind } from '@shared/project/platform'
import { parseProject, type Project } from '@shared/project/project'
import { hasOwnEnclosure } from '@shared/project/site'
import { CHASSIS_CATALOG } from '../catalog/chassis'
import { tell } from './command'
import { pathsSet } from './set-flag'
import { findListed } from './shared-flags'

export interface HardwareFlags {
  enclosure?: string
  server?: string
  hardware?: string
  set?: string[]
}

export const hardwareOptions = (): Option[] => [
  new Option(
    '--enclosure <id>',
    'one from "spindle hardware"; auto for the one that fits; or site for the site’s own figures'
  ),
  new Option('--server <id>', 'one from "spindle hardware"; auto for the one that fits; or none'),
  new Option('--hardware <file>', 'your own enclosures and servers, as .csv, .xlsx or .json')
]

/** The first list, with those of the second whose ids it lacks. */
const over = (own: Chassis[], others: Chassis[]) => [
  ...own,
  ...others.filter(({ id }) => !own.some((each) => each.id === id))
]

/** The entries of a user's file, and the catalog with them in it. */
export async function catalogWith(path: string | undefined): Promise<{ own: Chassis[]; all: Chassis[] }> {
  if (path === undefined) return { own: [], all: CHASSIS_CATALOG }
  const { readChassis } = await import('../importers/chassis/read-chassis')
  const { chassis, notes } = await readChassis(path)
  notes.forEach(tell)
  return { own: chassis, all: over(chassis, CHASSIS_CATALOG) }
}

function named(kind: Chassis['kind'], text: string | undefined, list: Chassis[]): string | undefined {
  if (text === undefined) return undefined
  const wanted = text.toLowerCase()
  if (Object.hasOwn(kind === 'server' ? SERVER_CHOICES : ENCLOSURE_CHOICES, wanted)) return wanted
  const found = findListed(list, text)
  if (!found) throw new InputError(`--${kind}: there is no ${kind} "${text}". Run "spindle hardware" for the ids.`)
  if (found.kind !== kind) throw new InputError(`--${kind}: "${text}" is no ${kind}. Give it with --${found.kind}.`)
  return found.id
}

/**
 * Gives every scenario its enclosure and server, and the project its copies of them. `platforms` are those that
 * `--platform` named; `isOpen` is for a search from flags alone.
 */
export async function withHardware(
  project: Project,
  flags: HardwareFlags,
  platforms: readonly PlatformKind[],
  isOpen = false
): Promise<Project> {
  const { own, all } = await catalogWith(flags.hardware)
  const copies = over(own, project.site.chassis)
  const [enclosure, server] = (['enclosure', 'server'] as const).map((kind) =>
    named(kind, flags[kind], over(copies, all))
  )
  const keepsSites =
    hasOwnEnclosure(project.site) || pathsSet(flags.set).some((path) => path.startsWith('site.enclosure'))
  const isReal = platforms.some((kind) => kind !== 'generic')
  const fits = !keepsSites && (isReal || isOpen || (server ?? 'none') !== 'none')
  const usual: HardwareChoice = {
    enclosure: fits ? 'auto' : 'site',
    server: isReal && (enclosure === undefined ? !keepsSites : enclosure !== 'site') ? 'auto' : 'none'
  }
  const scenarios = project.scenarios.map((scenario) => {
    const { hardware } = scenario
    const before = hardware.enclosure === 'site' && hardware.server === 'none' ? usual : hardware
    return { ...scenario, hardware: { enclosure: enclosure ?? before.enclosure, server: server ?? before.server } }
  })
  // A project that already leaves a choice open keeps to its own copies, and so to its answer.
  const chassis = scenarios.reduce((list, { hardware }, i) => {
    const isNew = ({ kind }: Chassis) =>
      hardware[kind] !== project.scenarios[i].hardware[kind] || !list.some((each) => each.kind === kind)
    return withChassisFor(hardware, list, all.filter(isNew))
  }, copies)
  if (own.length > 0 && scenarios.every(({ hardware }) => hardware.enclosure === 'site' && hardware.server === 'none'))
    tell('--hardware has no effect without --enclosure or --server.')
  return parseProject({ ...project, site: { ...project.site, chassis }, scenarios })
}
