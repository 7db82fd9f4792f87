import { isPlaceholderPrice } from '../drives/prices'
import type { Project } from '../project/project'
import { formatBytes, formatMoney, formatOdds, formatPercent } from '../quantities/format'
import type { ScenarioResult } from '../results/plan'
import type { Runway } from '../results/runway'
import { firstSentence, OUTSIDE_THE_ODDS, type Doubt } from './doubts'
import { hasPlaceholderPrices } from './order'
import { advisedOption, firstHardLimit, optionName, spanText } from './runway'
import { survivalAnswer, type Answer } from './signing'

const onPlaceholders = ({ replacement }: Runway, result: ScenarioResult, { site }: Project) =>
  hasPlaceholderPrices(result) || isPlaceholderPrice(replacement.drive, site)

function orderBy({ orderBy }: Runway, { startDate }: Project): Answer {
  if (orderBy === null)
    return { label: 'Next order', value: 'None needed', note: 'It reaches no limit that was checked.' }
  const note = 'To allow for delivery before it runs out.'
  return orderBy > startDate
    ? { label: 'Order by', value: orderBy, note }
    : { label: 'Next order', value: 'Already due', note: 'It runs out before a delivery would come.', alarming: true }
}

/** For an array that is owned, the decision is the advised option. `result` is of the array as it is. */
export function ownedAnswersOf(runway: Runway, result: ScenarioResult, project: Project): Answer[] {
  const { currency } = project.site
  const advised = advisedOption(runway)
  const survival = survivalAnswer(result)
  const first = advised.purchases.at(0)
  const placeholder = first && onPlaceholders(runway, result, project)
  return [
    {
      label: `To pay in year ${first?.year ?? 1}`,
      value: formatMoney(first?.cost ?? 0, currency),
      note: `An estimate for the advice: ${optionName(advised).toLowerCase()}.`,
      placeholder
    },
    {
      label: `In all, over ${spanText(runway.horizonYears)}`,
      value: formatMoney(advised.totalCost, currency),
      note: 'An estimate, without what is already owned.',
      placeholder
    },
    orderBy(runway, project),
    {
      label: 'Room today for',
      value: formatBytes(runway.array.safeBytes),
      note: `It holds ${formatBytes(runway.array.storedBytes)} of data.`
    },
    {
      label: 'Chance a year of losing data',
      value: formatOdds(advised.annualLossProbability),
      note: `From failing disks, in the worst year; ${formatOdds(runway.array.annualLossProbability)} next year if nothing changes.`
    },
    { ...survival, label: `Today: ${survival.label.toLowerCase()}` }
  ]
}

/** The three things most likely to make the advice wrong. */
export function ownedDoubts(runway: Runway, result: ScenarioResult, project: Project): Doubt[] {
  const { purchases } = advisedOption(runway).parts
  const hard = firstHardLimit(runway.limits)
  const basis =
    runway.range.basis === 'forecast'
      ? 'Within the band of the forecast'
      : `If it is ${formatPercent(project.owned?.growthSpread ?? null)} faster`
  const found: (Doubt | false)[] = [
    purchases > 0 &&
      onPlaceholders(runway, result, project) && {
        title: 'The prices are placeholders.',
        text: `If quotes come in at twice as much, that adds ${formatMoney(purchases, project.site.currency)} in all, and may change the advice. Get quotes.`
      },
    hard?.state === 'ahead' &&
      hard.earliest.date !== null && {
        title: runway.range.basis === 'forecast' ? 'Growth may not follow its past.' : 'The growth is an assumption.',
        text: `${basis}, the array runs out as early as ${hard.earliest.date}.`
      },
    runway.warnings.length > 0 && { title: 'The array comes with a warning.', text: firstSentence(runway.warnings[0]) },
    {
      title: 'The failure rate of its disks is an estimate.',
      text: `The plan expects ${formatPercent(runway.array.afr)} of them to fail next year. More failures favour replacing them sooner.`
    },
    { title: 'The load may change.', text: 'Requests are taken to grow with the data, and no faster.' },
    OUTSIDE_THE_ODDS
  ]
  return found.filter((doubt) => doubt !== false).slice(0, 3)
}
