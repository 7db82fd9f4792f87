import { existsSync } from 'node:fs'
import type { Command } from 'commander'
import { breakEvenSeconds, driveAfr, driveName } from '@shared/drives/drive-facts'
import { InputError } from '@shared/basics/errors'
import { formatNumber, formatPercent, formatQuantity, formatSeconds, formatWatts } from '@shared/quantities/format'
import type { Drive } from '@shared/project/drive'
import { CATALOG } from '../../catalog/catalog'
import { exportCatalog } from '../../exports'
import { writeAtomically } from '../../projects/atomic-write'
import { addCommand, columns, print } from '../command'

function row(drive: Drive): string[] {
  const mark = (text: string, ...fields: (keyof Drive)[]) =>
    fields.some((field) => drive.sources[field]?.kind === 'estimate') ? `${text}*` : text
  const { afr, basis } = driveAfr(drive)
  const breakEven = breakEvenSeconds(drive)
  return [
    drive.id,
    driveName(drive),
    mark(formatQuantity(drive.bytesPerSecond, 'bytesPerSecond'), 'bytesPerSecond'),
    mark(formatWatts(drive.activeWatts), 'activeWatts'),
    mark(formatWatts(drive.idleWatts), 'idleWatts'),
    mark(formatWatts(drive.standbyWatts), 'standbyWatts'),
    breakEven === null ? '' : mark(formatSeconds(breakEven), 'spinUpWatts', 'spinDownWatts', 'standbyWatts'),
    `${formatPercent(afr)} ${basis}`,
    mark(formatNumber(drive.price), 'price')
  ]
}

const HEADER = ['Id', 'Drive', 'Rate', 'Active', 'Idle', 'Standby', 'Break-even', 'AFR', 'Price']
const LEGEND = '* An estimate; prices are placeholders. --json gives every figure with its source.'

async function exportTo(path: string): Promise<void> {
  const format = (['csv', 'xlsx', 'json'] as const).find((ending) => path.toLowerCase().endsWith(`.${ending}`))
  if (!format) throw new InputError(`--export: "${path}" must end in .csv, .xlsx or .json.`)
  if (existsSync(path))
    throw new InputError(`--export: ${path} exists, and may hold your own drives. Choose another path.`)
  await writeAtomically(path, await exportCatalog(CATALOG, format))
}

export function register(program: Command): void {
  addCommand(program, 'drives', 'list the drive catalog')
    .option('--export <file>', 'write the catalog to a new .csv, .xlsx or .json file')
    .action(async (flags: { json?: boolean; export?: string }) => {
      if (flags.export !== undefined) await exportTo(flags.export)
      print(flags, { drives: CATALOG }, () =>
        flags.export ? `Wrote ${flags.export}.` : `${columns([HEADER, ...CATALOG.map(row)])}\n\n${LEGEND}`
      )
    })
}
