import type { Member } from '@shared/workload/inspection'
import type { Journal } from '../journal'
import { askDevices, firstFew, quote } from '../questions'

/** A device or a volume. Either part may be empty. */
export interface Place {
  host: string
  name: string
}

export const keyOf = ({ host, name }: Place): string => `${host.toLowerCase()}\n${name.toLowerCase()}`

const DISK =
  /^((s|v|xv|h)d[a-z]+|nvme\d+n\d+|mmcblk\d+|cciss[/!]c\d+d\d+|dasd[a-z]+|(a?da|nvd|nda)\d+|rbd\d+|dev(8|6[5-9]|7[01]|202|259)-\d+)$/
const LAYER =
  /^(dm-\d+|md\d+(p\d+)?|mpath\w+|bcache\d+|drbd\d+|zd\d+(p\d+)?|nvme\d+c\d+n\d+|emcpower\w+|dev(9|147|25[2-4])-\d+|luks-.*|vg[\w-]*-[\w-]+|[\w-]+-(root|swap|home|var|lv\w*|osd--.*))$/
const NO_DISK = /^((loop|z?ram|sr|scd|fd|cd|pass)\d+|dev(1|7|11)-\d+|tmpfs|devtmpfs|overlay|shm)$/
const TOTAL = /^(|_?total|all|sum|overall|gesamt|summe|all (devices|disks|volumes))$|\(_total\)$/
export const IS_TOTAL = 'the total of the others'
const bare = (name: string) => name.toLowerCase().replace(/^\/dev\//, '')

function wholeDiskOf(name: string): string | undefined {
  const numbered = /^dev8-(\d+)$/.exec(name)
  if (numbered) return +numbered[1] % 16 ? `dev8-${+numbered[1] - (+numbered[1] % 16)}` : undefined
  return /^(.*\d)p\d+$|^([a-z]*d[a-z]+)\d+$/.exec(name)?.slice(1).find(Boolean)
}

export const isBlockDevice = (name: string): boolean =>
  [DISK, LAYER, NO_DISK].some((pattern) => pattern.test(bare(name))) || DISK.test(wholeDiskOf(bare(name)) ?? '')
export const isDisk = (name: string): boolean => DISK.test(bare(name))
const isTotal = (name: string): boolean => TOTAL.test(name.toLowerCase())
export const isVirtual = (name: string): boolean => LAYER.test(bare(name)) || NO_DISK.test(bare(name))

export interface Candidate extends Place {
  /** What it has figures for. A total is left out only if its parts have the same. */
  measures: string[]
}

/** Why each of the places of one host repeats the others, or null where it does not. */
function trafficReasons(places: Candidate[]): (string | null)[] {
  const names = new Set(places.map(({ name }) => bare(name)))
  const hasDisks = [...names].some((name) => DISK.test(name) || DISK.test(wholeDiskOf(name) ?? ''))
  const hasPhysical = [...names].some((name) => /^ph[yi]s/.test(name) && name.includes('('))
  return places.map((place) => {
    const name = bare(place.name)
    const whole = wholeDiskOf(name)
    if (NO_DISK.test(name)) return 'not a disk'
    if (whole && names.has(whole) && isBlockDevice(whole)) return `a partition of ${whole}`
    if ((hasDisks && LAYER.test(name)) || (hasPhysical && /^(log|virtual).*\(/.test(name)))
      return 'repeats the disks beneath it'
    return null
  })
}

function spaceReasons(places: Candidate[]): (string | null)[] {
  const names = new Set(places.map(({ name }) => name))
  return places.map(({ name }) => {
    const parent = name.includes('/') && !name.startsWith('/') && name.slice(0, name.indexOf('/'))
    if (name.split(' ').some((word) => NO_DISK.test(bare(word)))) return 'not a disk'
    if (parent && names.has(parent)) return `inside ${parent}`
    return /(^| )(raw|physical|snapshots?|metadata|forecast|projected|predicted|trend|limit|threshold)$/i.test(name)
      ? 'not the data itself'
      : null
  })
}

/** A total of traffic may count layers twice, so its parts are preferred. A total of space may hold more than they. */
function withTotals(places: Candidate[], reasons: (string | null)[], of: 'traffic' | 'space'): (string | null)[] {
  const left = places.filter((_, i) => !reasons[i])
  const [totals, parts] = [true, false].map((total) => left.filter(({ name }) => isTotal(name) === total))
  const covers = (some: Candidate[], others: Candidate[]) => {
    const measures = new Set(some.flatMap((place) => place.measures))
    return others.every((place) => place.measures.every((measure) => measures.has(measure)))
  }
  if (totals.length === 0 || parts.length === 0) return left.length > 0 ? reasons : reasons.map(() => null)
  const byParts = of === 'traffic' && covers(parts, totals)
  if (!byParts && !covers(totals, parts)) return reasons
  return places.map(
    ({ name }, i) => reasons[i] ?? (isTotal(name) !== byParts ? null : byParts ? IS_TOTAL : 'part of the total')
  )
}

/** Why each place would be counted twice, or null where it would not. */
export function reasonsToLeaveOut(places: Candidate[], of: 'traffic' | 'space'): (string | null)[] {
  const hosts = new Map<string, Candidate[]>()
  for (const place of places) {
    const host = place.host.toLowerCase()
    if (!hosts.get(host)?.push(place)) hosts.set(host, [place])
  }
  const reasons = new Map<Candidate, string | null>()
  for (const [host, own] of hosts) {
    const found = withTotals(own, (of === 'traffic' ? trafficReasons : spaceReasons)(own), of)
    const isGrandTotal = hosts.size > 1 && isTotal(host) && own.every(({ name }) => isTotal(name))
    own.forEach((place, i) => reasons.set(place, isGrandTotal ? IS_TOTAL : found[i]))
  }
  return places.map((place) => reasons.get(place) ?? null)
}

/** Whole, or with a * for any text. */
function fits(pattern: string, name: string): boolean {
  const [first, ...parts] = pattern.toLowerCase().split('*')
  const [text, last] = [name.toLowerCase(), parts.pop()]
  if (last === undefined) return text === first
  let at = first.length
  for (const part of parts) if ((at = text.indexOf(part, at)) < 0) return false
  return text.startsWith(first) && text.slice(at).endsWith(last)
}

/** Those that the planner asked for, or else those without a reason against them. */
export function chooseMembers(
  places: Place[],
  reasons: (string | null)[],
  wanted: string[] | undefined
): Omit<Member, 'figure'>[] {
  const severalHosts = places.some(({ host }) => host.toLowerCase() !== places[0].host.toLowerCase())
  const exact = new Set(wanted)
  const patterns = (wanted ?? []).filter((pattern) => pattern.includes('*') || exact.size < 100)
  return places.map((place, i) => {
    const name =
      (severalHosts || !place.name ? [place.host, place.name].filter(Boolean).join(':') : place.name) || 'all'
    const asked = exact.has(name) || patterns.some((pattern) => fits(pattern, name) || fits(pattern, place.name))
    return { name, reason: reasons[i], counted: wanted ? asked : !reasons[i] }
  })
}

export const someNames = (members: { name: string }[]): string => firstFew(members.map(({ name }) => name))

/** Says what was left out, and refuses a choice that names nothing. */
export function noteMembers(members: Member[], wanted: string[] | undefined, journal: Journal): void {
  const stray = wanted
    ?.slice(0, 100)
    .find((pattern) => !members.some(({ name }) => fits(pattern, name) || fits(`*:${pattern}`, name)))
  if (stray !== undefined || !members.some(({ counted }) => counted))
    throw askDevices(
      `It has no ${stray === undefined ? 'device that counts' : quote(stray)}.`,
      members.map(({ name }) => name)
    )
  const left = members.filter(({ counted }) => !counted)
  if (left.length > 0)
    journal.note(
      wanted
        ? `Left out, as asked: ${someNames(left)}.`
        : `Left out, so that only the real load or data counts, and once: ${someNames(left)}.`
    )
}
