import { DAY, HOUR } from '@shared/quantities/units'

/** A time in two parts, since one double cannot hold a date to the nanosecond. */
export interface Moment {
  seconds: number
  fraction: number
}

export type DateOrder = 'dmy' | 'mdy'

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ')
/** Hours from UTC. Names that stand for several zones, such as IST, are left out. */
const ZONES: Record<string, number> = {
  z: 0,
  utc: 0,
  gmt: 0,
  wet: 0,
  west: 1,
  bst: 1,
  cet: 1,
  mez: 1,
  cest: 2,
  mesz: 2,
  eet: 2,
  eest: 3,
  msk: 3,
  jst: 9,
  kst: 9,
  aest: 10,
  aedt: 11,
  edt: -4,
  est: -5,
  cdt: -5,
  cst: -6,
  mdt: -6,
  mst: -7,
  pdt: -7,
  pst: -8
}

const CLOCK = String.raw`(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(?:([ap])\.?m\.?)?`
const TIME_OF_DAY = new RegExp(`^${CLOCK}$`, 'i')
const AFTER_DATE = new RegExp(
  String.raw`^(?:(?:[T:_]|,? +(?:at )?)${CLOCK})? ?([a-z]{1,4})?(?: ?([+-])(\d\d?):?(\d\d)?)?$`,
  'i'
)
const YEAR_FIRST = /^(\d{4})[-/.年](\d\d?)[-/.月](\d\d?)日?/
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?!\d)/
const DAY_THEN_NAME = /^(?:[a-z]{3,9},? )?(\d\d?)\.?[-/ ]([a-z]{3})[a-z]*\.?[-/ ](\d{4}|\d\d)(?!\d)/i
const NAME_THEN_DAY = /^(?:[a-z]{3,9},? )?([a-z]{3})[a-z]*\.? +(\d\d?),? (\d{4})/i
/** As `date` prints it: Fri Mar  1 10:00:00 UTC 2024. */
const YEAR_AFTER_TIME = /^([a-z]{3} [a-z]{3} +\d\d?) (\d\d:.*) (\d{4})$/i

/** A month or a quarter stands for its first day. */
const MONTH_ALONE =
  /^(?:(\d{4})[-/](\d\d)|(\d\d?)\/(\d{4})|([a-z]{3})[a-z]*\.?[- ]'?(\d{4}|\d\d)|(\d{4})[- ]?Q([1-4])|Q([1-4])[- ](\d{4}))$/i

const monthNumber = (name: string) => MONTHS.indexOf(name.toLowerCase()) + 1

function readDay(text: string, order: DateOrder): [length: number, year: string, month: number, day: number] | null {
  let match
  if ((match = YEAR_FIRST.exec(text))) return [match[0].length, match[1], +match[2], +match[3]]
  if ((match = DAY_THEN_NAME.exec(text))) return [match[0].length, match[3], monthNumber(match[2]), +match[1]]
  if ((match = NAME_THEN_DAY.exec(text))) return [match[0].length, match[3], monthNumber(match[1]), +match[2]]
  if ((match = MONTH_ALONE.exec(text))) {
    const month = match[5] ? monthNumber(match[5]) : +(match[2] ?? match[3] ?? 3 * +(match[8] ?? match[9]) - 2)
    return [text.length, match[1] ?? match[4] ?? match[6] ?? match[7] ?? match[10], month, 1]
  }
  if (!(match = YEAR_LAST.exec(text))) return null
  return order === 'dmy'
    ? [match[0].length, match[4], +match[3], +match[1]]
    : [match[0].length, match[4], +match[1], +match[3]]
}

function readClock(
  [, hours = '0', minutes = '0', seconds = '0', decimals, half]: (string | undefined)[],
  into: Moment
): boolean {
  if (+hours > (half ? 12 : 24) || +minutes > 59 || +seconds > 60) return false
  const hour = half ? (+hours % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : +hours
  into.seconds = hour * HOUR + +minutes * 60 + +seconds
  into.fraction = decimals ? Number(`0.${decimals}`) : 0
  return true
}

export function parseTimeOfDay(text: string, into: Moment): boolean {
  const match = TIME_OF_DAY.exec(text)
  return match !== null && readClock(match, into)
}

/** Reads a date, with or without a time and a zone, as Unix time. No zone means UTC, whatever this machine's is. */
export function parseDate(text: string, order: DateOrder, into: Moment): boolean {
  if (text.length > 64) return false
  const date = readDay(text, order)
  if (!date) {
    const tidy = text.normalize('NFKC').trim().replace(YEAR_AFTER_TIME, '$1 $3 $2')
    return tidy !== text && parseDate(tidy, order, into)
  }
  const [length, digits, month, day] = date
  const rest = AFTER_DATE.exec(text.slice(length).replace(/[\u00a0\u202f]/g, ' '))
  if (!rest || !readClock(rest, into)) return false
  const year = digits.length === 4 ? +digits : +digits + (+digits < 70 ? 2000 : 1900)
  const midnight = Date.UTC(year, month - 1, day)
  if (month < 1 || month > 12 || day < 1 || midnight >= Date.UTC(year, month, 1)) return false
  const [zone = 'z', sign, hours, minutes = '0'] = rest.slice(6)
  const offset = sign ? (sign === '-' ? -1 : 1) * (+hours * HOUR + +minutes * 60) : ZONES[zone.toLowerCase()] * HOUR
  into.seconds += midnight / 1000 - offset
  return Math.abs(offset) < DAY
}

const scratch = { seconds: 0, fraction: 0 }

/** The whole seconds of a date, in the first of the orders that reads it; NaN if it is no date. */
export const dateSeconds = (text: string, ...orders: DateOrder[]): number =>
  orders.some((order) => parseDate(text, order, scratch)) ? scratch.seconds : NaN

export const isDate = (text = ''): boolean => !Number.isNaN(dateSeconds(text, 'dmy', 'mdy'))

/** What a date such as 03/04/2024 says about its order: the order that it proves, `open`, or null if it does not matter. */
export function orderShownBy(text: string): DateOrder | 'open' | null {
  const match = YEAR_LAST.exec(text.normalize('NFKC'))
  if (!match || +match[1] === +match[3]) return null
  if (+match[3] > 12) return 'mdy'
  // No locale writes the month first with points.
  return +match[1] > 12 || match[2] === '.' ? 'dmy' : 'open'
}
