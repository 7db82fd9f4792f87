import { InputError, type Question } from '@shared/basics/errors'
import { importOptionsSchema, type ImportOptions } from '@shared/project/trace'
import { fileName } from '@shared/wording/field-text'
import { parseQuantity, type Unit } from '@shared/quantities/units'

/** What the panel for each kind of file offers the dialog. */
export interface Use {
  label: string
  ready: boolean
  apply: () => void
}

export function parseRequestSize(text: string): number {
  const bytes = parseQuantity(text, 'bytes')
  if (!(bytes >= 512 && bytes <= 1e15)) throw new InputError('Give a size with its unit, such as 64 KiB.')
  return bytes
}

/** The options that hold a number. Their answers are decimal strings in this unit. */
export const NUMERIC_OPTIONS: Partial<Record<string, Unit>> = {
  blockBytes: 'bytes',
  requestsPerSecond: 'perSecond',
  intervalSeconds: 'seconds'
}

/** The fields under "Read it another way", by the flag that does the same on the command line. */
const FIELD_OF_FLAG: Partial<Record<string, string>> = {
  'time-unit': 'Time unit',
  'block-size': 'Block size',
  'log-rate': 'Request rate',
  holds: 'What the file is',
  interval: 'Time between reports',
  repeats: 'Repeats',
  'date-order': 'Date order',
  encoding: 'Encoding',
  format: 'Format'
}

/** The importers' notes and errors name flags and whole paths; the dialog has fields, and room for file names. */
export function inDialogWords(message: string, paths: string[] = []): string {
  return paths
    .reduce((text, path) => text.split(path).join(fileName(path)), message)
    .replace(
      /(\b[Gg]ive)? --([a-z-]+)(?: (?:together|per-second or per-step|count=none))?/g,
      (whole, give: string | undefined, flag: string) => {
        const verb = give ? (give === 'Give' ? 'Set' : 'set') : ''
        const field = whole.endsWith('count=none') ? 'Count column' : FIELD_OF_FLAG[flag]
        return field ? `${verb} “${field}” below${field === 'Count column' ? ' to none' : ''}` : whole
      }
    )
}

export const RATE_QUESTION: Question = {
  option: 'requestsPerSecond',
  flag: '--log-rate',
  prompt: 'This log has no times. At what rate do its requests arrive?',
  choices: []
}

/** `option` is a key of the options, or `columns.<role>`. An empty answer leaves the matter to Spindle again. */
export function withAnswer(options: ImportOptions, option: string, answer: string): ImportOptions {
  const [key, role] = option.split('.')
  const columns = Object.entries({ ...options.columns, [role]: answer }).filter(([, header]) => header)
  const value = role
    ? Object.fromEntries(columns)
    : answer && NUMERIC_OPTIONS[key]
      ? Number(answer)
      : key === 'devices'
        ? [answer]
        : answer || undefined
  const parsed = importOptionsSchema.safeParse({ ...options, [key]: value })
  if (!parsed.success) throw new InputError(`"${answer}" cannot be used here: ${parsed.error.issues[0].message}.`)
  return parsed.data
}
