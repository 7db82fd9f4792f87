import { DOMAINS, type Domain } from '../project/site'
import { formatMoney, plural } from '../quantities/format'
import type { ScenarioResult } from '../results/plan'
import { oddsText } from './loss-table'
import { orderContents, placeholderNote } from './order'
import { survivalOf, type Risk } from './risk'
import { dayOneCost } from './tables'
import { targetsInWords } from './target-words'

export type Judged = Risk & Pick<ScenarioResult, 'overloaded' | 'targets' | 'disks' | 'firstOrder'>

/** Of an enclosure and a host, those whose loss loses the data. */
const weakPoints = (result: Risk) => survivalOf(result).filter(({ domain, survives }) => domain !== 'rack' && !survives)

/** `caution` is for a plan that misses nothing, but that one enclosure or host can lose, or that is soon full. */
export function verdictTone(result: Judged): 'good' | 'caution' | 'bad' {
  if (result.overloaded || result.targets.some(({ met }) => !met)) return 'bad'
  return weakPoints(result).length > 0 || result.firstOrder?.nextOrderDue ? 'caution' : 'good'
}

/** Whether a plan does its job, without a figure. Met targets never hide the `weak` points that lose the data. */
export function judgement({ overloaded, targets }: Pick<Judged, 'overloaded' | 'targets'>, weak: Domain[]): string {
  if (overloaded) return 'Do not order this: it is overloaded, and some disks get more work than they have time for.'
  const missed = targets.filter(({ met }) => !met)
  const loss =
    weak.length > 0 && `the data does not survive the loss of ${weak.map((domain) => DOMAINS[domain]).join(' or ')}`
  if (missed.length > 0) return `The plan misses ${targetsInWords(missed)}${loss ? `, and ${loss}` : ''}.`
  if (targets.length === 0) return `No targets are set${loss ? `, and ${loss}` : ''}.`
  return `The plan meets every target${loss ? `, but ${loss}` : ''}.`
}

/** The judgement, and whether the next order is already due. */
export function outcomeText(result: Judged): string {
  const due = !result.overloaded && result.firstOrder?.nextOrderDue ? ' The next order is already due.' : ''
  return (
    judgement(
      result,
      weakPoints(result).map(({ domain }) => domain)
    ) + due
  )
}

/** "240 disks, 1 server and 4 enclosures". The first release's bill does not say what kind each line is. */
export const purchaseText = ({ cost, disks }: Judged): string =>
  orderContents(cost) || `${plural(disks.total, 'disk')} and ${plural(cost.enclosures, 'enclosure')}`

/** The answer for whoever signs. It stands under the design's name, so it does not name the drive. */
export function verdictText(result: Judged, currency: string): string {
  if (result.overloaded) return outcomeText(result)
  const price = formatMoney(dayOneCost(result.cost), currency)
  return `The first order is ${purchaseText(result)}, for ${price}${placeholderNote(result)}. ${outcomeText(result)}`
}

/** The chance a year of losing data to failed disks and read errors, in the worst year: "1 in 180,000". */
export const lossOdds = ({ reliability: { loss } }: Risk): string =>
  oddsText(loss.annualLossProbability, loss.interval?.upperBoundOnly)
