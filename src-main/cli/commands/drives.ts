import type { Command } from 'commander'
import { breakEvenSeconds, driveAfr, driveName } from '@shared/drives/drive-facts'
import { PLACEHOLDER_PRICE_DATE } from '@shared/drives/prices'
import { formatNumber, formatPercent, formatQuantity, formatSeconds, formatWatts } from '@shared/quantities/format'
import type { Drive } from '@shared/project/drive'
import { CATALOG } from '../../catalog/catalog'
import { exportCatalog } from '../../exports'
import { addCommand, columns, print } from '../command'
import { exportTo } from '../export-flag'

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
const LEGEND = `* An estimate; prices are placeholders, as of ${PLACEHOLDER_PRICE_DATE}. --json gives every figure with its source.\nFor enclosures and servers, run "spindle hardware".`

export function register(program: Command): void {
  addCommand(program, 'drives', 'list the drive catalog')
    .option('--export <file>', 'write the catalog to a new .csv, .xlsx or .json file')
    .action(async (flags: { json?: boolean; export?: string }) => {
      if (flags.export !== undefined) await exportTo(flags.export, 'drives', (format) => exportCatalog(CATALOG, format))
      print(flags, { drives: CATALOG }, () =>
        flags.export ? `Wrote ${flags.export}.` : `${columns([HEADER, ...CATALOG.map(row)])}\n\n${LEGEND}`
      )
    })
}
