import { z } from 'zod'
import type { Outcome } from '../basics/errors'
import type { JobName, JobOutputs, Progress } from './jobs'
import { chassisSchema, type Chassis } from '../project/chassis'
import { driveSchema, type Drive } from '../project/drive'
import { projectSchema, type Project } from '../project/project'
import { sensitivityResultSchema } from '../results/explore'
import { scenarioResultSchema, type ScenarioResult } from '../results/plan'

export const themeSchema = z.enum(['system', 'light', 'dark'])
export type Theme = z.infer<typeof themeSchema>

/** A project with its last results. A result whose `inputKey` no longer matches is stale. */
const documentSchema = z.object({ project: projectSchema, results: z.array(scenarioResultSchema).max(100) })

export interface OpenedProject {
  project: Project
  results: ScenarioResult[]
  /** Null for an example, or for recovered work that was never saved. */
  path: string | null
  /** The files of its trace that are not where the project says. */
  missingFiles: string[]
}

export interface Boot {
  version: string
  platform: string
  theme: Theme
  catalog: Drive[]
  userDrives: Drive[]
  /** Enclosures and servers: the built-in ones, and the user's own. */
  hardware: Chassis[]
  userHardware: Chassis[]
  examples: { id: string; name: string; description: string; kind: 'planning' | 'paper' }[]
  recentFiles: string[]
  /** Unsaved work that a crash left behind. */
  recovered: OpenedProject | null
  /** Files that the app was started with. */
  filesToOpen: string[]
  /** Such as "the settings file was damaged, and has been set aside". */
  notices: string[]
}

const path = z.string().max(4096)
const jobId = z.string().max(100)
const cell = z.union([z.string(), z.number(), z.null()])
const none = z.null()
const catalogFormat = z.enum(['csv', 'xlsx', 'json'])

/** Everything that the window can ask of the main process. A path is accepted only if the user chose it. */
export const CALLS = {
  'app:boot': none,
  'app:set-theme': themeSchema,
  'drives:save': z.array(driveSchema).max(10_000),
  'drives:export': z.object({ drives: z.array(driveSchema), format: catalogFormat }),
  'hardware:save': z.array(chassisSchema).max(10_000),
  'hardware:export': z.object({ chassis: z.array(chassisSchema), format: catalogFormat }),
  /** Asks for a file of enclosures and servers, and reads it. */
  'hardware:import': none,
  'files:choose': z.enum(['data', 'project']),
  'project:new': none,
  'project:example': z.string().max(100),
  'project:open': path,
  'project:save': documentSchema.extend({ saveAs: z.boolean() }),
  /** Sets the title and its unsaved mark, and feeds the autosave. */
  'project:changed': documentSchema.extend({ dirty: z.boolean() }),
  'project:ask-to-save': none,
  /** Makes `Boot.recovered` the open project. */
  'project:recover': none,
  'project:discard-recovered': none,
  /** The answer to the `close` command, once nothing is left to save. */
  'window:close': none,
  'job:run': z.object({ id: jobId, name: z.string(), input: z.unknown() }),
  'job:cancel': jobId,
  /** Refused unless every result is a current simulation. */
  'export:report': documentSchema.extend({
    format: z.enum(['pdf', 'html']),
    sensitivity: sensitivityResultSchema.nullable()
  }),
  'export:tables': z.object({
    name: z.string().max(200),
    format: z.enum(['csv', 'xlsx']),
    tables: z.array(z.object({ name: z.string().max(200), rows: z.array(z.array(cell)) })).min(1)
  }),
  'export:file-map': z.object({ project: projectSchema, scenarioId: z.string() }),
  'clipboard:write': z.string().max(1e6)
}

/** The path that was written, or null if the user cancelled. */
type Saved = string | null

export interface Replies {
  'app:boot': Boot
  'app:set-theme': null
  'drives:save': null
  'drives:export': Saved
  'hardware:save': null
  'hardware:export': Saved
  /** Null if the user cancelled. */
  'hardware:import': { chassis: Chassis[]; notes: string[] } | null
  'files:choose': string[]
  'project:new': OpenedProject
  'project:example': OpenedProject
  'project:open': OpenedProject
  'project:save': Saved
  'project:changed': null
  'project:ask-to-save': 'save' | 'discard' | 'cancel'
  'project:recover': OpenedProject
  'project:discard-recovered': null
  'window:close': null
  'job:run': JobOutputs[JobName]
  'job:cancel': null
  'export:report': Saved
  'export:tables': Saved
  'export:file-map': Saved
  'clipboard:write': null
}

/** The screens that every project uses, in the order of their shortcuts. */
export const SCREENS = {
  start: 'Start',
  workload: 'Workload',
  drives: 'Drives',
  array: 'Array',
  site: 'Site and targets',
  reliability: 'Reliability',
  results: 'Results',
  compare: 'Compare',
  explore: 'Explore',
  report: 'Report'
} as const
export type Screen = keyof typeof SCREENS

/** With the screen of an array that is already owned. */
export const ALL_SCREENS = { ...SCREENS, runway: 'Runway' } as const
export type AnyScreen = keyof typeof ALL_SCREENS

/** From the native menu and its shortcuts; `close` also comes from the close button when there are unsaved edits. */
export type MenuCommand =
  | 'new'
  | 'open'
  | 'save'
  | 'save-as'
  | 'import'
  | 'export-pdf'
  | 'export-html'
  | 'undo'
  | 'redo'
  | 'duplicate-scenario'
  | 'help'
  | 'close'
  | `go:${AnyScreen}`

export interface Events {
  menu: MenuCommand
  /** From a drop on the window, the recent files menu, or the system. Projects and data files alike. */
  'open-files': string[]
  'recent-files': string[]
  theme: Theme
  'job:progress': Progress & { id: string }
}

export type Call = keyof typeof CALLS
export type Payload<C extends Call> = z.infer<(typeof CALLS)[C]>

/** `window.spindle`. Payloads must be plain data: a Pinia proxy cannot cross. */
export interface Bridge {
  call<C extends Call>(name: C, payload: Payload<C>): Promise<Outcome<Replies[C]>>
  /** Returns the function that stops listening. */
  on<E extends keyof Events>(name: E, listener: (payload: Events[E]) => void): () => void
}
