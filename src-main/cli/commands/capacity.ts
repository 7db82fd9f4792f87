import type { Command } from 'commander'
import { formatBytes, formatCapacity, formatPercent, plural } from '@shared/quantities/format'
import type { Capacity } from '@shared/results/capacity'
import type { Geometry } from '../../engine/platform/platform'
import { arrayFrom, capacityOptions, type CapacityFlags } from '../capacity-flags'
import { CAPACITY_COLUMNS, capacityRows, capacityTotals } from '@shared/wording/capacity'
import { addCommand, columns, print, tell } from '../command'

function report(geometry: Geometry, groups: number, capacity: Capacity): string {
  const { rawBytes } = capacity
  const total = (label: string, bytes: number) => [
    label,
    formatCapacity(bytes),
    `${formatPercent(bytes / rawBytes)} of raw`
  ]
  const disks = `${plural(groups * geometry.width, 'disk')} of ${formatBytes(geometry.build.diskBytes)}`
  return [
    `${geometry.nameWith?.(groups) ?? geometry.name}: ${plural(groups, geometry.groupName)}, ${disks}`,
    columns([CAPACITY_COLUMNS, ...capacityRows(capacity)]),
    columns(capacityTotals(capacity).map(([label, bytes]) => total(label, bytes)))
  ].join('\n\n')
}

function run(flags: CapacityFlags & { json?: boolean }): void {
  const { geometry, groups, notes } = arrayFrom(flags)
  const capacity = geometry.capacity(groups)
  const { layout, settings } = geometry.build
  const hasSets = settings.kind === 'minio'
  const sets = { setSize: hasSets ? geometry.width : null, sets: hasSets ? groups : null, parity: layout.parity }
  print(flags, { ...capacity, ...sets }, () => report(geometry, groups, capacity))
  for (const warning of [...notes, ...geometry.warnings(groups)]) tell(`Warning: ${warning}`)
}

export function register(program: Command): void {
  const command = addCommand(program, 'capacity', 'what an array holds, from raw bytes down to what is safe to store')
  for (const option of capacityOptions()) command.addOption(option)
  command.action(run)
}
