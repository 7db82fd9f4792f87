import type { Command } from 'commander'
import { chassisName, isEstimated, type Chassis } from '@shared/project/chassis'
import { formatBytes, formatCount, formatNumber, formatWatts } from '@shared/quantities/format'
import { byKind, exportChassis } from '../../exports/chassis'
import { addCommand, columns, print } from '../command'
import { exportTo } from '../export-flag'
import { catalogWith } from '../hardware-flags'

const COLUMNS: [header: string, field: keyof Chassis, text: (value: number) => string][] = [
  ['Bays', 'bays', formatCount],
  ['Runs more', 'externalDisks', formatCount],
  ['U', 'rackUnits', formatCount],
  ['Power', 'watts', formatWatts],
  ['kg', 'kg', formatNumber],
  ['Network', 'networkBytesPerSecond', (speed) => `${formatNumber((speed * 8) / 1e9)} Gb/s`],
  ['Memory', 'memoryBytes', formatBytes],
  ['Support', 'supportPerYear', formatCount],
  ['Price', 'price', formatCount]
]

function row(chassis: Chassis): string[] {
  const figures = COLUMNS.map(([, field, text]) =>
    chassis[field] ? text(chassis[field] as number) + (isEstimated(chassis, field) ? '*' : '') : ''
  )
  return [
    chassis.id + (chassis.automatic ? ' +' : ''),
    chassisName(chassis),
    chassis.kind,
    ...figures,
    chassis.priceDate
  ]
}

const HEADER = ['Id', 'Name', 'Kind', ...COLUMNS.map(([header]) => header), 'Dated']
const LEGEND =
  'Figures are without disks; support is for a year. + May be chosen as the one that fits.\n* An estimate. --json gives every figure with its source.'

export function register(program: Command): void {
  addCommand(program, 'hardware [file]', 'list the enclosures and servers, with any in a file of your own')
    .option('--export <file>', 'write the list to a new .csv, .xlsx or .json file')
    .action(async (path: string | undefined, flags: { json?: boolean; export?: string }) => {
      const { all } = await catalogWith(path)
      if (flags.export !== undefined) await exportTo(flags.export, 'hardware', (format) => exportChassis(all, format))
      print(flags, byKind(all), () =>
        flags.export ? `Wrote ${flags.export}.` : `${columns([HEADER, ...all.map(row)])}\n\n${LEGEND}`
      )
    })
}
