import { resolve } from 'node:path'
import type { Command } from 'commander'
import { InputError } from '@shared/basics/errors'
import { describedSchema, workloadSchema, type Workload } from '@shared/project/workload'
import { formatBytes } from '@shared/quantities/format'
import { inspectFiles } from '../importers'
import { tell } from './command'
import { addImportFlags, describeSkipped, importOptionsFrom, type ImportFlags } from './import-flags'
import { given, override } from './shared-flags'

export interface WorkloadFlags extends ImportFlags {
  workload?: string[]
  copies?: number
  rate?: number
  objectSize?: number
  writes?: number
  skew?: number
  data?: number
  growth?: number
}

export function addWorkloadFlags(command: Command): Command {
  const [workload, described] = [workloadSchema.shape, describedSchema.shape]
  command.option(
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
    override('--growth <share>', workload.growthPerYear)
  ])
    command.addOption(option)
  return addImportFlags(command)
}

async function importWorkload(
  workload: Workload,
  paths: string[],
  flags: WorkloadFlags,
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

/** A workload with the flags and their files laid over it. */
export async function workloadFrom(before: Workload, flags: WorkloadFlags, isBlank: boolean): Promise<Workload> {
  let workload = before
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
  return {
    ...workload,
    ...given({ storedBytes: flags.data, growthPerYear: flags.growth, traceCopies: flags.copies }),
    described: { ...workload.described, ...described }
  }
}
