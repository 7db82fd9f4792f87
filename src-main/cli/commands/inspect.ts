import type { Command } from 'commander'
import {
  formatBytes,
  formatCapacity,
  formatCount,
  formatNumber,
  formatPercent,
  formatQuantity,
  formatSeconds
} from '@shared/quantities/format'
import type { Inspection } from '@shared/workload/inspection'
import { recordedFacts } from '@shared/wording/workload-facts'
import { inspectFiles } from '../../importers'
import { addCommand, columns, print } from '../command'
import { addImportFlags, describeSkipped, importOptionsFrom, type ImportFlags } from '../import-flags'

const count = (value: number | null) => formatQuantity(value, 'count')

/** The figures at the top level of the JSON, and as labelled lines. */
function findings(inspection: Inspection): { data: object; lines: string[][] } {
  switch (inspection.kind) {
    case 'requests': {
      const { summary } = inspection.trace
      const { reads, writes, durationSeconds, zipf } = summary
      const lines = [
        ['Reads', count(reads)],
        ['Writes', count(writes)],
        ['Moved', formatBytes(summary.bytes)],
        ['Duration', durationSeconds === null ? 'no times' : formatSeconds(durationSeconds)],
        ['Mean rate', formatQuantity(durationSeconds ? (reads + writes) / durationSeconds : null, 'perSecond')]
      ]
      if (summary.devices > 0) lines.push(['Devices', count(summary.devices)])
      if (summary.addressing !== 'devices')
        lines.push([
          summary.addressing === 'blocks' ? 'Extents' : 'Objects',
          `${count(summary.objects)}, holding ${formatBytes(summary.touchedBytes)}`
        ])
      if (zipf) lines.push(['Zipf exponent', `${formatNumber(zipf.exponent)} (R² ${formatNumber(zipf.rSquared)})`])
      lines.push(...recordedFacts(summary))
      return { data: { requests: reads + writes, ...summary }, lines }
    }
    case 'inventory': {
      const { storedBytes, files, sizeSigma, zipfExponent, classes } = inspection
      const lines = [['Stored', formatCapacity(storedBytes)]]
      if (files !== null) lines.push(['Files', count(files)], ['Mean size', formatBytes(storedBytes / files)])
      if (zipfExponent !== null) lines.push(['Zipf exponent', formatNumber(zipfExponent)])
      return { data: { storedBytes, files, sizeSigma, zipfExponent, classes }, lines }
    }
    case 'smart': {
      const { reading, drive } = inspection
      const lines = [
        ['Model', reading.model],
        ['Power-on hours', count(reading.powerOnHours)],
        ['Temperature', formatQuantity(reading.temperatureCelsius, 'celsius')],
        ['Start/stop cycles', count(reading.startStopCycles)],
        ['Load/unload cycles', count(reading.loadUnloadCycles)]
      ]
      return { data: { ...reading, drive }, lines }
    }
    case 'field-rates': {
      const { driveDays, failures, afr, afrLow, afrHigh } = inspection.total
      const lines = [
        ['Models', count(inspection.models.length)],
        ['Drive-days', count(driveDays)],
        ['Failures', count(failures)],
        ['AFR', `${formatPercent(afr)} (95% interval ${formatPercent(afrLow)} to ${formatPercent(afrHigh)})`]
      ]
      return { data: { driveDays, failures, afr, afrLow, afrHigh, models: inspection.models }, lines }
    }
    case 'benchmark':
      return { data: { points: inspection.points }, lines: [['Runs', count(inspection.points.length)]] }
    case 'catalog':
      return { data: { drives: inspection.drives }, lines: [['Drives', formatCount(inspection.drives.length)]] }
  }
}

export function register(program: Command): void {
  const command = addCommand(program, 'inspect <files...>', 'say what a log, inventory or drive file holds')
  addImportFlags(command).action(async (paths: string[], flags: ImportFlags & { json?: boolean }) => {
    const inspection = await inspectFiles(paths, importOptionsFrom(flags))
    const { format, formatName, kind, skipped, notes, preview } = inspection
    const { data, lines } = findings(inspection)
    print(flags, { format, kind, ...data, skipped, notes }, () =>
      [
        columns([['Format', `${formatName} (${format})`], ...lines]),
        [...notes, ...skipped.map(describeSkipped)].join('\n'),
        `First records:\n${columns([preview.columns, ...preview.rows], '  ')}`
      ]
        .filter(Boolean)
        .join('\n\n')
    )
  })
}
