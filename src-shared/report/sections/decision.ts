import {
  formatCapacity,
  formatCount,
  formatMoney,
  formatNines,
  formatNumber,
  formatPercent,
  formatQuantity,
  formatSeconds,
  formatWatts,
  plural
} from '../../quantities/format'
import { LOSS_MODELS } from '../../project/reliability'
import { describeCheck } from '../../results/targets'
import { markup, type Content } from '../markup'
import { aside, heading, inYears, list, note, own, status, table, tag } from '../parts'
import type { Subject } from '../subject'
import { billOfMaterials } from './cost'

const LONG_TITLE = 70

const card = (label: string, value: Content, detail: Content) =>
  markup`<div><dt>${label}</dt><dd>${value}${aside(detail)}</dd></div>`

function cards({ result, project, currency }: Subject): Content {
  const { disks, cost, reliability } = result
  const [atMost, atLeast] = reliability.loss.interval?.upperBoundOnly ? ['at most ', 'at least '] : ['', '']
  const response = result.overloaded ? 'Overloaded' : result.percentiles.length ? null : 'No requests'
  return markup`<dl class="cards">${[
    card(
      'Disks to buy on day one',
      formatCount(disks.total),
      `with ${disks.spare ? plural(disks.spare, 'spare') : 'no spares'}; set by ${result.sizedBy}`
    ),
    card(`Cost over ${inYears(project.site.serviceYears)}`, formatMoney(result.totalCost, currency), [
      `${formatMoney(result.costPerTbMonth, currency)} a usable TB-month`,
      cost.billOfMaterials.some(({ placeholder }) => placeholder) && tag('placeholder prices')
    ]),
    card(
      'Disk power',
      formatWatts(result.averageWatts),
      `${formatQuantity(result.kwhPerYear, 'kwh')} a year; ${formatWatts(cost.siteWatts)} with enclosures and cooling`
    ),
    card(
      'Usable capacity',
      formatQuantity(result.usableBytes, 'bytes'),
      `for ${formatCapacity(project.workload.storedBytes)} of data${cost.fillsOn ? `; full on ${cost.fillsOn}` : ''}`
    ),
    card(
      'p99 response',
      response ?? formatSeconds(result.p99ResponseSeconds),
      !response && `mean ${formatSeconds(result.meanResponseSeconds)}`
    ),
    card(
      'Durability',
      atLeast + formatNines(result.nines),
      `${LOSS_MODELS[reliability.loss.model]}: chance of any loss ${atMost}${formatNumber(result.annualLossProbability)} a year; AFR ${formatPercent(result.afr)}`
    )
  ]}</dl>`
}

function targets({ result, currency }: Subject): Content {
  if (!result.targets.length)
    return note('No targets are set, so the design is sized by its capacity, load and ratings.')
  const rows = result.targets.map((check) => {
    const { label, limit, actual } = describeCheck(check, currency)
    const model = check.target === 'minNines' ? `, by the ${LOSS_MODELS[result.reliability.loss.model]} model` : ''
    return [`${label}${model}`, limit, actual, status(check.met, check.met ? 'Met' : 'Missed')]
  })
  return table(['Target', 'Limit', 'This design', 'Outcome'], rows)
}

export function decision(subject: Subject, title: string): Content {
  const { project, result, date, version } = subject
  const notes = project.report.notes.trim()
  return markup`
<div class="kicker">Storage capacity plan</div>
<h1 dir="auto" class="${title.length > LONG_TITLE ? 'long' : ''}">${title}</h1>
${note(`${date} · in service from ${project.startDate} · simulated by Spindle ${version}, seed ${project.seed}`)}
<div class="verdict ${result.meetsTargets && !result.overloaded ? '' : 'short-of'}"><strong>${own(result.name)}</strong>${result.design !== result.name && aside(result.design)}<p>${result.verdict}</p></div>
${cards(subject)}
${heading('Targets')}${targets(subject)}
${heading('To buy on day one')}${billOfMaterials(subject)}
${result.warnings.length > 0 && [heading('Warnings'), list(result.warnings)]}
${notes && [heading('Notes'), markup`<p class="notes">${notes}</p>`]}`
}
