import type { Command } from 'commander'
import { InputError } from '@shared/basics/errors'
import { plural } from '@shared/quantities/format'
import type { ImportOptions, Skipped } from '@shared/project/trace'
import { parseQuantity, type Unit } from '@shared/quantities/units'
import { parsedOption } from './command'

export interface ImportFlags extends Pick<
  ImportOptions,
  'format' | 'holds' | 'devices' | 'repeats' | 'timeUnit' | 'dateOrder' | 'encoding' | 'sheet' | 'readFlag'
> {
  blockSize?: number
  interval?: number
  decimal?: ImportOptions['decimalMark']
  column?: [role: string, header: string][]
  logRate?: number
}

function oneOf(flags: string, help: string, values: string[], aliases: Record<string, string> = {}) {
  return parsedOption(flags, `${help}: ${values.join(' or ')}`, (text) => {
    const word = text.toLowerCase()
    const value = Object.hasOwn(aliases, word) ? aliases[word] : word
    if (!values.includes(value)) throw new InputError(`"${text}" is not one of ${values.join(' ')}`)
    return value
  })
}

function positive(text: string, unit: Unit): number {
  const value = parseQuantity(text, unit)
  if (value <= 0) throw new InputError(`"${text}" must be above 0.`)
  return value
}

function addColumn(text: string, before: ImportFlags['column'] = []): ImportFlags['column'] {
  const match = /^(\w{1,40})=(.{1,200})$/s.exec(text)
  if (!match) throw new InputError(`--column: "${text}" is not of the form role=header, such as time=Timestamp.`)
  return [...before, [match[1], match[2]]]
}

/** The flags that answer what a file leaves open. */
export const addImportFlags = (command: Command): Command =>
  command
    .option(
      '--holds <what>',
      'what the file is: requests, rates, capacity, files, pools or drives, or what it counts, such as write-bytes-per-step'
    )
    .option('--format <id>', 'the format, where it is not recognised')
    .option(
      '--devices <names>',
      'the devices, volumes or pools that count, such as sda,sdb or "sd*"',
      (text, before: string[] = []) => [...before, ...text.split(',').map((name) => name.trim())]
    )
    .addOption(
      parsedOption('--interval <time>', 'the time between iostat reports that have no times', (text) =>
        positive(text, 'seconds')
      )
    )
    .addOption(oneOf('--repeats <when>', 'whether what a file lists twice was there at once', ['together', 'in-turn']))
    .addOption(oneOf('--time-unit <unit>', 'what times count', ['s', 'ms', 'us', 'ns', 'd'], { µs: 'us', μs: 'us' }))
    // As du reads it, a bare K or M is binary.
    .addOption(
      parsedOption('--block-size <size>', 'the unit of du sizes, such as 1KiB', (text) =>
        positive(text.replace(/[kmg]$/i, '$&iB'), 'bytes')
      )
    )
    .addOption(oneOf('--date-order <order>', 'day or month first', ['dmy', 'mdy']))
    .addOption(oneOf('--decimal <mark>', 'the decimal mark', ['.', ','], { point: '.', comma: ',' }))
    .addOption(oneOf('--read-flag <digit>', 'what marks a read in a column of 0 and 1', ['0', '1']))
    .option('--encoding <name>', 'the text encoding, such as windows-1251')
    .option('--sheet <name>', 'the sheet of a workbook')
    .option('--column <role=header>', 'the column for a role, such as time=Timestamp; repeatable', addColumn)
    .addOption(
      parsedOption('--log-rate <rate>', 'the request rate of a log without times', (text) =>
        positive(text, 'perSecond')
      )
    )

export function importOptionsFrom(flags: ImportFlags): ImportOptions {
  const { format, holds, devices, repeats, timeUnit, dateOrder, encoding, sheet, readFlag } = flags
  const options: ImportOptions = {
    format,
    holds,
    devices,
    repeats,
    intervalSeconds: flags.interval,
    timeUnit,
    dateOrder,
    encoding,
    sheet,
    readFlag,
    blockBytes: flags.blockSize,
    decimalMark: flags.decimal,
    requestsPerSecond: flags.logRate,
    columns: flags.column && Object.fromEntries(flags.column)
  }
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined))
}

export const describeSkipped = ({ reason, count, firstLine, file }: Skipped): string =>
  `Skipped ${plural(count, 'line')}: ${reason} (first on line ${firstLine}${file ? ` of ${file}` : ''}).`
