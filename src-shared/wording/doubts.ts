import { sumBy } from '../basics/maths'
import { driveById, driveIdsOf, scenarioById, type Project } from '../project/project'
import { placeholdersOf } from '../project/site'
import { formatBytes, formatMoney, formatPercent, formatQuantity, formatSeconds } from '../quantities/format'
import { DAY, YEAR } from '../quantities/units'
import type { BillLine } from '../results/cost'
import type { SensitivityResult } from '../results/explore'
import type { ScenarioResult } from '../results/plan'
import { grows, growthAt, yearsToGrow } from '../workload/growth'
import { lengthText } from './order'
import { survivalOf } from './risk'
import { targetsInWords } from './target-words'

export const DOUBTS_TITLE = 'What is most likely to make this plan wrong'

export interface Doubt {
  /** A short sentence. */
  title: string
  /** What would follow, and what to do about it. */
  text: string
}

/** `weight` is the share of the total cost at stake, times how likely the input is to be that far out. */
type Weighed = Doubt & { weight: number }
type Found = Weighed | false | null

interface Plan {
  result: ScenarioResult
  project: Project
  sensitivity: SensitivityResult | null
  money: (amount: number) => string
}

/** These only rank the doubts, and are matters of judgement. */
const LIKELY = { placeholder: 1, guess: 0.6, known: 0.25 }
const STAKE = { unworkable: 10, missedTarget: 0.4, warning: 0.15, unknown: 0.1, remote: 0.01 }
const FASTER_GROWTH = 1.3
/** A shorter trace has not seen every day of the week. */
const FULL_TRACE_SECONDS = 6.5 * DAY

/** The rows of the sensitivity that no other doubt covers, in plain words. */
const OTHER_INPUTS: Partial<Record<string, string>> = {
  'Data stored': 'The amount of data',
  'Popularity skew': 'The share of the data that is in demand',
  'Drive power, spinning': 'The power of a spinning disk',
  'Drive power, resting': 'The power of a resting disk',
  'Spin-up and recovery time': 'The time that a disk takes to wake',
  'Transfer rate': 'The speed of the disks',
  'Seek time': 'The seek time of the disks',
  'Drive AFR': 'The failure rate of the disks',
  'Failure model': 'The wear on the disks',
  'Read error rate': 'The rate of read errors'
}

/** The worst that the sensitivity found for one input; null if it was not tried, or does no harm. */
function harmOf({ sensitivity, result, money }: Plan, label: string) {
  if (!sensitivity) return null
  const { base, rows } = sensitivity
  const harms = (rows.find((row) => row.label === label)?.cases ?? []).map(({ label: change, figures, survives }) => {
    const rise = figures.totalCost / base.totalCost - 1
    const missed = figures.targets.filter(({ met }, index) => !met && base.targets[index].met)
    const effects = [
      rise >= 0.01 && `costs about ${money(rise * result.totalCost)} more`,
      figures.overloaded && !base.overloaded
        ? 'is overloaded'
        : missed.length > 0
          ? `misses ${targetsInWords(missed)}`
          : !survives && 'is no longer the cheapest'
    ].filter(Boolean)
    const broken = missed.length > 0 || figures.overloaded > base.overloaded
    const stake = Math.max(0, rise) + (broken ? STAKE.missedTarget : survives ? 0 : STAKE.remote)
    return { change, stake, effect: effects.join(' and ') }
  })
  return harms.filter(({ effect }) => effect).sort((a, b) => b.stake - a.stake)[0] ?? null
}

