import { DAY, HOUR, YEAR, type Unit } from './units'

/** Shown for a figure that does not exist. */
export const NONE = '–'

/** Making a format takes far longer than using it, and one estimate writes hundreds of figures. */
const formats: Intl.NumberFormat[] = []
const significant = (value: number, digits: number) =>
  (formats[digits] ??= new Intl.NumberFormat('en-US', { maximumSignificantDigits: digits })).format(value)

/** Three significant digits, with thousands separators; very large and very small values take an exponent. */
export function formatNumber(value: number | null, digits = 3): string {
  if (value === null || !Number.isFinite(value)) return NONE
  const size = Math.abs(value)
  if (size !== 0 && (size < 1e-4 || size >= 1e12)) return value.toExponential(digits - 1).replace(/\.?0*e\+?/, 'e')
  return significant(value, digits)
}

export const formatCount = (value: number): string => Math.round(value).toLocaleString('en-US')
export const plural = (count: number, noun: string, many = `${noun}s`): string =>
  `${formatCount(count)} ${Math.round(count) === 1 ? noun : many}`

/** "1 year", "2.5 years". */
export const formatYears = (years: number): string => `${formatNumber(years)} ${years === 1 ? 'year' : 'years'}`

export type Scale = readonly [suffix: string, factor: number]

/** The suffixes that each unit is shown in, smallest first. */
const SCALES: Partial<Record<Unit, Scale[]>> = {
  bytes: ['B', 'kB', 'MB', 'GB', 'TB', 'PB', 'EB'].map((name, i) => [name, 1000 ** i]),
  bytesPerSecond: ['B/s', 'kB/s', 'MB/s', 'GB/s', 'TB/s'].map((name, i) => [name, 1000 ** i]),
  seconds: [
    ['µs', 1e-6],
    ['ms', 1e-3],
    ['s', 1],
    ['min', 60],
    ['h', HOUR],
    ['d', DAY],
    ['y', YEAR]
  ],
  years: [['y', 1]],
  perSecond: [
    ['/day', 1 / DAY],
    ['/h', 1 / HOUR],
    ['/s', 1]
  ],
  fraction: [['%', 0.01]],
  watts: [
    ['W', 1],
    ['kW', 1e3],
    ['MW', 1e6]
  ],
  kwh: [
    ['kWh', 1],
    ['MWh', 1e3],
    ['GWh', 1e6]
  ],
  celsius: [['°C', 1]]
}

/** The suffix that suits a value. */
export function scaleFor(value: number, unit: Unit): Scale {
  const scales = SCALES[unit]
  if (!scales) return ['', 1]
  if (value === 0 || (unit === 'perSecond' && value >= 0.1)) return scales.find(([, f]) => f === 1) ?? scales[0]
  // 53.3 s, 90 s and 36 h read better than their fractions of the next unit.
  const from = (factor: number) => (unit === 'seconds' && factor > 1 ? 2 : 0.9995) * factor
  return scales.filter(([, factor]) => Math.abs(value) >= from(factor)).at(-1) ?? scales[0]
}

/** Three significant digits, written out however large, so that any two amounts compare at a glance. */
export function formatMoney(value: number | null, currency: string): string {
  if (value === null || !Number.isFinite(value)) return NONE
  const size = Math.abs(value)
  // Below 1, a price such as 0.125 a kWh keeps its three digits.
  const cents = size >= 1 && size < 100 && !Number.isInteger(value)
  const amount = cents ? value.toFixed(2) : significant(value, 3)
  return `${amount} ${currency}`.trim()
}

export function formatQuantity(value: number | null, unit: Unit, currency = ''): string {
  if (value === null || !Number.isFinite(value)) return NONE
  if (unit === 'money') return formatMoney(value, currency)
  if (unit === 'count') return formatCount(value)
  const [suffix, factor] = scaleFor(value, unit)
  return `${formatNumber(value / factor)}${/^[%/]|^$/.test(suffix) ? '' : ' '}${suffix}`
}

export const formatBytes = (value: number | null): string => formatQuantity(value, 'bytes')
export const formatSeconds = (value: number | null): string => formatQuantity(value, 'seconds')
export const formatPercent = (value: number | null): string =>
  value !== null && value > 0 && value < 1e-6 ? 'under 0.0001%' : formatQuantity(value, 'fraction')
export const formatWatts = (value: number | null): string => formatQuantity(value, 'watts')

/** A capacity in both decimal and binary units: "2 PB (1.78 PiB)". */
export function formatCapacity(bytes: number): string {
  const power = Math.min(6, Math.floor(Math.log10(bytes) / 3))
  if (!(power >= 1)) return formatBytes(bytes)
  const [suffix, factor] = [`${'KMGTPE'[power - 1]}iB`, 1024 ** power]
  return `${formatBytes(bytes)} (${formatNumber(bytes / factor)} ${suffix})`
}

const LARGE_NUMBERS: Scale[] = [
  [' billion', 1e9],
  [' million', 1e6],
  ['', 1]
]

/** "1 in 180,000". The odds have at most two digits and are rounded towards the risk, so that nothing looks safer than it is. */
export function formatOdds(probability: number | null): string {
  if (probability === null || Number.isNaN(probability)) return NONE
  if (probability <= 0) return 'none'
  if (probability > 0.9) return 'over 9 in 10'
  if (probability > 0.5) return `${Math.ceil(probability * 10 - 1e-9)} in 10`
  const oneIn = (1 + 1e-9) / probability
  if (oneIn >= 1e12) return 'under 1 in a trillion'
  const step = 10 ** Math.max(0, Math.floor(Math.log10(oneIn)) - 1)
  const [word, factor] = LARGE_NUMBERS.find(([, from]) => oneIn >= from) ?? ['', 1]
  return `1 in ${formatNumber((Math.floor(oneIn / step) * step) / factor)}${word}`
}

/** Nines are rounded down, so that a design never looks safer than it is. Null means that no loss is expected. */
export const formatNines = (nines: number | null): string =>
  nines === null ? 'no loss' : `${(Math.floor(nines * 10 + 1e-9) / 10).toFixed(1)} nines`
