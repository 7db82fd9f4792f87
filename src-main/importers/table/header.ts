import { kept } from '@shared/basics/objects'
import { suffixFactor, type Unit } from '@shared/quantities/units'

/** What a column can mean to a format. */
export interface Role {
  /** For a question: "the size of each request". */
  what: string
  /** Headers that mean it, without spaces or case, the surest first. */
  names: string
  /** Headers that mean it, as they are written. */
  pattern?: RegExp
  unit?: Unit
}

export const SECTOR_BYTES = 512

const SPELLED: Record<string, string> = {
  millisecond: 'ms',
  milli: 'ms',
  msec: 'ms',
  microsecond: 'us',
  micro: 'us',
  usec: 'us',
  nanosecond: 'ns',
  nano: 'ns',
  nsec: 'ns',
  kilobyte: 'kb',
  kbyte: 'kb',
  megabyte: 'mb',
  mbyte: 'mb',
  gigabyte: 'gb',
  gbyte: 'gb',
  terabyte: 'tb',
  octet: 'b',
  ko: 'kb',
  mo: 'mb',
  go: 'gb',
  to: 'tb',
  watt: 'w',
  pct: '%',
  percent: '%',
  mbs: 'mb/s',
  gbs: 'gb/s'
}

/** The factor of a unit as a header or a cell spells it. */
export function unitFactor(text: string, unit: Unit): number | undefined {
  const name = text
    .toLowerCase()
    .replace(/^in |\.$/g, '')
    .trim()
  if (unit === 'bytes' && /^sectors?$/.test(name)) return SECTOR_BYTES
  if (unit === 'fraction' && /^(fraction|share)$/.test(name)) return 1
  if (unit === 'bytes' && /^[kmgtp]i?b ?(\/|per |a )(y|yr|year)$/.test(name))
    return suffixFactor(name.replace(/(?<=b).*/, ''), unit)
  if (unit === 'number' && name === '%') return 1
  const counted = unit === 'perSecond' && /^([km]?) ?(iops|(ios?|ops?|req|rd|wr|reads|writes|c)\/s|ops|)$/.exec(name)
  if (counted) return 1000 ** ' km'.indexOf(counted[1] || ' ')
  // In a table, W is watts and not weeks.
  if (unit === 'seconds' && /^w(atts?)?$/.test(name)) return undefined
  // Gb/s is bits, and the table of suffixes ignores case.
  if (unit === 'bytesPerSecond' && /^[KMG]b\/s$/.test(text)) return undefined
  const spelled = [name, name.replace(/s$/, '')].find((key) => Object.hasOwn(SPELLED, key))
  return suffixFactor(name, unit) ?? (spelled ? suffixFactor(SPELLED[spelled], unit) : undefined)
}

/** A header without case, spaces or punctuation. */
export const compact = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '')

interface Heading {
  words: string[]
  /** The words run together: all of them, then without the last one, two and three, which may be a unit. */
  stems: string[]
  /** What stands in brackets. */
  aside: string
}

const MOST_REMEMBERED = 4096
const headings = new Map<string, Heading>()

/** Every format that is tried on a file asks about the same few cells. */
export function parseHeading(header: string): Heading {
  if (headings.size > MOST_REMEMBERED) headings.clear()
  const text = header.slice(0, 200)
  return kept(headings, text, () => headingOf(text.normalize('NFKC')))
}

function headingOf(text: string): Heading {
  const aside = /[([]([^()[\]]*)[)\]]/.exec(text)
  const spaced = text.replace(aside?.[0] ?? '', ' ').replace(/([a-z])(?!B\b)([A-Z])/g, '$1 $2')
  const words = spaced.toLowerCase().match(/[\p{L}\p{N}]+(\/s\b)?|%/gu) ?? []
  const stems = [0, 1, 2, 3].map((cut) =>
    words
      .slice(0, Math.max(0, words.length - cut))
      .join('')
      .replace(/[/%]/g, '')
  )
  return { words, stems, aside: aside?.[1].trim() ?? '' }
}

/** The last words of a heading, if they are a unit of this kind: the "kb" of size_kb. */
function unitAtEnd({ words }: Heading, length: number, unit: Unit | undefined): string {
  const suffix = words
    .slice(-length)
    .join(' ')
    .replace(/^(\w+) s$/, '$1/s')
  return unit && (unitFactor(suffix, unit) !== undefined || (unit === 'bytes' && suffix === 'blocks')) ? suffix : ''
}

/** How well a heading fits one of a role's names, 0 being best; -1 if it does not. */
export function rankOf(heading: Heading, names: string[], unit: Unit | undefined): number {
  const stem = heading.stems.find((stem, cut) => names.includes(stem) && (cut === 0 || unitAtEnd(heading, cut, unit)))
  return stem === undefined ? -1 : names.indexOf(stem)
}

/** The unit that a heading states, or nothing. */
export const statedUnit = (heading: Heading, unit: Unit | undefined): string =>
  heading.aside || ([3, 2, 1].map((length) => unitAtEnd(heading, length, unit)).find(Boolean) ?? '')
