import { resolve } from 'node:path'
import type { Command } from 'commander'
import { InputError } from '@shared/basics/errors'
import { percentileFields } from '@shared/project/measured'
import { describedSchema, workloadSchema, type Workload } from '@shared/project/workload'
import { formatBytes } from '@shared/quantities/format'
import { parseQuantity } from '@shared/quantities/units'
import { parsedOption, tell } from './command'
import { addImportFlags, type ImportFlags } from './import-flags'
import { given, override } from './shared-flags'
import { collectFiles } from './wildcards'
import { withFiles, type Reader } from './workload-files'

export interface WorkloadFlags extends ImportFlags {
  workload?: string[]
  copies?: number
  rate?: number
  objectSize?: number
  writes?: number
  skew?: number
  data?: number
  growth?: number
  growthBytes?: number
  requestSize?: number | null
  writeSize?: number | null
  percentile?: number
  activeWithin?: number
  allocated?: boolean
  /** No flag: `--devices` named pools that were read before, so it need not fit the files of `workload`. */
  chosePools?: boolean
}

/** 95, 95%, p95 and 0.95 are the same. */
function percentileOf(text: string): number {
  const value = parseQuantity(text.replace(/^p|th$/i, ''), 'fraction')
  const { data, error } = percentileFields.shape.percentile.safeParse(value > 1 ? value / 100 : value)
  if (error) throw new InputError(`"${text}" is not from 50 to 100.`)
  return data
}

export function addWorkloadFlags(command: Command): Command {
  const [workload, described] = [workloadSchema.shape, describedSchema.shape]
  command.option(
    '--workload <file>',
    'a trace, rates, a capacity history, pools or a listing; repeat it for more files, of one kind or several',
    (path, before: string[] = []) => collectFiles(resolve(path), before)
  )
  for (const option of [
    override('--copies <count>', workload.traceCopies),
    override('--rate <rate>', described.requestsPerSecond),
    override('--object-size <size>', described.objectBytes),
    override('--request-size <size>', described.requestBytes),
    override('--write-size <size>', described.writeBytes),
    parsedOption(
      '--percentile <share>',
      'the percentile of measured rates to size for, such as 95; 100 is the peak (default: 99)',
      percentileOf
    ),
    override('--writes <share>', described.writeShare),
    override('--skew <exponent>', described.zipfExponent),
    override('--data <size>', workload.storedBytes),
    override('--growth <share>', workload.growthPerYear),
    override('--growth-bytes <size>', workload.growthBytesPerYear),
    parsedOption('--active-within <time>', 'plan the data of a listing that is older than this as cold', (text) =>
      parseQuantity(text, 'seconds')
    )
  ])
    command.addOption(option)
  command.option('--allocated', 'count the space that the files of a listing take on disk, and not their length')
  return addImportFlags(command)
}

/** A workload with the flags and their files laid over it. */
export async function workloadFrom(
  before: Workload,
  flags: WorkloadFlags,
  isBlank: boolean,
  read?: Reader
): Promise<Workload> {
  const imported = flags.workload && (await withFiles(before, flags.workload, flags, read))
  let workload = imported?.workload ?? before
  if (flags.rate !== undefined && workload.trace === before.trace) workload = { ...workload, kind: 'described' }
  if (!imported?.listed && (flags.allocated || flags.activeWithin !== undefined))
    tell('--allocated and --active-within are for a listing of files given with --workload, and have no effect here.')
  const { measured } = workload.described
  const sized = flags.data !== undefined || imported?.sized
  if (flags.percentile !== undefined && !measured)
    throw new InputError('--percentile is for measured rates. Give them with --workload.')
  if (isBlank && !sized && workload.kind === 'trace' && workload.trace) {
    workload = { ...workload, storedBytes: Math.max(1, workload.trace.summary.touchedBytes) }
    tell(`No --data was given, so only the ${formatBytes(workload.storedBytes)} that the trace touches is planned for.`)
  }
  if (isBlank && workload.kind === 'described') {
    if (measured && flags.rate !== undefined) tell('The measured rates are scaled to the mean that --rate gives.')
    else if (!measured && flags.rate === undefined)
      tell('No --rate or trace was given, so the array is planned without requests.')
    else if (!measured && flags.objectSize === undefined)
      tell(`No --object-size was given, so objects are taken to be ${formatBytes(workload.described.objectBytes)}.`)
    if (!sized) tell(`No --data was given, so ${formatBytes(workload.storedBytes)} is planned for.`)
  }
  if (
    workload.kind === 'trace' &&
    [flags.objectSize, flags.requestSize, flags.writeSize, flags.writes, flags.skew].some((flag) => flag !== undefined)
  )
    tell('The sizes, --writes and --skew describe a workload, and have no effect on a trace.')
  const described = given({
    requestsPerSecond: flags.rate,
    objectBytes: flags.objectSize,
    requestBytes: flags.requestSize,
    writeBytes: flags.writeSize,
    writeShare: flags.writes,
    measured: measured && { ...measured, ...given({ percentile: flags.percentile }) },
    zipfExponent: flags.skew
  })
  return {
    ...workload,
    ...given({
      storedBytes: flags.data,
      growthPerYear: flags.growth,
      growthBytesPerYear: flags.growthBytes,
      traceCopies: flags.copies
    }),
    described: { ...workload.described, ...described }
  }
}
