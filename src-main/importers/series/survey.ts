import { InputError } from '@shared/basics/errors'
import { max } from '@shared/basics/maths'
import { median } from '../../engine/workload/growth-fit'
import { askHolds, CAPACITY_CHOICE, kindHeld, type Choice } from '../questions'
import type { Sample } from '../text/sample'
import { filled, meaningOf, UNKNOWN, type Form, type Meaning } from './meaning'

/** A series in the start of a file. */
export interface Surveyed {
  meaning: Meaning
  /** In time order, as the file writes them. */
  values: number[]
}

export interface Verdict {
  kind: 'rates' | 'capacity'
  /** What must be asked before the file can be read. */
  question: InputError | null
  /** The full meaning of a series, or null if it is not used. */
  settle(meaning: Meaning): Meaning | null
  notes: string[]
}

const changes = ({ values }: Surveyed) => values.slice(1).map((value, i) => value - values[i])
const count = (all: Surveyed[], fits: (change: number) => boolean) => all.flatMap(changes).filter(fits).length
const falls = (all: Surveyed[]) => count(all, (change) => change < 0)
const rises = (all: Surveyed[]) => count(all, (change) => change > 0)
const mayBeCounters = (all: Surveyed[]) => rises(all) > 0 && falls(all) <= rises(all) / 5

/** They only rise, but for a rare reset to far less. */
function areCounters(all: Surveyed[]): boolean {
  const dips = all.some(({ values }) => values.some((value, i) => value < values[i - 1] && value > values[i - 1] / 2))
  return !dips && rises(all) >= 8 && falls(all) <= rises(all) / 8 && rises(all) >= count(all, () => true) / 4
}

/** Used capacity changes by little from one reading to the next. */
export const isSmooth = (all: Surveyed[]): boolean =>
  all.every((series) => !(median(changes(series).map(Math.abs)) > 0.25 * median(series.values)))

export const isTraffic = ({ measure, side }: Meaning): boolean =>
  measure === 'requests' || measure === 'bytes' || (measure === null && side !== null)
export const isSpace = ({ measure }: Meaning): boolean => ['used', 'usedShare', 'free', 'space'].includes(measure ?? '')
const isComplete = ({ measure, form, unitBytes }: Meaning) =>
  form !== null && (measure === 'requests' || (measure === 'bytes' && unitBytes !== null))

const NOTHING_OF_DISKS =
  'It is a series over time, but holds no IOPS, throughput or used capacity of disks. Export those, or name a column as in "Read IOPS".'
const NO_SIZE =
  'It gives only what is free, or only a share. Export the capacity in use, or add the size of each volume.'

const FORMS: Record<Form, Choice> = {
  rate: ['per-second', 'a second'],
  step: ['per-step', 'in each step'],
  counter: ['counter', 'so far, as a running counter']
}
const CAPACITY_UNITS: Choice[] = ['GB', 'GiB', 'TB', 'TiB'].map((unit) => [
  `capacity-${unit}`,
  `Used capacity, in ${unit}`
])

/** Only the answers that the numbers allow, and only about what the names leave open. */
function rateChoices(open: Surveyed[], sided: boolean): Choice[] {
  const most = max(open.map(({ values }) => max(values)))
  const forms: Form[] = mayBeCounters(open) ? ['rate', 'step', 'counter'] : ['rate', 'step']
  const stated = open.every(({ meaning }) => meaning.form) ? open[0].meaning.form : null
  const unmeasured = open.some(({ meaning }) => meaning.measure === null)
  const unitless = open.some(({ meaning }) => meaning.measure !== 'requests' && meaning.unitBytes === null)
  if (!unitless)
    return forms.map((form) => [FORMS[form][0], `Load over time: each number is an amount ${FORMS[form][1]}`])
  const amounts = [
    ...(unmeasured && (most < 1e7 || mayBeCounters(open)) ? ['requests'] : []),
    ...(most >= 1e4 ? ['bytes'] : [])
  ]
  const sides: Choice[] =
    sided || amounts.length > 1 || !unmeasured || (isSmooth(open) && mayBeCounters(open))
      ? [['', '']]
      : [
          ['', ' read and written'],
          ['read-', ' read'],
          ['write-', ' written']
        ]
  const whole = amounts.flatMap((amount) =>
    (stated ? [stated] : forms).flatMap((form) =>
      sides.map(([side, done]): Choice => [
        `${side}${amount}-${FORMS[form][0]}`,
        `${amount === 'bytes' ? 'Bytes' : 'Requests'}${done} ${FORMS[form][1]}`
      ])
    )
  )
  const scaled = stated && stated !== 'rate' ? [] : most < 1e5 ? ['KiB', 'MB', 'MiB'] : most < 1e7 ? ['KiB'] : []
  return [...whole, ...scaled.map((unit): Choice => [`${unit}-per-second`, `${unit} a second`])]
}

