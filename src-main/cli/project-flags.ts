import { resolve } from 'node:path'
import type { Command } from 'commander'
import { InputError } from '@shared/basics/errors'
import { formatBytes } from '@shared/quantities/format'
import { parseProject, projectSchema, type Project } from '@shared/project/project'
import { scenarioSchema } from '@shared/project/scenario'
import { targetsSchema } from '@shared/project/site'
import { describedSchema, workloadSchema, type Workload } from '@shared/project/workload'
import { inspectFiles } from '../importers'
import { blankProject } from '../projects/blank'
import { DEFAULT_EXAMPLE, openExample } from '../projects/examples'
import { readProjectFile } from '../projects/project-file'
import { missingTraceError } from '../projects/trace-paths'
import { tell } from './command'
import { addImportFlags, describeSkipped, importOptionsFrom, type ImportFlags } from './import-flags'
import { given, override } from './shared-flags'

/** What `plan` and `optimize` have in common: the workload, the targets, and how full a disk may get. */
export interface ProjectFlags extends ImportFlags {
  json?: boolean
  example?: string
  workload?: string[]
  copies?: number
  rate?: number
  objectSize?: number
  writes?: number
  skew?: number
  data?: number
  growth?: number
  fill?: number
  overhead?: number
  maxLoad?: number
  spares?: number | null
  minNines?: number | null
  maxP99?: number | null
  maxPower?: number | null
  maxRacks?: number | null
  budget?: number | null
  minWear?: number | null
  seed?: number
  save?: string
}

export function addProjectFlags(command: Command): Command {
  const [workload, described, scenario, targets] = [
    workloadSchema.shape,
    describedSchema.shape,
    scenarioSchema.shape,
    targetsSchema.shape
  ]
  command
    .option('--example <id>', 'start from a bundled example')
    .option(
      '--workload <file>',
      'a trace or an inventory; repeat it for rotated logs',
      (path, before: string[] = []) => [...before, resolve(path)]
    )
  for (const option of [
    override('--copies <count>', workload.traceCopies),
    override('--rate <rate>', described.requestsPerSecond),
    override('--object-size <size>', described.objectBytes),
    override('--writes <share>', described.writeShare),
    override('--skew <exponent>', described.zipfExponent),
    override('--data <size>', workload.storedBytes),
    override('--growth <share>', workload.growthPerYear),
    override('--fill <share>', scenario.fillLimit),
    override('--overhead <share>', scenario.overhead),
    override('--max-load <share>', scenario.maxLoad),
    override('--spares <count>', scenario.spares),
    override('--min-nines <nines>', targets.minNines),
    override('--max-p99 <time>', targets.maxP99Seconds),
    override('--max-power <watts>', targets.maxSiteWatts),
    override('--max-racks <count>', targets.maxRacks),
    override('--budget <amount>', targets.maxCost),
    override('--min-wear <time>', targets.minWearYears),
    override('--seed <number>', projectSchema.shape.seed)
  ])
    command.addOption(option)
  return addImportFlags(command.option('--save <file>', 'write a .spindle project with the results'))
}

async function importWorkload(
  workload: Workload,
  paths: string[],
  flags: ProjectFlags,
  isBlank: boolean
): Promise<Workload> {
  const found = await inspectFiles(paths, importOptionsFrom(flags))
  for (const skipped of found.skipped) tell(describeSkipped(skipped))
  if (found.kind === 'inventory') {
    const objectBytes = found.files ? Math.max(1, found.storedBytes / found.files) : undefined
    const described = {
      ...workload.described,
      ...given({ objectBytes, zipfExponent: found.zipfExponent ?? undefined })
    }
    return { ...workload, storedBytes: found.storedBytes, described }
  }
  if (found.kind !== 'requests')
    throw new InputError(`--workload: ${paths[0]} holds neither requests nor files (${found.formatName}).`)
  const { trace } = found
  if (flags.rate !== undefined) {
    if (trace.summary.durationSeconds === null)
      return importWorkload(workload, paths, { ...flags, rate: undefined, logRate: flags.rate }, isBlank)
    throw new InputError(
      '--rate describes a workload, and --workload gives one. Use one of them, or scale the trace with --copies.'
    )
  }
  const storedBytes = isBlank ? Math.max(1, trace.summary.touchedBytes) : workload.storedBytes
  if (isBlank && flags.data === undefined)
    tell(`No --data was given, so only the ${formatBytes(storedBytes)} that the trace touches is planned for.`)
  return { ...workload, kind: 'trace', trace, storedBytes }
}

async function startingProject(
  path: string | undefined,
  flags: ProjectFlags
): Promise<{ project: Project; isBlank: boolean }> {
  if (path !== undefined && flags.example !== undefined) throw new InputError('Give a project or --example, not both.')
  if (path !== undefined) {
    const { project, missingFiles } = await readProjectFile(path)
    const needsTrace = project.workload.kind === 'trace' && !flags.workload && flags.rate === undefined
    if (needsTrace && missingFiles.length > 0) throw missingTraceError(missingFiles[0])
    return { project, isBlank: false }
  }
  const isBlank =
    flags.example === undefined && [flags.workload, flags.rate, flags.data].some((flag) => flag !== undefined)
  if (!isBlank) return { project: openExample(flags.example ?? DEFAULT_EXAMPLE).project, isBlank }
  const project = blankProject()
  project.workload.described.requestsPerSecond = 0
  return { project, isBlank }
}

/** The named project or example, or a blank one if the flags give a workload, with the flags laid over it. */
export async function projectFrom(path: string | undefined, flags: ProjectFlags): Promise<Project> {
  const { project, isBlank } = await startingProject(path, flags)
  let { workload } = project
  if (flags.workload) workload = await importWorkload(workload, flags.workload, flags, isBlank)
  else if (flags.rate !== undefined) workload = { ...workload, kind: 'described' }
  if (isBlank && workload.kind === 'described') {
    if (flags.rate === undefined) tell('No --rate or trace was given, so the array is planned without requests.')
    else if (flags.objectSize === undefined)
      tell(`No --object-size was given, so objects are taken to be ${formatBytes(workload.described.objectBytes)}.`)
    if (flags.data === undefined && !flags.workload)
      tell(`No --data was given, so ${formatBytes(workload.storedBytes)} is planned for.`)
  }
  if (workload.kind === 'trace' && [flags.objectSize, flags.writes, flags.skew].some((flag) => flag !== undefined))
    tell('--object-size, --writes and --skew describe a workload, and have no effect on a trace.')
  const described = given({
    requestsPerSecond: flags.rate,
    objectBytes: flags.objectSize,
    writeShare: flags.writes,
    zipfExponent: flags.skew
  })
  const sizing = given({
    fillLimit: flags.fill,
    overhead: flags.overhead,
    maxLoad: flags.maxLoad,
    spares: flags.spares
  })
  const targets = given({
    minNines: flags.minNines,
    maxP99Seconds: flags.maxP99,
    maxSiteWatts: flags.maxPower,
    maxRacks: flags.maxRacks,
    maxCost: flags.budget,
    minWearYears: flags.minWear
  })
  return parseProject({
    ...project,
    seed: flags.seed ?? project.seed,
    workload: {
      ...workload,
      ...given({ storedBytes: flags.data, growthPerYear: flags.growth, traceCopies: flags.copies }),
      described: { ...workload.described, ...described }
    },
    targets: { ...project.targets, ...targets },
    scenarios: project.scenarios.map((scenario) => ({ ...scenario, ...sizing }))
  })
}
