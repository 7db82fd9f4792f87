export function sum(values: ArrayLike<number>): number {
  if (values instanceof Float64Array) return sumOfColumn(values)
  let total = 0
  for (let i = 0; i < values.length; i++) total += values[i]
  return total
}

/** The long columns get a loop of their own, since one that has seen every kind of list is several times slower. */
function sumOfColumn(values: Float64Array): number {
  let total = 0
  for (let i = 0; i < values.length; i++) total += values[i]
  return total
}

export function sumBy<T>(items: readonly T[], value: (item: T, index: number) => number): number {
  let total = 0
  for (let i = 0; i < items.length; i++) total += value(items[i], i)
  return total
}

export function max(values: ArrayLike<number>): number {
  let most = 0
  for (let i = 0; i < values.length; i++) if (values[i] > most) most = values[i]
  return most
}

export const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value))

/** For an input that is worked out from a file, and then stands in a field. */
export const toFourDigits = (value: number): number => Number(value.toPrecision(4))

/** Sums may equal a limit: 96 TB on groups of 3.2 TB is 30 of them, whatever the last binary digit says. */
export const TOLERANCE = 1e-9
export const roundUp = (value: number): number => Math.max(0, Math.ceil(value * (1 - 1e-14) - TOLERANCE))

/** The point at which `holds` stops being true, between two positive numbers, by bisection of the logarithm. */
export function lastThatHolds(low: number, high: number, steps: number, holds: (value: number) => boolean): number {
  for (let step = 0; step < steps; step++) {
    const middle = Math.sqrt(low * high)
    if (holds(middle)) low = middle
    else high = middle
  }
  return low
}

/** The same by plain bisection, for a range that may start at 0. */
export function lastWhere(low: number, high: number, steps: number, holds: (value: number) => boolean): number {
  for (let step = 0; step < steps; step++) {
    const middle = (low + high) / 2
    if (holds(middle)) low = middle
    else high = middle
  }
  return low
}

export function identity(count: number): Int32Array {
  const numbers = new Int32Array(count)
  for (let i = 0; i < count; i++) numbers[i] = i
  return numbers
}

/** Spreads consecutive numbers evenly but irregularly over `count` slots. */
export function scatter(value: number, count: number): number {
  let mixed = Math.imul(value ^ (value >>> 16), 0x45d9f3b)
  mixed = Math.imul(mixed ^ (mixed >>> 16), 0x45d9f3b)
  return ((mixed ^ (mixed >>> 16)) & 0x7fffffff) % count
}

export function grown<T extends Int32Array | Float64Array | Uint8Array>(array: T, length: number): T {
  const larger = new (array.constructor as new (length: number) => T)(length)
  larger.set(array)
  return larger
}