function judgeRates(all: Surveyed[], answer: Meaning, ask: (choices: Choice[]) => InputError): Verdict {
  const traffic = all.filter(({ meaning }) => isTraffic(meaning))
  const named = traffic.filter(({ meaning }) => meaning.form === 'counter')
  // A dashboard often keeps a counter's name for its rate.
  const misnamed = falls(named) > 2 && !mayBeCounters(named)
  const doubted = (meaning: Meaning) => (misnamed && meaning.form === 'counter' ? { ...meaning, form: null } : meaning)
  const complete = new Set(
    traffic
      .map(({ meaning }) => doubted(meaning))
      .filter(isComplete)
      .map(({ measure }) => measure)
  )
  const isWanted = (meaning: Meaning) =>
    meaning.measure === null
      ? complete.size === 0 && (meaning.side !== null || traffic.length === 0)
      : isTraffic(meaning) && (isComplete(meaning) || !complete.has(meaning.measure))
  const wanted = all
    .map((series) => ({ ...series, meaning: doubted(series.meaning) }))
    .filter(({ meaning }) => isWanted(meaning))
  const formless = wanted.filter(({ meaning }) => meaning.form === null)
  const sided = wanted.some(({ meaning }) => meaning.side !== null)
  const counting =
    !answer.form && (sided || formless.some(({ meaning }) => meaning.measure === 'requests')) && areCounters(formless)
  const given = { ...answer, side: sided ? null : answer.side, form: counting ? 'counter' : answer.form }
  const open = wanted.filter(({ meaning }) => !isComplete(filled(meaning, given)))
  const choices = () => {
    const known: Meaning = { ...UNKNOWN, form: counting ? 'counter' : null }
    const asked = open.map((series) => ({ ...series, meaning: filled(series.meaning, known) }))
    const mayBeCapacity =
      !sided &&
      complete.size === 0 &&
      isSmooth(open) &&
      open.every(({ meaning }) => meaning.measure !== 'requests' && !meaning.form)
    return [...rateChoices(asked, sided), ...(mayBeCapacity ? [CAPACITY_CHOICE] : [])]
  }
  return {
    kind: 'rates',
    question: open.length > 0 ? ask(choices()) : wanted.length === 0 ? new InputError(NOTHING_OF_DISKS) : null,
    notes: counting
      ? [
          'The numbers only rise, so they are read as running counters. If they are not, give --holds per-second or per-step.'
        ]
      : [],
    settle(stated) {
      const meaning = doubted(stated)
      if (meaning.measure === 'mix' || (meaning.measure === 'requestSize' && meaning.unitBytes)) return meaning
      return isWanted(meaning) && isComplete(filled(meaning, given)) ? filled(meaning, given) : null
    }
  }
}

function judgeCapacity(
  all: Surveyed[],
  answer: Meaning,
  ask: (choices: Choice[]) => InputError,
  isWhole: boolean
): Verdict {
  const has = (measure: Meaning['measure']) => all.some(({ meaning }) => meaning.measure === measure)
  const part = (['used', 'free', 'usedShare'] as const).find(has)
  const lone = part ? undefined : (['space', 'bytes', null] as const).find(has)
  // A file that starts with the sizes of its volumes may go on with what is free in them.
  const isWanted = ({ measure, side }: Meaning) =>
    side === null &&
    (lone === undefined ? measure === part || (part !== 'used' && measure === 'space') : measure === lone)
  const sizes = all.filter(({ meaning }) => isWanted(meaning) && meaning.measure !== 'usedShare')
  const bare = sizes.filter(({ meaning }) => meaning.unitBytes === null)
  const stated = all.find(({ meaning }) => isSpace(meaning) && meaning.unitBytes)?.meaning.unitBytes
  const unitBytes = answer.unitBytes ?? stated ?? (max(bare.map(({ values }) => max(values))) >= 1e11 ? 1 : null)
  const notes = [
    lone === 'space' && 'The sizes are taken as the capacity in use.',
    bare.length > 0 && !answer.unitBytes && unitBytes === 1 && 'The sizes have no unit, and are read as bytes.'
  ]
  const lacksSize = part !== undefined && part !== 'used' && !has('space') && isWhole
  return {
    kind: 'capacity',
    question: lacksSize
      ? new InputError(NO_SIZE)
      : bare.length > 0 && unitBytes === null
        ? ask([
            ['capacity-bytes', 'Used capacity, in bytes'],
            ['capacity-KiB', 'Used capacity, in KiB'],
            ...CAPACITY_UNITS
          ])
        : null,
    notes: notes.filter((note) => note !== false),
    settle: (meaning) =>
      isWanted(meaning)
        ? {
            ...meaning,
            measure: lone === undefined ? meaning.measure : 'used',
            unitBytes: meaning.unitBytes ?? unitBytes
          }
        : null
  }
}

/** What the series of a file are, by their names, their numbers and the planner's answer. */
export function judge(
  all: Surveyed[],
  sample: Sample,
  holds: string | undefined,
  lean?: Verdict['kind'],
  more: Choice[] = []
): Verdict {
  const meanings = all.map(({ meaning }) => meaning)
  const held = holds === undefined ? undefined : kindHeld(holds)
  const spatial =
    meanings.some(isSpace) && !meanings.some((meaning) => isTraffic(meaning) && (meaning.form || meaning.side))
  const kind = lean ?? (held === 'rates' || held === 'capacity' ? held : spatial ? 'capacity' : 'rates')
  const answer = holds && held === kind ? meaningOf(holds.replaceAll('-', ' ')) : UNKNOWN
  const ask = (choices: Choice[]) =>
    askHolds('It is a series over time, but does not say what its numbers count.', sample, [...choices, ...more])
  return kind === 'rates'
    ? judgeRates(all, answer, ask)
    : judgeCapacity(all, answer, ask, sample.lines.length < 300 && sample.text.length < 2 ** 18)
}
