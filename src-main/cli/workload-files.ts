import { InputError } from '@shared/basics/errors'
import type { ImportOptions } from '@shared/project/trace'
import type { Workload } from '@shared/project/workload'
import { formatBytes } from '@shared/quantities/format'
import {
  AGE_LIMITS,
  ageText,
  growthText,
  historyNotes,
  NO_STORED,
  rateLimits,
  sizesDiffer
} from '@shared/wording/measured-text'
import { describeHistory } from '@shared/workload/history'
import type { Inspection, InspectionOf } from '@shared/workload/inspection'
import { activeShareOf, describeInventory } from '@shared/workload/listing'
import { describeRates, needsRequestSize } from '@shared/workload/rates'
import { inspectFiles } from '../importers'
import { asks } from '../importers/questions'
import { tell } from './command'
import { describeSkipped, importOptionsFrom } from './import-flags'
import type { WorkloadFlags } from './workload-flags'

/** Later kinds say better how much is stored, so they are laid over the earlier. */
const KINDS = ['requests', 'rates', 'inventory', 'pools', 'capacity'] as const
type Found = { [K in (typeof KINDS)[number]]?: InspectionOf<K> & { paths: string[] } }

/** How files are read: a command that goes on to simulate has them read where that is done. */
export type Reader = (paths: string[], options: ImportOptions) => Promise<Inspection>

/** Reads the files kind by kind. An answer that fits only some of them is kept from the others. */
async function inspectAll(paths: string[], options: ImportOptions, read: Reader, choseDevices = false): Promise<Found> {
  const found: Found = {}
  let strayDevices: InputError | null = null
  async function inspect(rest: string[], given: ImportOptions): Promise<Inspection> {
    try {
      const inspection = await read(rest, given)
      choseDevices ||= given.devices !== undefined && 'members' in inspection
      return inspection
    } catch (error) {
      if (asks(error, 'holds') && given.holds !== options.holds)
        return inspect(rest, { ...given, holds: options.holds })
      if (!asks(error, 'devices') || !given.devices) throw error
      strayDevices ??= error
      return inspect(rest, { ...given, devices: undefined })
    }
  }
  for (let rest = paths; rest.length > 0;) {
    const inspection = await inspect(rest, rest === paths ? options : { ...options, holds: undefined })
    const kind = KINDS.find((each) => each === inspection.kind)
    if (!kind)
      throw new InputError(`--workload: ${rest[0]} is about drives, and holds no workload (${inspection.formatName}).`)
    const rival = found[kind] ?? (kind === 'rates' ? found.requests : kind === 'requests' ? found.rates : undefined)
    if (rival)
      throw new InputError(
        `--workload: ${rival.paths[0]} (${rival.formatName}) and ${rest[0]} (${inspection.formatName}) give the same thing in two forms. Leave one out.`
      )
    for (const skipped of inspection.skipped) tell(describeSkipped(skipped))
    if (kind !== 'requests')
      inspection.notes.filter((note) => !/^(Columns|Not used|The table starts)/.test(note)).forEach(tell)
    Object.assign(found, { [kind]: { ...inspection, paths: rest.filter((path) => !inspection.unread.includes(path)) } })
    rest = inspection.unread
  }
  if (strayDevices && !choseDevices) throw strayDevices
  return found
}

async function withTrace(
  workload: Workload,
  found: NonNullable<Found['requests']>,
  flags: WorkloadFlags
): Promise<Workload> {
  if (flags.rate === undefined) return { ...workload, kind: 'trace', trace: found.trace }
  const spaced =
    found.trace.summary.durationSeconds === null &&
    (await inspectFiles(found.paths, { ...found.trace.options, requestsPerSecond: flags.rate }))
  if (spaced && spaced.kind === 'requests') return { ...workload, kind: 'trace', trace: spaced.trace }
  throw new InputError(
    '--rate describes a workload, and --workload gives one. Use one of them, or scale the trace with --copies.'
  )
}

function withRates(workload: Workload, { rates, paths }: NonNullable<Found['rates']>, flags: WorkloadFlags): Workload {
  const requestBytes = flags.requestSize || flags.objectSize || null
  if (needsRequestSize(rates) && requestBytes === null)
    throw new InputError(
      `${paths[0]}: It counts ${rates.totalIops === null ? 'bytes but no requests' : 'requests but not their bytes'}. How large is a request? Give --request-size, such as 64KiB.`
    )
  rateLimits(rates).forEach(tell)
  return { ...workload, kind: 'described', described: describeRates(workload.described, rates, requestBytes) }
}

function withListing(workload: Workload, listing: InspectionOf<'inventory'>, flags: WorkloadFlags): Workload {
  const { ages, allocatedBytes } = listing
  const differ = sizesDiffer(listing)
  if (flags.allocated && allocatedBytes === null)
    throw new InputError('--allocated: the listing does not give the space that files take on disk.')
  if (flags.activeWithin !== undefined && !ages) throw new InputError('--active-within: the listing has no times.')
  if (differ && !flags.allocated)
    tell(`${differ} Their length is planned for; for the space on disk, give --allocated.`)
  const { objectBytes, zipfExponent, activeShare } = describeInventory(listing, workload.described)
  const byAge = ages && (flags.activeWithin !== undefined || (ages.basis === 'read' && activeShare === undefined))
  if (ages)
    tell(
      `${ageText(ages, flags.activeWithin)}. ${AGE_LIMITS[ages.basis]} ${byAge ? 'That data is planned as cold.' : 'To plan it as cold, give --active-within 1y.'}`
    )
  const described = {
    ...workload.described,
    objectBytes: objectBytes ?? workload.described.objectBytes,
    zipfExponent: zipfExponent ?? workload.described.zipfExponent,
    activeShare: byAge ? activeShareOf(ages, flags.activeWithin) : (activeShare ?? workload.described.activeShare)
  }
  return {
    ...workload,
    storedBytes: Math.max(1, (flags.allocated && allocatedBytes) || listing.storedBytes),
    described,
    ages
  }
}

/** A workload with what the files of `--workload` show, whether they said how much is stored, and whether one lists files. */
export async function withFiles(
  before: Workload,
  paths: string[],
  flags: WorkloadFlags,
  read: Reader = inspectFiles
): Promise<{ workload: Workload; sized: boolean; listed: boolean }> {
  const { requests, rates, inventory, pools, capacity } = await inspectAll(
    paths,
    importOptionsFrom(flags),
    read,
    flags.chosePools
  )
  let workload = requests ? await withTrace(before, requests, flags) : rates ? withRates(before, rates, flags) : before
  if (inventory) workload = withListing(workload, inventory, flags)
  if (pools?.storedBytes) workload = { ...workload, storedBytes: pools.storedBytes }
  else if (pools && !inventory && !capacity && flags.data === undefined)
    throw new InputError(
      `${pools.paths[0]}: ${pools.storedBytes === null ? NO_STORED : 'Its pools are empty.'} Or give --data.`
    )
  if (capacity) {
    workload = { ...workload, ...describeHistory(capacity.history) }
    historyNotes(capacity.history).forEach(tell)
  }
  const sources = [capacity, pools?.storedBytes ? pools : undefined, inventory].filter((source) => source !== undefined)
  if (flags.data === undefined && (sources.length > 1 || capacity))
    tell(`${sources[0].paths[0]} gives the data stored: ${formatBytes(workload.storedBytes)}, ${growthText(workload)}.`)
  return { workload, sized: sources.length > 0, listed: inventory !== undefined }
}
