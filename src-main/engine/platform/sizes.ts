import { InputError } from '@shared/basics/errors'
import { formatBytes } from '@shared/quantities/format'

export const KIB = 2 ** 10
export const GIB = 2 ** 30

export const down = (value: number, unit: number): number => Math.floor(value / unit) * unit
export const up = (value: number, unit: number): number => Math.ceil(value / unit) * unit
export const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b))

export const nearestPowerOfTwo = (value: number): number => 2 ** Math.round(Math.log2(value))
export const isPowerOfTwo = (value: number): boolean => nearestPowerOfTwo(value) === value

/** How many units the range touches; at least one. */
export const spanned = (offset: number, size: number, unit: number): number =>
  Math.max(1, Math.ceil((offset + size) / unit) - Math.floor(offset / unit))

/** How many of those it covers only in part. */
export const partlyCovered = (offset: number, size: number, unit: number): number =>
  spanned(offset, size, unit) - Math.max(0, Math.floor((offset + size) / unit) - Math.ceil(offset / unit))

/** A record or chunk size: "128 KiB". */
export function binarySize(bytes: number): string {
  if (bytes % 2 ** 20 === 0) return `${bytes / 2 ** 20} MiB`
  return bytes % KIB === 0 ? `${bytes / KIB} KiB` : `${bytes} B`
}

export function requireDisk(diskBytes: number, leastBytes: number, platform: string): void {
  if (diskBytes < leastBytes)
    throw new InputError(
      `A disk of ${formatBytes(diskBytes)} is too small for this ${platform} layout. ` +
        `Choose one of at least ${binarySize(up(leastBytes, 2 ** 20))}.`
    )
}
