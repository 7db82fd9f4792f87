import { InputError } from '../basics/errors'

export const HOUR = 3600
export const DAY = 24 * HOUR
const WEEK = 7 * DAY
export const YEAR = 8766 * HOUR
export const MONTH = YEAR / 12
export const MIB = 2 ** 20
export const TIB = 2 ** 40
export const TB = 1e12

/** What a number measures. Values are held in the base unit: bytes, seconds, a fraction of 1, and so on. */
export type Unit =
  | 'bytes'
  | 'bytesPerSecond'
  | 'seconds'
  | 'years'
  | 'perSecond'
  | 'fraction'
  | 'watts'
  | 'kwh'
  | 'celsius'
  | 'money'
  | 'count'
  | 'number'

type Suffixes = Record<string, number>
const spell = (names: string, factor: number): Suffixes => Object.fromEntries(names.split(' ').map((n) => [n, factor]))
const mapSuffixes = (from: Suffixes, to: (name: string, factor: number) => [string, number]): Suffixes =>
  Object.fromEntries(Object.entries(from).map(([name, factor]) => to(name, factor)))

const BYTES: Suffixes = Object.assign(
  spell('b byte bytes', 1),
  ...[...'kmgtpe'].flatMap((p, i) => [spell(`${p} ${p}b`, 1000 ** (i + 1)), spell(`${p}i ${p}ib`, 1024 ** (i + 1))])
)
const SECONDS: Suffixes = {
  ...spell('ns', 1e-9),
  ...spell('us µs μs', 1e-6),
  ...spell('ms msec', 1e-3),
  ...spell('s sec secs second seconds', 1),
  ...spell('m min mins minute minutes', 60),
  ...spell('h hr hrs hour hours', HOUR),
  ...spell('d day days', DAY),
  ...spell('w wk week weeks', WEEK),
  ...spell('mo month months', MONTH),
  ...spell('y yr yrs year years', YEAR)
}

const UNITS: Record<Unit, { suffixes: Suffixes; example: string }> = {
  bytes: { suffixes: BYTES, example: 'a size such as 2 PB or 500 GiB' },
  bytesPerSecond: { suffixes: mapSuffixes(BYTES, (n, f) => [`${n}/s`, f]), example: 'a speed such as 250 MB/s' },
  seconds: { suffixes: SECONDS, example: 'a time such as 60 s, 15 min or 6.5 d' },
  years: { suffixes: mapSuffixes(SECONDS, (n, f) => [n, f / YEAR]), example: 'a time such as 5 y' },
  perSecond: {
    suffixes: { ...mapSuffixes(SECONDS, (n, f) => [`/${n}`, 1 / f]), iops: 1, 'k/s': 1e3 },
    example: 'a rate such as 50/s or 2000/day'
  },
  fraction: { suffixes: { '%': 0.01 }, example: 'a share such as 80%' },
  watts: { suffixes: { w: 1, kw: 1e3, mw: 1e6 }, example: 'a power such as 9.3 W or 12 kW' },
  kwh: { suffixes: { kwh: 1, mwh: 1e3, gwh: 1e6 }, example: 'an energy such as 500 kWh' },
  celsius: { suffixes: spell('c °c', 1), example: 'a temperature such as 35 °C' },
  money: { suffixes: { k: 1e3, m: 1e6 }, example: 'an amount such as 450 or 1.2M' },
  count: { suffixes: { k: 1e3, m: 1e6 }, example: 'a whole number' },
  number: { suffixes: {}, example: 'a number' }
}

/** The factor of a suffix such as `GiB` or `ms`, or undefined if the unit has no such suffix. */
export function suffixFactor(suffix: string, unit: Unit): number | undefined {
  const key = suffix.toLowerCase().replace(/\s+/g, '')
  const { suffixes } = UNITS[unit]
  return Object.hasOwn(suffixes, key) ? suffixes[key] : undefined
}

function readDigits(digits: string, text: string): number {
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(digits)) {
    const [whole, decimal] = [digits.replace(',', ''), digits.replace(',', '.')]
    throw new InputError(`"${text}" could mean ${whole} or ${decimal}. Write one of those.`)
  }
  const grouped = /^[+-]?\d{1,3}(,\d{3})+(\.\d*)?$/.test(digits) && !/^[+-]?0/.test(digits)
  return Number(grouped ? digits.replaceAll(',', '') : digits.replace(',', '.'))
}

/** Reads a quantity as people type it. A bare number is multiplied by `bareFactor`. */
export function parseQuantity(text: string, unit: Unit, bareFactor = 1): number {
  const typed = text.trim().replace(/(?<=\d)[\s_'](?=\d{3})/g, '')
  const match = /^([+-]?[\d.,]+(?:e[+-]?\d+)?)\s*(.*)$/i.exec(typed)
  const factor = match?.[2] ? suffixFactor(match[2], unit) : bareFactor
  const value = match && factor !== undefined ? readDigits(match[1], text) * factor : NaN
  if (!Number.isFinite(value)) throw new InputError(`"${text}" is not ${UNITS[unit].example}.`)
  // 0.405 × 0.01 must be 0.00405, not a neighbour of it.
  return Number.isInteger(value) ? value : Number(value.toPrecision(15))
}
