import type { Command } from 'commander'
import { InputError } from '@shared/basics/errors'
import { formatBytes, formatCount, formatPercent, plural } from '@shared/quantities/format'
import { choice, quantity } from '@shared/project/field'
import { placementSchema } from '@shared/project/scenario'
import { LIMIT, lowerBound, packBest, packDisks, tightBound, type Packing } from '../../engine/placement/packing'
import { csvLine } from '../../exports/csv'
import { readPackList, type PackList } from '../../importers/pack-list'
import { writeAtomically } from '../../projects/atomic-write'
import { addCommand, columns, print } from '../command'
import { fieldOption } from '../field-option'
import { addImportFlags, importOptionsFrom, type ImportFlags } from '../import-flags'

const ALGORITHMS = { packdisks: 'PackDisks', best: 'the best packing' }
const MAX_LISTED_DISKS = 40
const MAX_NAMED_FILES = 5

const CAPACITY = quantity('Capacity', 'bytes', [1, 1e20], 'What one disk may hold.')
const MAX_LOAD = quantity('Load limit', 'fraction', [1e-6, 1], 'The share of its time that a disk may be busy.')
const ALGORITHM = choice('Algorithm', ALGORITHMS, 'packdisks, or best, which is the default without --width.')

interface Flags extends ImportFlags {
  capacity: number
  maxLoad: number
  width: number
  algorithm?: keyof typeof ALGORITHMS
  csv?: string
  json?: boolean
}

/** Each value as a share of the limit. */
function sharesOf({ names }: PackList, values: Float64Array, limit: number, fault: string): Float64Array {
  const shares = values.map((value) => value / limit)
  const over = names.filter((_, file) => shares[file] > LIMIT)
  if (over.length === 0) return shares
  const named = over.slice(0, MAX_NAMED_FILES).map((name) => `"${name}"`)
  const rest = over.length > named.length ? ` and ${formatCount(over.length - named.length)} more` : ''
  throw new InputError(`${named.join(', ')}${rest}: ${fault}`)
}

function* csvOf({ names, sizes, loads }: PackList, { assignment }: Packing): Iterable<string> {
  let text = `${names.some((name) => /[\u0080-\uffff]/.test(name)) ? '\uFEFF' : ''}name,size,load,disk\n`
  for (let file = 0; file < names.length; file++) {
    text += csvLine([names[file], sizes[file], loads[file], assignment[file]])
    if (text.length < 2 ** 16) continue
    yield text
    text = ''
  }
  yield text
}

function diskTable({ sizes, loads }: PackList, { bins, assignment }: Packing, capacity: number): string {
  const disks = Array.from({ length: Math.min(bins, MAX_LISTED_DISKS) }, () => ({ files: 0, bytes: 0, load: 0 }))
  assignment.forEach((disk, file) => {
    if (disk >= disks.length) return
    disks[disk].files++
    disks[disk].bytes += sizes[file]
    disks[disk].load += loads[file]
  })
  const rows = disks.map(({ files, bytes, load }, disk) => [
    String(disk),
    formatCount(files),
    formatBytes(bytes),
    formatPercent(bytes / capacity),
    formatPercent(load)
  ])
  const rest = bins > rows.length ? `\n… and ${plural(bins - rows.length, 'more disk')}` : ''
  return columns([['Disk', 'Files', 'Size', 'Full', 'Load'], ...rows]) + rest
}

async function run(path: string, flags: Flags): Promise<void> {
  const { capacity, maxLoad, width, algorithm = width > 1 ? 'packdisks' : 'best' } = flags
  if (algorithm === 'best' && width > 1)
    throw new InputError('--width belongs to --algorithm packdisks. Leave one out.')
  const list = await readPackList(path, importOptionsFrom(flags))
  const tooLarge = `too large for a disk of ${formatBytes(capacity)}. Split such files, or raise --capacity.`
  const tooHot = `too hot for a load limit of ${formatPercent(maxLoad)}. Split such files, or raise --max-load.`
  const sizes = sharesOf(list, list.sizes, capacity, tooLarge)
  const loads = sharesOf(list, list.loads, maxLoad, tooHot)
  const packing = algorithm === 'best' ? packBest(sizes, loads) : packDisks(sizes, loads, width)
  if (flags.csv) await writeAtomically(flags.csv, csvOf(list, packing))
  const bound = lowerBound(sizes, loads)
  const provenOptimal = packing.bins === bound || packing.bins === tightBound(sizes, loads)
  const data = { algorithm, disks: packing.bins, lowerBound: bound, provenOptimal, assignment: [...packing.assignment] }
  print(flags, data, () =>
    [
      `${plural(sizes.length, 'file')} on ${plural(packing.bins, 'disk')} by ${ALGORITHMS[algorithm]}. ` +
        `Their total size and load need at least ${formatCount(bound)}.${provenOptimal ? ' No packing uses fewer disks.' : ''}`,
      diskTable(list, packing, capacity),
      flags.csv ? `The disk of each file is in ${flags.csv}.` : '--csv FILE or --json gives the disk of each file.'
    ].join('\n\n')
  )
}

export function register(program: Command): void {
  const command = addCommand(program, 'pack <file>', 'pack a table of name, size and load onto few disks')
    .addOption(fieldOption('--capacity <bytes>', CAPACITY).makeOptionMandatory())
    .addOption(fieldOption('--max-load <share>', MAX_LOAD.default(1)))
    .addOption(fieldOption('--algorithm <name>', ALGORITHM))
    .addOption(fieldOption('--width <v>', placementSchema.shape.width))
    .option('--csv <file>', 'Write each file with its disk, counted from 0.')
  addImportFlags(command).action(run)
}
