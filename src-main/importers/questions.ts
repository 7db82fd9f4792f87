import { InputError, type Question } from '@shared/basics/errors'
import type { FileQuestion, Inspection } from '@shared/workload/inspection'
import type { Sample } from './text/sample'

export type Choice = [value: string, label: string]

/** The app shows the choices; the command line prints the message, which names the flag. */
function ask(problem: string, option: string, flag: string, choices: Choice[], prefix = ''): InputError {
  const question: Question = {
    option,
    flag,
    prompt: problem,
    choices: choices.map(([value, label]) => ({ value, label }))
  }
  const answers = choices.slice(0, 20).map(([value]) => (/^[\w.-]+$/.test(value) ? value : JSON.stringify(value)))
  return new InputError(`${problem} Give ${flag} ${prefix}${answers.join(' | ')}.`, question)
}

export const asks = (error: unknown, option: string): error is InputError & { question: Question } =>
  error instanceof InputError && error.question?.option === option

/** A piece of the user's file, short enough for a message. */
export const quote = (text: string): string => `"${text.length > 60 ? `${text.slice(0, 60)}…` : text}"`

export const firstFew = (names: string[]): string =>
  names.slice(0, 8).join(', ') + (names.length > 8 ? ` and ${names.length - 8} more` : '')

export const askTimeUnit = (problem: string): InputError =>
  ask(`${problem} Which time unit is it?`, 'timeUnit', '--time-unit', [
    ['s', 'Seconds'],
    ['ms', 'Milliseconds'],
    ['us', 'Microseconds'],
    ['ns', 'Nanoseconds'],
    ['d', 'Days, as a spreadsheet counts dates']
  ])

export const askBlockSize = (problem: string): InputError =>
  ask(`${problem} How many bytes is one unit?`, 'blockBytes', '--block-size', [
    ['1024', '1 KiB (du -k, and du on Linux)'],
    ['512', '512 B (du on macOS and BSD)'],
    ['4096', '4 KiB'],
    ['1048576', '1 MiB (du -m)'],
    ['1', '1 B (du -b, or find)']
  ])

export const askDateOrder = (example: string): InputError =>
  ask(`Does the day or the month come first in dates such as ${quote(example)}?`, 'dateOrder', '--date-order', [
    ['dmy', 'Day first'],
    ['mdy', 'Month first']
  ])

export const askDecimalMark = (example: string, line: number): InputError =>
  ask(
    `${quote(example)} on line ${line} can be read two ways. Which is the decimal mark?`,
    'decimalMark',
    '--decimal',
    [
      ['.', 'A point: 1,234.5'],
      [',', 'A comma: 1.234,5']
    ]
  )

export const askReadFlag = (header: string): InputError =>
  ask(`The column ${quote(header)} holds 0 and 1. Which of them is a read?`, 'readFlag', '--read-flag', [
    ['0', '0 is a read'],
    ['1', '1 is a read']
  ])

export const askRate = (): InputError =>
  ask('This log has no times. How many requests a second should it run at?', 'requestsPerSecond', '--log-rate', [
    ['1', '1 a second'],
    ['10', '10 a second'],
    ['100', '100 a second'],
    ['1000', '1,000 a second']
  ])

export const askEncoding = (): InputError =>
  ask('The text is not UTF-8. Which encoding was it saved in?', 'encoding', '--encoding', [
    ['windows-1252', 'Western European'],
    ['windows-1250', 'Central European'],
    ['windows-1251', 'Cyrillic'],
    ['gbk', 'Simplified Chinese'],
    ['big5', 'Traditional Chinese'],
    ['shift_jis', 'Japanese'],
    ['euc-kr', 'Korean']
  ])

export const askSheet = (problem: string, names: string[]): InputError =>
  ask(
    `${problem} Which sheet holds the data?`,
    'sheet',
    '--sheet',
    names.map((name) => [name, name])
  )

/** The answer that says that a table has no column for a role. */
export const NO_COLUMN = 'none'

export function askColumn(role: string, what: string, headers: string[], optional = false): InputError {
  const choices = [...new Set(headers)].map((header): [string, string] => [header, header])
  if (optional) choices.push([NO_COLUMN, 'There is none'])
  return ask(`Which column holds ${what}?`, `columns.${role}`, '--column', choices, `${role}=`)
}

export const askDevices = (problem: string, names: string[]): InputError =>
  ask(
    `${problem} Which should count?`,
    'devices',
    '--devices',
    names.slice(0, 100).map((name) => [name, name])
  )

export const askNumberSent = (first: string, second: string): InputError =>
  ask(
    'Two numbers follow the status. Which of them is the bytes sent?',
    'columns.bytes',
    '--column',
    [
      ['first', `The first, such as ${first}`],
      ['second', `The second, such as ${second}`]
    ],
    'bytes='
  )

export const askRepeats = (problem: string, together: string, inTurn: string): InputError =>
  ask(problem, 'repeats', '--repeats', [
    ['together', together],
    ['in-turn', inTurn]
  ])

export const askListedTwice = (what: string): InputError =>
  askRepeats(
    `${what} is listed more than once. Are these different hosts, or one at different times?`,
    'Different hosts: add them up',
    'Different times: take the last'
  )

export const REQUESTS_CHOICE: Choice = ['requests', 'A log of requests, one on each line']
export const CAPACITY_CHOICE: Choice = ['capacity', 'Used capacity over time']
const KIND_CHOICES: Choice[] = [
  REQUESTS_CHOICE,
  ['rates', 'IOPS or throughput over time'],
  CAPACITY_CHOICE,
  ['files', 'A list of files and their sizes'],
  ['pools', 'Pools or volumes, and how full they are'],
  ['drives', 'Drive models, such as a price list']
]
const KINDS_HELD: Record<string, Inspection['kind']> = {
  requests: 'requests',
  files: 'inventory',
  pools: 'pools',
  drives: 'catalog'
}

/** The kind of file that an answer to "What is this file?" stands for. */
export function kindHeld(holds: string): Inspection['kind'] {
  if (Object.hasOwn(KINDS_HELD, holds)) return KINDS_HELD[holds]
  if (/^capacity\b/i.test(holds)) return 'capacity'
  if (/^rates$|\b(iops|counter|per.(second|minute|hour|day|step))$|\/s$/i.test(holds)) return 'rates'
  throw new InputError(
    `--holds: ${quote(holds)} is not known. Give ${KIND_CHOICES.map(([value]) => value).join(', ')}, or what the numbers count, such as write-bytes-per-step.`
  )
}

/** Asks in the planner's words, and shows how the file starts. */
export function askHolds(problem: string, { lines }: Sample, choices = KIND_CHOICES): InputError {
  const preview = lines
    .slice(0, 5)
    .map((line) => (line.length > 100 ? `${line.slice(0, 100)}…` : line).replace(/\p{C}/gu, ' '))
  const prompt = `${problem} What is this file?`
  const question: FileQuestion = { ...(ask(prompt, 'holds', '--holds', choices).question as Question), preview }
  const width = Math.max(...choices.map(([value]) => value.length))
  const answers = choices.map(([value, label]) => `  --holds ${value.padEnd(width)}  ${label}`)
  return new InputError(
    [`${prompt} Give one of:`, ...answers, 'It starts:', ...preview.map((line) => `  | ${line}`)].join('\n'),
    question
  )
}
