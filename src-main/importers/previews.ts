import { driveName, estimatedFields } from '@shared/drives/drive-facts'
import type { MeasuredPoint } from '@shared/drives/measured-point'
import type { Drive } from '@shared/project/drive'
import type { History } from '@shared/project/measured'
import {
  formatBytes,
  formatCount,
  formatPercent,
  formatQuantity,
  formatSeconds,
  formatWatts,
  NONE
} from '@shared/quantities/format'
import { dateText } from '@shared/wording/measured-text'
import type { FieldRate, Inspection, Member, Pool } from '@shared/workload/inspection'

type Preview = Inspection['preview']

const previewOf =
  <T>(columns: string[], row: (item: T) => string[]) =>
  (items: T[]): Preview => ({ columns, rows: items.slice(0, 10).map(row) })

export const fieldRatePreview = previewOf(
  ['Model', 'Drive-days', 'Failures', 'AFR', '95% interval'],
  (rate: FieldRate) => [
    rate.model,
    formatCount(rate.driveDays),
    formatCount(rate.failures),
    formatPercent(rate.afr),
    `${formatPercent(rate.afrLow)} to ${formatPercent(rate.afrHigh)}`
  ]
)

export const drivePreview = previewOf(
  ['Drive', 'Capacity', 'rpm', 'Idle power', 'Price', 'Estimated figures'],
  (drive: Drive) => [
    driveName(drive),
    formatBytes(drive.capacityBytes),
    drive.rpm ? formatCount(drive.rpm) : drive.media === 'ssd' ? 'SSD' : NONE,
    formatWatts(drive.idleWatts),
    estimatedFields(drive).includes('price') ? '' : formatQuantity(drive.price, 'money'),
    String(estimatedFields(drive).length)
  ]
)

export const pointPreview = previewOf(
  ['Pattern', 'Request size', 'Writes', 'Depth', 'IOPS', 'Mean', 'p99'],
  (point: MeasuredPoint) => [
    point.sequential ? 'sequential' : 'random',
    formatBytes(point.requestBytes),
    formatPercent(point.writeShare),
    formatCount(point.depth),
    formatCount(point.iops),
    formatSeconds(point.meanSeconds),
    formatSeconds(point.p99Seconds)
  ]
)

export const devicePreview = previewOf(
  ['Device', 'Mean load', 'Counted'],
  ({ name, figure, counted, reason }: Member) => [name, figure, counted ? 'yes' : `no${reason ? `: ${reason}` : ''}`]
)

export const readingPreview = previewOf(['Date', 'Used'], ({ at, bytes }: History['points'][number]) => [
  dateText(at),
  formatBytes(bytes)
])

export const poolPreview = previewOf(['Pool', 'Raw', 'Raw used', 'Stored', 'Usable', 'Disks'], (pool: Pool) => [
  pool.name,
  ...[pool.rawBytes, pool.rawUsedBytes, pool.storedBytes, pool.usableBytes].map((bytes) =>
    bytes === null ? '' : formatBytes(bytes)
  ),
  pool.disks === null ? '' : formatCount(pool.disks)
])
