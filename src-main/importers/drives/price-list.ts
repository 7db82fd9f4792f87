import type { Role } from '../table/header'

const PER_UNIT = String.raw`(?:/|\bper\b|_per_|\bpro\b|\bje\b|\ba\b|(?<=[a-z])per) ?([TG]i?B)\b`

/** Columns of a price list that are no figure of a drive, but give one. They are matched before a drive's own. */
export const PRICE_LIST_ROLES = {
  pricePerUnit: {
    what: 'the price a TB',
    names: 'pricetb costtb',
    pattern: new RegExp(`(price|cost|preis|prix|[$€£]|usd|eur|gbp).*${PER_UNIT}`, 'i'),
    unit: 'money'
  },
  type: { what: 'the type of each drive', names: 'type kind class category technology typ' }
} satisfies Record<string, Role>

/** The unit that a price is for, such as the TB of "$17.50/TB", and the text without it. */
export function pricedPer(text: string): { unit: string; rest: string } | null {
  const match = new RegExp(PER_UNIT, 'i').exec(text)
  return match && { unit: match[1], rest: text.replace(match[0], '').trim() }
}

/** What a word such as "NVMe SSD", "5400" or "SAS 10K" says of a drive. */
export function figuresOfType(cell: string): { media?: 'ssd' | 'hdd'; rpm?: number } {
  if (/ssd|flash|nvme|solid|\b[tqms]lc\b|[um]\.2/i.test(cell)) return { media: 'ssd' }
  const speed = /\b(\d{1,2}[,.]?\d{3})(?!\d| ?[GM]B)|\b(5\.[49]|7\.2|10|15) ?k\b/i.exec(cell)
  const rpm = speed ? (speed[1] ? Number(speed[1].replace(/\D/, '')) : 1000 * Number(speed[2])) : 0
  if (rpm >= 3600 && rpm <= 20_000) return { media: 'hdd', rpm: Math.round(rpm) }
  return /hdd|hard|disk|nearline|[cs]mr/i.test(cell) ? { media: 'hdd' } : {}
}