function prices({ result, project, money }: Plan): Found[] {
  const { billOfMaterials, parts } = result.cost
  const isDisk = ({ kind }: BillLine, index: number) => (kind ? kind === 'disk' || kind === 'spare' : index === 0)
  /** Over the service life, if later orders are like the first. */
  const onPlaceholders = (lines: BillLine[], whole: number) => {
    const value = (some: BillLine[]) => sumBy(some, ({ quantity, unitPrice }) => quantity * unitPrice)
    return (whole * value(lines.filter(({ placeholder }) => placeholder))) / (value(lines) || 1)
  }
  const diskLines = billOfMaterials.filter(isDisk)
  const disks = onPlaceholders(diskLines, parts.disks + parts.replacements)
  const others = billOfMaterials.filter((line) => !diskLines.includes(line))
  const chassis = onPlaceholders(others, parts.enclosures + parts.servers + parts.racks)
  const dated = diskLines.find(({ placeholder }) => placeholder)?.priceDate
  const share = (amount: number) => amount / result.totalCost
  return [
    disks + chassis > 0 && {
      title: !chassis
        ? 'The disk price is a placeholder.'
        : disks
          ? 'The prices are placeholders.'
          : 'Some prices are placeholders.',
      text: [
        disks > 0 &&
          `Disk prices may have doubled since ${dated ?? 'this one was set'}, which would add ${money(disks)} in all.`,
        chassis > 0 && `If the other hardware costs 30% more, that adds ${money(0.3 * chassis)}.`,
        'Get quotes.'
      ]
        .filter(Boolean)
        .join(' '),
      weight: LIKELY.placeholder * share(disks + 0.3 * chassis)
    },
    parts.energy > 0 &&
      placeholdersOf(project.site).includes('pricePerKwh') && {
        title: 'The price of power is a placeholder.',
        text: `At ${money(project.site.pricePerKwh)} a kWh, energy is ${formatPercent(share(parts.energy))} of the total. Twice that price adds ${money(parts.energy)}.`,
        weight: LIKELY.guess * share(parts.energy)
      }
  ]
}

function growth(plan: Plan): Found {
  const { result, project } = plan
  const { workload, site } = project
  if (!grows(workload))
    return {
      title: 'The data is assumed not to grow.',
      text: `The plan is for ${formatBytes(workload.storedBytes)} throughout, and has room for ${formatBytes(result.usableBytes)}. Growth past that needs an order that is not in the cost.`,
      weight: LIKELY.guess * STAKE.missedTarget * Math.min(1, workload.storedBytes / result.usableBytes)
    }
  const faster = {
    ...workload,
    growthPerYear: workload.growthPerYear * FASTER_GROWTH,
    growthBytesPerYear: workload.growthBytesPerYear * FASTER_GROWTH
  }
  const lasts = result.firstOrder?.lastsYears ?? 0
  const sooner = lasts - (yearsToGrow(faster, growthAt(workload, lasts)) ?? lasts)
  const [planned, more] = [workload, faster].map((each) => growthAt(each, site.serviceYears))
  const harm = harmOf(plan, 'Growth')
  const effects = [
    sooner * YEAR >= DAY &&
      lasts - sooner < site.serviceYears &&
      `the first order runs out ${lengthText(sooner)} sooner`,
    harm
      ? `the plan ${harm.effect}`
      : `the data reaches ${formatBytes(more * workload.storedBytes)} and not ${formatBytes(planned * workload.storedBytes)}`
  ]
  const isFitted = Boolean(workload.history?.fit)
  return {
    title: isFitted ? 'Growth may not follow its past.' : 'The growth is an assumption.',
    text: `If it is ${formatPercent(FASTER_GROWTH - 1)} faster, ${effects.filter(Boolean).join(', and ')}.`,
    weight: (isFitted ? LIKELY.known : LIKELY.guess) * (plan.sensitivity ? (harm?.stake ?? 0) : more / planned - 1)
  }
}

