import { DAY, HOUR } from '@shared/quantities/units'
import { SECTOR_BYTES, unitFactor } from '../table/header'

/** `space` is a size that does not say whether it is used or in all; `other` is of no use to a plan. */
export type Measure = 'requests' | 'bytes' | 'requestSize' | 'mix' | 'used' | 'usedShare' | 'free' | 'space' | 'other'
/** A rate, a total for each step, or a total that runs on. */
export type Form = 'rate' | 'step' | 'counter'

/** What the name of a series says. Null is what it leaves open. */
export interface Meaning {
  measure: Measure | null
  side: 'read' | 'write' | null
  form: Form | null
  unitBytes: number | null
  /** Of a rate: 60 for one a minute. */
  perSeconds: number
  /** A minimum, a maximum or a percentile, which gives way to the mean of the same thing. */
  extreme: boolean
  /** The words that are left, which name the device. */
  rest: string
}

export const UNKNOWN: Meaning = {
  measure: null,
  side: null,
  form: null,
  unitBytes: null,
  perSeconds: 1,
  extreme: false,
  rest: ''
}

/** A share of reads or a request size: no series of its own, but a factor of the one beside it. */
export const isMultiplier = ({ measure }: Meaning): boolean => measure === 'mix' || measure === 'requestSize'

/** `first`, with its gaps filled from `second`. */
export const filled = (first: Meaning, second: Meaning): Meaning => ({
  measure: first.measure ?? second.measure,
  side: first.side ?? second.side,
  form: first.form ?? second.form,
  unitBytes: first.unitBytes ?? second.unitBytes,
  perSeconds: first.form ? first.perSeconds : second.perSeconds,
  extreme: first.extreme || second.extreme,
  rest: first.rest
})

const SYSSTAT_REQUESTS = /^(?:([rw])\/s|([rw])?tps)$/i
const SYSSTAT_BYTES =
  /^(?:([rw])([km]b|sec)(?:\/s)?|(rd|wr)_(sec)(?:\/s)?|([km]b|blk)_(read|wrtn)\/s|(b)(read|wrtn)\/s|([km])([rw])\/s)$/i

/** The columns of iostat and sar, where a kB is 1,024 bytes and a block 512. */
export function sysstatMeaning(header: string): Meaning | null {
  const parts = (SYSSTAT_REQUESTS.exec(header) ?? SYSSTAT_BYTES.exec(header))?.slice(1).filter(Boolean)
  if (!parts) return null
  const side = parts.some((part) => /^r/i.test(part)) ? 'read' : parts.some((part) => /^w/i.test(part)) ? 'write' : null
  const unit = parts.find((part) => !/^[rw]/i.test(part))?.toLowerCase()
  const unitBytes = unit ? (unit[0] === 'k' ? 1024 : unit[0] === 'm' ? 1024 ** 2 : SECTOR_BYTES) : null
  return { ...UNKNOWN, measure: unit ? 'bytes' : 'requests', side, form: 'rate', unitBytes }
}

const words = (list: string) => new RegExp(`(?<= )(${list.replaceAll(' ', '|').replaceAll('_', ' ')})(?= )`)
const WORDS = {
  read: words('reads? rd r gets? gelesen lesen lesevorgänge lectures? lecturas?'),
  write: words('writes? written wr w wrtn puts? geschrieben schreiben schreibvorgänge écritures? escrituras?'),
  requests: words(
    'k?iops tps ops? operations? requests? reqs? transfers ios commands completed reads writes gets puts (io|rd|wr|transfer)_per \\S+vorgänge übertragungen lectures écritures lecturas escrituras'
  ),
  throughput: words('throughput bandwidth bw tput durchsatz débit'),
  used: words('used usage stored consumed consumption allocated alloc occupied belegt utilisé'),
  free: words('free avail available remaining frei libre'),
  space: words('size capacity quota provisioned usable kapazität größe taille'),
  ofRequest: words('io request req block transfer xfer op'),
  percent: words('% percent percentage pct ratio'),
  extreme: words('min minimum max maximum peak p\\d+ \\d+th'),
  other: words(
    'latency lat await wait svctm response resp times? duration ms us msec usec millis\\w+ util utili[sz]ation busy queue aqu avgqu avgrq areq [rwd]areq [rwd]rqm depth cpu processor memory mem ram swap network net packets? rx tx receive transmit errors? failures? failed merged? split discards? discarded dkb flush hits? miss misses temperature watts? inodes? idle burst sec_per'
  ),
  /** These may also name a volume, so they count only where nothing else is said. */
  doubtful: words('temp power load interval period samples? files? objects? now cost price growth change'),
  filler: words(
    'disk disks disque disco datenträger node windows io i o per s sec second seconds hour day step total sum avg average mean value values rate\\d*[smh]? irate increase counter cumulative of in the data space storage volume ebs bucket filesystem fs bits? number count'
  )
}
const PERIODS: Record<string, number> = { s: 1, sec: 1, second: 1, min: 60, minute: 60, h: HOUR, hour: HOUR, day: DAY }

