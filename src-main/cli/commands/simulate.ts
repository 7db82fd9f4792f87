import type { Command } from 'commander'
import { driveName, estimatedFields } from '@shared/drives/drive-facts'
import { formatCount, formatNumber, formatSeconds, formatWatts } from '@shared/quantities/format'
import { quantity } from '@shared/project/field'
import { compareWithRecorded, isFarFromRecorded } from '@shared/wording/recorded'
import { placementSchema, powerSchema } from '@shared/project/scenario'
import { CATALOG } from '../../catalog/catalog'
import { MAX_DISKS } from '../../engine/array/sizing'
import { replay } from '../../engine/simulation/replay'
import { loadTrace } from '../../importers'
import { STARTING_DRIVE } from '../../projects/blank'
import { addCommand, columns, print, responseText, tell } from '../command'
import { addImportFlags, describeSkipped, importOptionsFrom, type ImportFlags } from '../import-flags'
import { findDrive, override, powerFrom, powerOptions, type PowerFlags } from '../shared-flags'

interface Flags extends ImportFlags, PowerFlags {
  json?: boolean
  drive: string
  disks?: number
  writeCache?: number
  skipSequentialSeeks?: boolean
}

async function simulate(paths: string[], flags: Flags): Promise<void> {
  const drive = findDrive(CATALOG, flags.drive)
  const power = powerSchema.parse(powerFrom(flags))
  const trace = await loadTrace(paths, importOptionsFrom(flags))
  try {
    for (const skipped of trace.skipped) tell(describeSkipped(skipped))
    const began = performance.now()
    const result = replay(trace, { ...flags, drive, power, writeCacheBytes: flags.writeCache })
    const simulationSeconds = (performance.now() - began) / 1000
    const recorded = compareWithRecorded(trace.summary, result.p99ResponseSeconds, flags.writeCache !== undefined)
    if (recorded && flags.json && isFarFromRecorded(result.p99ResponseSeconds, recorded)) tell(recorded.summary)
    print(flags, { ...result, simulationSeconds, recorded, skipped: trace.skipped }, () =>
      columns([
        [
          'Drive',
          `${formatCount(result.disks)} × ${driveName(drive)}${estimatedFields(drive).length > 0 ? ' (some figures estimated: see "spindle drives")' : ''}`
        ],
        ['Policy', power.policy],
        ['Requests', `${formatCount(result.requests)} in ${formatSeconds(result.durationSeconds)}`],
        [
          'Energy',
          `${formatNumber(result.energyJoules)} J, ${formatWatts(result.energyJoules / result.durationSeconds)} on average`
        ],
        ['Spin-ups', formatCount(result.spinUps)],
        ['Response', responseText(result)],
        ...(recorded ? [['Recorded', recorded.summary]] : [])
      ])
    )
  } finally {
    trace.release()
  }
}

export function register(program: Command): void {
  const command = addCommand(program, 'simulate <trace...>', 'replay a trace, with one disk for each of its devices')
    .option('--drive <id>', 'a drive from "spindle drives"', STARTING_DRIVE)
    .addOption(
      override('--disks <count>', quantity('Disks', 'count', [1, MAX_DISKS], 'By default, the devices in the trace.'))
    )
    .addOption(override('--write-cache <size>', placementSchema.shape.writeCacheBytes))
    .option('--skip-sequential-seeks', 'a request that follows on from the last needs no seek')
  for (const option of powerOptions()) command.addOption(option)
  addImportFlags(command).action(simulate)
}
