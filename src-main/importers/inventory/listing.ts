import { YEAR } from '@shared/quantities/units'
import { dateSeconds } from '../table/dates'
import type { Sample } from '../text/sample'

/** One line of du or `find -printf`. */
export interface Entry {
  size: number
  /** The bytes of a suffix such as the G of du -h, if there is one. */
  unitBytes: number | null
  /** The type letter of find's %y, if there is one. */
  type: string | null
  path: string
  /** The times on the line, as they are written. */
  times: string
}

const DATE = String.raw`\d{4}-\d\d-\d\d(?:[ +T]\d\d:\d\d[\d:.]*(?:Z| [+-]\d{4}(?=\s))?)?`
/** find's %T@, %Ts, %T+ or %TY-%Tm-%Td, and du's --time. */
const TIME = String.raw`(?:\d{9,10}(?:\.\d+)?|${DATE})`
const GAP = String.raw`(?:[ \t]+|[,;|])`
const SIZE = String.raw`(\d{1,3}(?:,\d{3})+|\d+(?:[.,]\d\d?(?=[BKMGTPE]))?)([KMGTPE]i?B?|kB?|B)?`
const sizeAfter = (time: string) =>
  new RegExp(
    String.raw`^ *(?:([fdlbcps])${GAP})?((?:${time}${GAP}){0,3})${SIZE}${GAP}((?:${TIME}${GAP}){0,3})(\S.*?)((?:\t${TIME}){0,3})$`,
    's'
  )
const SIZE_FIRST = sizeAfter(String.raw`(?:\d{9,10}\.\d+|${DATE})`)
/** A whole Unix time looks like a size, so this is used only where the sample shows times before the size. */
const TIME_FIRST = sizeAfter(TIME)
const PATH_FIRST = new RegExp(String.raw`^(\.?/.*?)[ \t,;](\d+)((?:[ \t,;]${TIME}){0,3})$`)
const TIMES = new RegExp(TIME, 'g')

/** What follows the first number of a log line is more than a path. */
const MORE_COLUMNS = /[\t|]|^[\d.]+[ ,;]|[,;]\S|^[A-Z]+ \/| \d+( \w+)?$/

export function parseEntry(line: string, timeFirst = false): Entry | null {
  if (line.length > 16_384) return null
  const match = (timeFirst ? TIME_FIRST : SIZE_FIRST).exec(line)
  if (!match) {
    const swapped = PATH_FIRST.exec(line)
    return swapped && { size: Number(swapped[2]), unitBytes: null, type: null, path: swapped[1], times: swapped[3] }
  }
  const [, type = null, before, digits, suffix, between, path, after] = match
  // du's K is 1024, and its kB or MB is decimal.
  const unitBytes = suffix ? (/^.B$|^k/.test(suffix) ? 1000 : 1024) ** 'BKMGTPE'.indexOf(suffix[0].toUpperCase()) : null
  const size = Number(digits.replace(/,(?=\d{3})/g, '').replace(',', '.'))
  return { size, unitBytes, type, path: path.trimEnd().replace(/(?<=.)\/$/, ''), times: before + between + after }
}

/** The latest of an entry's times; NaN if it has none. */
export function latestOf(times: string): number {
  if (times === '') return NaN
  const all = (times.match(TIMES) ?? []).map((time) =>
    time[4] !== '-' ? Number(time) : dateSeconds(time.slice(0, 10), 'dmy') || 0
  )
  return Math.max(...all)
}

/** Where lines start with two whole numbers: which of them is a Unix time, or `either`. */
export function timeColumnOf({ lines }: Sample): 'first' | 'second' | 'either' {
  const pairs = lines.flatMap((line) =>
    /^ *(?:[fdl][ \t])?(\d+)[ \t,;|]+(\d+)[ \t,;|]/.exec(line) ? [line.match(/\d+/g)?.map(Number) ?? []] : []
  )
  const areTimes = (at: number) =>
    pairs.length > lines.length / 2 &&
    pairs.filter((pair) => pair[at] > 3e8 && pair[at] < Date.now() / 1000 + YEAR).length >= 0.9 * pairs.length
  if (!areTimes(0)) return 'second'
  // Two times and then a size, as from %As %Ts %s.
  return areTimes(1) && !lines.every((line) => /^ *(\d+[ \t,;|]+){3}/.test(line)) ? 'either' : 'first'
}

export const entriesOf = (sample: Sample): Entry[] => {
  const timeFirst = timeColumnOf(sample) === 'first'
  return sample.lines.map((line) => parseEntry(line, timeFirst)).filter((entry) => entry !== null)
}

export const isInside = (path: string, folder: string): boolean =>
  path.length > folder.length &&
  path.startsWith(folder) &&
  (folder === '/' || path[folder.length] === '/' || path[folder.length] === '\\')

/** The folders above a path, nearest first. */
export function* foldersAbove(path: string): Generator<string> {
  for (let end = path.length - 1; end >= 0; end--)
    if ((path[end] === '/' || path[end] === '\\') && path.length > 1) yield path.slice(0, end || 1)
}

/**
 * Which tool wrote a listing. du's folders hold their children's sizes; find's do not. A flat list with tabs could be
 * from either, and is left to du, which asks for the unit, unless it has the look of a tree of files.
 */
export function writerOf(sample: Sample): 'du' | 'find' | null {
  const { lines } = sample
  const entries = entriesOf(sample)
  const share = (fits: (entry: Entry) => boolean) => entries.filter(fits).length / entries.length
  const tabbed = lines.filter((line) => /^ *[\d.,]+\w{0,3}\t[^\t]+$/.test(line)).length > lines.length / 2
  const paths = share(({ path }) => /[/\\]|^\.$|\.[a-z]\w{0,4}$/i.test(path) && !MORE_COLUMNS.test(path))
  if (
    entries.length < lines.length / 2 ||
    !(paths > 0.5 || (tabbed && share(({ path, unitBytes }) => unitBytes !== null || !/^[\d.,]+$/.test(path)) > 0.5))
  )
    return null
  // With a time on each line, names that come again make it a log.
  if (entries.some(({ times }) => times !== '') && new Set(entries.map(({ path }) => path)).size < 0.9 * entries.length)
    return null
  if (share(({ type }) => type !== null) > 0.5 || timeColumnOf(sample) === 'first') return 'find'
  if (share(({ unitBytes }) => unitBytes !== null) > 0) return 'du'
  const places = new Map(entries.map(({ path }, place) => [path, place]))
  const nested = entries.flatMap(({ path, size }, place) =>
    [...foldersAbove(path)].flatMap((folder) => {
      const at = places.get(folder)
      return at === undefined ? [] : [{ before: at < place, size: entries[at].size, holds: entries[at].size >= size }]
    })
  )
  // du prints a folder after what is in it, unless sorted. find prints it before, with its own size of one block.
  if (nested.length > 0)
    return nested.every(({ before }) => before) &&
      (nested.some(({ holds }) => !holds) || nested.every(({ size }) => size === 4096))
      ? 'find'
      : 'du'
  const named = share(({ path }) => /[^/]\.[a-z]\w{0,4}$/i.test(path)) > 0.5
  if (!lines.some((line) => /^ *\d+\t/.test(line)))
    return named || entries.some(({ times }) => times !== '') || !lines.some((line) => /^ *\d+ {2,}/.test(line))
      ? 'find'
      : 'du'
  const depths = new Set(entries.map(({ path }) => path.split('/').length))
  return named && depths.size > 1 && share(({ size }) => size % 4 !== 0) > 0 ? 'find' : 'du'
}