/** In lower case, with a blank on each side of every word. */
function spaced(label: string): string {
  const parted = label
    .normalize('NFKC')
    .replace(/\bI\/O\b/gi, 'io')
    .replace(/\b([kKMG]?)b(?:ps|\/s)\b|\b([kKMG]?)bits?(?=\/s)/g, (whole, a, b) =>
      /^k?b\/s$/.test(whole) ? whole : ` ${a ?? b}bit per s `
    )
    .replace(/(?<=[KMGk]i?B|\bB)ps\b|(?<=\b[kmg]b)ps\b|(?<=_[kmg]b)ps\b/g, '/s')
    .replace(/([a-z])(?!B(?![a-z]))([A-Z])/g, '$1 $2')
    .replace(/(IO|EBS)(?=[A-Z][a-z]{2})/g, '$1 ')
    .replaceAll('/', ' per ')
  return ` ${
    parted
      .toLowerCase()
      .match(/[\p{L}\p{N}]+|%/gu)
      ?.join(' ') ?? ''
  } `
}

function unitBytesOf(word: string): number | undefined {
  const bits = /^([kmg]?)bits?$/.exec(word)
  if (bits) return 1000 ** ' kmg'.indexOf(bits[1] || ' ') / 8
  return /^([kmgtpe]i?|b|to|go|mo)$/.test(word) ? undefined : unitFactor(word, 'bytes')
}

const isVocabulary = (word: string) =>
  unitBytesOf(word) !== undefined ||
  Object.values(WORDS).some((pattern) => pattern !== WORDS.doubtful && pattern.test(` ${word} `))

function measureOf(text: string, hasBytes: boolean, sided: boolean, timed: boolean): Measure | null {
  const has = (name: keyof typeof WORDS) => WORDS[name].test(text)
  if (has('percent') && (has('used') || has('space')) && !/ (cpu|memory|inodes?|free) /.test(text)) return 'usedShare'
  const isPlain = sided || has('used') || / (k?iops|per interval) /.test(text)
  if (has('other') || (has('doubtful') && !isPlain)) return 'other'
  if (has('percent')) return sided ? 'mix' : 'other'
  if (/ per (read|write|transfer|op|io|request) /.test(text)) return 'requestSize'
  if (/ size /.test(text) && (sided || has('ofRequest') || / (avg|average|mean) size /.test(text))) return 'requestSize'
  if (!timed && !sided) for (const name of ['free', 'used', 'space'] as const) if (has(name)) return name
  if (/ k?iops /.test(text)) return 'requests'
  return hasBytes || has('throughput')
    ? 'bytes'
    : has('requests') || (/ count /.test(text) && (sided || timed))
      ? 'requests'
      : null
}

/** Reads a header, a legend or a metric's name, such as "sda read (MiB/s)" or `node_disk_written_bytes_total`. */
export function meaningOf(label: string): Meaning {
  const known = sysstatMeaning(label.trim())
  if (known) return known
  const blocks = /^(\d+)([KMG]?)-blocks$/.exec(label)
  if (blocks) return { ...UNKNOWN, measure: 'space', unitBytes: +blocks[1] * 1024 ** ' KMG'.indexOf(blocks[2] || ' ') }
  // A lone B is a unit only where a unit stands; elsewhere it is a name.
  const name = label
    .slice(0, 300)
    .replace(/^B$|\(B\)|\bB(?=\/s)/g, ' bytes')
    .replace(/\bBps\b/, 'bytes/s')
    .replace(/\[\$?\w*\d\w*\]|\[\$\w+\]/g, ' ')
  // A word inside a name such as web-cache-01 or mem.example.org says nothing of what is measured.
  const tokens = name.split(/[\s,()[\]]+/).filter((token) => /[\p{L}\p{N}%]/u.test(token))
  const isName = (token: string) => /^[\w.]+(-[\w.]+)*-\d+$|^\/\w+\/|^\/\w{4,}|:\d+$/.test(token)
  const text = spaced(tokens.filter((token) => !isName(token)).join(' '))
  const units = text.split(' ').flatMap((word) => unitBytesOf(word) ?? [])
  const unitBytes = units.find((unit) => unit !== 1) ?? units.at(0) ?? null
  const [read, write] = [WORDS.read.test(text), WORDS.write.test(text)]
  const per = / per (s|sec|second|min|minute|h|hour|day) /.exec(text)?.[1]
  const isRate = per !== undefined || / (k?iops|tps|i?rate|i?rate\d+[smh]) /.test(text) || WORDS.throughput.test(text)
  const isStep = / (increase|per step|per interval) | sum $/.test(text)
  const isCounter = /_total\b/.test(name) || / (counter|cumulative) /.test(text)
  const measure = measureOf(text, unitBytes !== null, read !== write, isRate)
  const rest = tokens
    .flatMap((token) => (isName(token) ? token : token.split(/[_:]/)))
    .filter(
      (token) =>
        !spaced(token)
          .trim()
          .split(' ')
          .every((word) => word === '' || isVocabulary(word))
    )
  return {
    measure,
    side: read === write ? null : read ? 'read' : 'write',
    form: isRate ? 'rate' : isStep ? 'step' : isCounter ? 'counter' : null,
    unitBytes,
    perSeconds: (per ? PERIODS[per] : 1) / (/ kiops /.test(text) ? 1000 : 1),
    extreme: WORDS.extreme.test(text.replace(' per min ', ' ')),
    rest: rest.join(' ')
  }
}
