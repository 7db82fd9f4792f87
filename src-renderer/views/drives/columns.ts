import { breakEvenSeconds, driveAfr, driveName } from '@shared/drives/drive-facts'
import type { Drive } from '@shared/project/drive'
import { TB, type Unit } from '@shared/quantities/units'

export interface Column {
  label: string
  unit: Unit
  of: (drive: Drive) => number | null
  estimated: (drive: Drive) => boolean
}

const restsOnEstimate =
  (...fields: (keyof Drive)[]) =>
  (drive: Drive) =>
    fields.some((field) => drive.sources[field]?.kind === 'estimate')

export const COLUMNS: Column[] = [
  { label: 'Capacity', unit: 'bytes', of: (d) => d.capacityBytes, estimated: restsOnEstimate('capacityBytes') },
  { label: 'Idle power', unit: 'watts', of: (d) => d.idleWatts, estimated: restsOnEstimate('idleWatts') },
  {
    label: 'Break-even',
    unit: 'seconds',
    of: breakEvenSeconds,
    estimated: restsOnEstimate(
      'idleWatts',
      'standbyWatts',
      'spinUpWatts',
      'spinUpSeconds',
      'spinDownWatts',
      'spinDownSeconds'
    )
  },
  { label: 'Field AFR', unit: 'fraction', of: (d) => driveAfr(d).afr, estimated: (d) => driveAfr(d).basis === 'fleet' },
  { label: 'Rated AFR', unit: 'fraction', of: (d) => d.ratedAfr, estimated: restsOnEstimate('ratedAfr') },
  {
    label: 'Price per TB',
    unit: 'money',
    of: (d) => (d.price * TB) / d.capacityBytes,
    estimated: restsOnEstimate('price')
  }
]

export function matches(drive: Drive, query: string): boolean {
  const { partNumber, recording, media } = drive
  const text = [driveName(drive), partNumber, recording, drive.interface, media].join(' ').toLowerCase()
  // "20tb" must find "20 TB".
  const searched = `${text} ${text.replace(/(\d) (?=[gt]b)/g, '$1')}`
  return query
    .toLowerCase()
    .split(/\s+/)
    .every((word) => searched.includes(word))
}

/** With no column, by name. Drives without the figure come last either way. */
export function sorted(drives: Drive[], column: Column | null, descending: boolean): Drive[] {
  const sign = descending ? -1 : 1
  return [...drives].sort((a, b) => {
    if (!column) return sign * driveName(a).localeCompare(driveName(b), 'en', { numeric: true })
    const [x, y] = [column.of(a), column.of(b)]
    return x === null || y === null ? Number(x === null) - Number(y === null) : sign * (x - y)
  })
}