function requests(plan: Plan): Found {
  const { result, project, sensitivity } = plan
  const { kind, trace, described } = project.workload
  const harm = harmOf(plan, 'Request rate')
  const setsTheSize = result.disks.limitedBy !== 'capacity'
  const rests = result.spinUpsPerDiskPerDay > 0
  const stake = (harm?.stake ?? (setsTheSize && !sensitivity ? 1 : STAKE.remote)) + (rests ? STAKE.unknown : 0)
  const effect =
    harm && /2$/.test(harm.change)
      ? `With twice the requests, the plan ${harm.effect}.`
      : setsTheSize
        ? 'The requests set the number of disks, so more of them need more disks.'
        : rests
          ? 'More requests would wake the disks more often, and save less energy.'
          : 'Capacity sets the number of disks, so more requests would first show as slower answers.'
  if (kind === 'trace' && trace) {
    const seconds = trace.summary.durationSeconds
    if (seconds !== null && seconds >= FULL_TRACE_SECONDS)
      return { title: 'The load may change from that in the log.', text: effect, weight: LIKELY.known * stake }
    return {
      title: seconds === null ? 'The log has no times.' : `The log covers only ${formatSeconds(seconds)}.`,
      text: `It may miss the busiest day of the week or the month. ${effect}`,
      weight: LIKELY.guess * (stake + STAKE.unknown)
    }
  }
  if (described.measured)
    return { title: 'The load may change from that measured.', text: effect, weight: LIKELY.known * stake }
  return {
    title: 'The load is described, not measured.',
    text: `The plan assumes requests at ${formatQuantity(described.requestsPerSecond, 'perSecond')}. ${effect}`,
    weight: LIKELY.guess * stake
  }
}

/** "× 2" and "+20%" as they are spoken. Any other change is the name of a model. */
function changeInWords(change: string): string {
  const [, sign, size] = /^([×÷+−]) ?(.*)$/.exec(change) ?? []
  if (sign === '×') return `At ${size === '2' ? 'twice' : `${size} times`} the figure used`
  if (sign === '÷') return `At ${size === '2' ? 'half' : `1/${size} of`} the figure used`
  return sign ? `At ${size} ${sign === '+' ? 'more' : 'less'}` : 'By another published model'
}

function otherInputs(plan: Plan): Found[] {
  return (plan.sensitivity?.rows ?? []).map(({ label, estimated }) => {
    const [name, harm] = [OTHER_INPUTS[label], harmOf(plan, label)]
    if (!name || !harm) return null
    return {
      title: `${name} ${estimated ? 'is an estimate' : 'may differ'}.`,
      text: `${changeInWords(harm.change)}, the plan ${harm.effect}.`,
      weight: (estimated ? LIKELY.guess : LIKELY.known) * harm.stake
    }
  })
}

export const firstSentence = (text: string): string => text.split(/(?<=\.) (?=[A-Z])/)[0]

/** Survival and the next order have their own place beside the verdict, so their warnings are not repeated. */
function warnings({ result, project }: Plan): Found {
  const said = survivalOf(result).map(({ text }) => text)
  const left = result.warnings.filter((each) => !said.some((text) => each.startsWith(text)) && !/next order/.test(each))
  if (left.length === 0) return null
  const isUnworkable =
    result.overloaded ||
    !result.reliability.rebuildFinishes ||
    result.tiers.some(({ role, parity }) => role !== 'cache' && parity === 0) ||
    driveIdsOf(scenarioById(project, result.scenarioId)).some((id) => driveById(project.drives, id).hypothetical)
  const gravest = left.find((each) => /more work than|cannot finish:|no redundancy|hypothetical/.test(each)) ?? left[0]
  return {
    title: left.length > 1 ? 'The design comes with warnings.' : 'The design comes with a warning.',
    text: firstSentence(gravest),
    weight: isUnworkable ? STAKE.unworkable : STAKE.warning
  }
}

export const OUTSIDE_THE_ODDS: Doubt = {
  title: 'The odds count only failing hardware.',
  text: 'Fire, software faults and mistakes are not in them. The data still needs a backup.'
}

/** The three things most likely to make a plan wrong, the weightiest first. A sensitivity of other inputs is ignored. */
export function doubts(result: ScenarioResult, project: Project, sensitivity: SensitivityResult | null): Doubt[] {
  const plan: Plan = {
    result,
    project,
    sensitivity: sensitivity?.inputKey === result.inputKey ? sensitivity : null,
    money: (amount) => formatMoney(amount, project.site.currency)
  }
  return [
    warnings(plan),
    ...prices(plan),
    growth(plan),
    requests(plan),
    ...otherInputs(plan),
    { ...OUTSIDE_THE_ODDS, weight: STAKE.remote }
  ]
    .filter((found): found is Weighed => Boolean(found))
    .sort((a, b) => b.weight - a.weight)
    .slice(0, 3)
    .map(({ title, text }) => ({ title, text }))
}
