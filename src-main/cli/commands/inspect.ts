import type { Command } from 'commander'
import {
  formatBytes,
  formatCapacity,
  formatCount,
  formatNumber,
  formatPercent,
  formatQuantity,
  formatSeconds,
  plural
} from '@shared/quantities/format'
import { forecast, latestOf } from '@shared/workload/history'
import type { Inspection } from '@shared/workload/inspection'
import {
  AGE_LIMITS,
  ageText,
  FLEET_COLUMNS,
  fleetRow,
  historyFacts,
  historyNotes,
  NO_STORED,
  rateFacts,
  rateLimits,
  sizesDiffer,
  spaceFacts
} from '@shared/wording/measured-text'
import { recordedFacts } from '@shared/wording/workload-facts'
import { inspectFiles } from '../../importers'
import { doesNotBelong } from '../../importers/file-set'
import { addCommand, columns, print } from '../command'
import { addImportFlags, describeSkipped, importOptionsFrom, type ImportFlags } from '../import-flags'

const count = (value: number | null) => formatQuantity(value, 'count')

const inBytes = ({ y, low, high }: ReturnType<typeof forecast>) => ({ bytes: y, lowBytes: low, highBytes: high })

/** The figures at the top level of the JSON, and as labelled lines. */
function findings(inspection: Inspection): { data: object; lines: string[][]; remarks?: string[] } {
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
    case 'rates': {
      const { rates, members } = inspection
      const figures = Object.entries(rates).filter(([, value]) => value === null || typeof value === 'number')
      return {
        data: { ...Object.fromEntries(figures), devices: members },
        lines: rateFacts(rates),
        remarks: rateLimits(rates)
      }
    }
    case 'capacity': {
      const { history, members } = inspection
      const { fit } = history
      const data = {
        storedBytes: latestOf(history).bytes,
        growthBytesPerYear: fit?.bytesPerYear ?? null,
        growthPerYear: fit?.perYear ?? null,
        model: fit?.model ?? null,
        oneOffs: fit?.oneOffs ?? [],
        forecast: fit ? [1, 3, 5].map((years) => ({ years, ...inBytes(forecast(history, fit, years)) })) : [],
        volumes: members
      }
      const ahead = data.forecast.map(({ years, bytes, lowBytes, highBytes }) => [
        `Forecast, ${plural(years, 'year')} on`,
        `${formatBytes(bytes)} (${formatBytes(lowBytes)} to ${formatBytes(highBytes)})`
      ])
      return { data, lines: [...historyFacts(history), ...ahead], remarks: historyNotes(history) }
    }
    case 'pools': {
      const { rawBytes, rawUsedBytes, storedBytes, usableBytes, disks, platform, pools } = inspection
      const data = { rawBytes, rawUsedBytes, storedBytes, usableBytes, disks, platform, pools }
      return { data, lines: spaceFacts(inspection), remarks: storedBytes === null ? [NO_STORED] : [] }
    }
    case 'inventory': {
      const { storedBytes, allocatedBytes, files, sizeSigma, zipfExponent, classes, ages } = inspection
      const lines = [['Stored', formatCapacity(storedBytes)]]
      if (files !== null) lines.push(['Files', count(files)], ['Mean size', formatBytes(storedBytes / files)])
      if (zipfExponent !== null) lines.push(['Zipf exponent', formatNumber(zipfExponent)])
      if (ages) lines.push(['Age', ageText(ages)])
      const remarks = [sizesDiffer(inspection), ages && AGE_LIMITS[ages.basis]].filter((remark) => remark !== null)
      return { data: { storedBytes, allocatedBytes, files, sizeSigma, zipfExponent, classes, ages }, lines, remarks }
    }
    case 'smart': {
      const { reading, drive, readings, fleet } = inspection
      const data = { ...reading, drive, disks: readings.length, readings, fleet }
      if (readings.length > 1)
        return {
          data,
          lines: [['Disks', count(readings.length)]],
          remarks: [`${columns([FLEET_COLUMNS, ...fleet.map(fleetRow)])}\n`]
        }
      const lines = [
        ['Model', reading.model],
        ['Power-on hours', count(reading.powerOnHours)],
        ['Temperature', formatQuantity(reading.temperatureCelsius, 'celsius')],
        ['Start/stop cycles', count(reading.startStopCycles)],
        ['Load/unload cycles', count(reading.loadUnloadCycles)]
      ]
      return { data, lines }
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
  const command = addCommand(
    program,
    'inspect <files...>',
    'say what a log, a monitoring export, a listing or a drive file holds'
  )
  addImportFlags(command).action(async (paths: string[], flags: ImportFlags & { json?: boolean }) => {
    const inspection = await inspectFiles(paths, importOptionsFrom(flags))
    const { format, formatName, kind, skipped, notes, preview } = inspection
    if (inspection.unread.length > 0) throw doesNotBelong(inspection.unread[0], formatName)
    const { data, lines, remarks = [] } = findings(inspection)
    print(flags, { format, kind, ...data, skipped, notes }, () =>
      [
        columns([['Format', `${formatName} (${format})`], ...lines]),
        [...remarks, ...notes, ...skipped.map(describeSkipped)].join('\n'),
        `First records:\n${columns([preview.columns, ...preview.rows], '  ')}`
      ]
        .filter(Boolean)
        .join('\n\n')
    )
  })
}
