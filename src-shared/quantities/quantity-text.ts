import { scaleFor, type Scale } from './format'
import type { Unit } from './units'

const BINARY: Scale[] = ['KiB', 'MiB', 'GiB', 'TiB', 'PiB', 'EiB'].map((name, i) => [name, 1024 ** (i + 1)])
const SMALLER: Partial<Record<Unit, Scale[]>> = {
  seconds: [
    ['d', 86_400],
    ['h', 3600],
    ['min', 60],
    ['s', 1]
  ],
  perSecond: [
    ['/s', 1],
    ['/day', 1 / 86_400]
  ]
}

/** Twelve digits hide the noise of binary fractions, and keep all that anyone types. */
function digits(value: number): string {
  const rounded = Number.isInteger(value) ? value : Number(value.toPrecision(12))
  if (rounded !== 0 && Math.abs(rounded) < 1e-4) return rounded.toExponential()
  // A comma could be read back as a decimal mark, so thousands are set apart by spaces.
  return Number.isInteger(rounded) && rounded >= 1e4
    ? String(rounded).replace(/\B(?=(\d{3})+$)/g, ' ')
    : String(rounded)
}

/** The usual scale for a value, unless another writes it much more briefly: 1 MiB for 1.048576 MB. */
export function editScale(value: number, unit: Unit): Scale {
  const usual = scaleFor(value, unit)
  const binary = BINARY.filter(([, factor]) => value >= factor).slice(-2)
  const others =
    unit === 'bytes'
      ? binary
      : unit === 'bytesPerSecond'
        ? binary.map(([name, factor]): Scale => [`${name}/s`, factor])
        : (SMALLER[unit] ?? [])
  const length = ([, factor]: Scale) => digits(value / factor).length
  // A whole number of binary units is written so, where the decimal one has a fraction: 4 KiB for 4.096 kB.
  const isWhole = ([, factor]: Scale) => Number.isInteger(value / factor)
  const isBinary = unit.startsWith('bytes') && others.some(isWhole)
  return length(usual) <= 6 && !isBinary
    ? usual
    : others.reduce((best, scale) => (length(scale) < length(best) ? scale : best), usual)
}

/** A value as it stands in a field: with its unit and all its digits, so that `parseQuantity` reads it back. */
export function quantityText(value: number, unit: Unit): string {
  const [suffix, factor] = editScale(value, unit)
  return `${digits(value / factor)}${/^[%/]|^$/.test(suffix) ? '' : ' '}${suffix}`
}
