import type { Command } from 'commander'
import { formatBytes, formatCapacity, formatPercent, plural } from '@shared/quantities/format'
import type { Capacity } from '@shared/results/capacity'
import type { Geometry } from '../../engine/platform/platform'
import { arrayFrom, capacityOptions, type CapacityFlags } from '../capacity-flags'
import { addCommand, columns, print, tell } from '../command'

function report(geometry: Geometry, groups: number, capacity: Capacity): string {
  const { rawBytes, poolBytes, usableBytes, dataBytes, safeBytes, steps } = capacity
  const total = (label: string, bytes: number) => [
    label,
    formatCapacity(bytes),
    `${formatPercent(bytes / rawBytes)} of raw`
  ]
  const disks = `${plural(groups * geometry.width, 'disk')} of ${formatBytes(geometry.build.diskBytes)}`
  return [
    `${geometry.nameWith?.(groups) ?? geometry.name}: ${plural(groups, geometry.groupName)}, ${disks}`,
    columns([
      ['Step', 'Change', 'Left', ''],
      ['Raw', '', formatCapacity(rawBytes), ''],
      ...steps.map(({ label, bytes, leftBytes, note }) => [
        label,
        `${bytes > 0 ? '−' : '+'}${formatBytes(Math.abs(bytes))}`,
        formatCapacity(leftBytes),
        note
      ])
    ]),
    columns([
      ...(poolBytes === null ? [] : [total('Pool size', poolBytes)]),
      total('Shown when empty', usableBytes),
      total('Data that fits', dataBytes),
      total('Safe to store', safeBytes)
    ])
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
