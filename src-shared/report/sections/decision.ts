import { shorten } from '../../charts/axis'
import { formatCount } from '../../quantities/format'
import { amount } from '../../wording/field-text'
import { answersOf, arrangementText, orderLines, plainCheck } from '../../wording/signing'
import { dayOneCost } from '../../wording/tables'
import { DOUBTS_TITLE, doubts, outcomeText, verdictTone } from '../../wording/verdict'
import { markup, type Content } from '../markup'
import { aside, bold, heading, note, onePage, own, status, table, tag, unbroken } from '../parts'
import type { Subject } from '../subject'

const LONG_TITLE = 45
/** Longer notes are given in full after page one. */
const NOTE_CHARACTERS = 220
/** In pixels, with the longest of each text: the page without its rows and notes, and one row. */
const [FIXED_HEIGHT, ROW_HEIGHT] = [730, 22]

const oneLine = (text: string) => text.trim().replace(/\s+/g, ' ')
export const notesFitPageOne = (notes: string): boolean =>
  oneLine(notes) === notes.trim() && [...notes.trim()].length <= NOTE_CHARACTERS

function cards({ result, project }: Subject): Content {
  return markup`<dl class="cards">${answersOf(result, project).map(
    ({ label, value, note, placeholder, alarming }) =>
      markup`<div><dt>${label}</dt><dd class="${alarming && 'missed'}">${value}${aside([note, placeholder && tag('placeholder prices')])}</dd></div>`
  )}</dl>`
}

function purchase({ result, currency }: Subject): Content {
  const rows = orderLines(result.cost).map(({ item, quantity, spares, unitPrice, placeholder, priceDate }) => [
    own(item),
    [placeholder && [tag('placeholder'), ' '], priceDate],
    [formatCount(quantity - spares), spares > 0 && ` + ${formatCount(spares)} spare`],
    amount(unitPrice, 2),
    amount(quantity * unitPrice, 2)
  ])
  const headers = ['Item', 'Price as of', 'Quantity', `Each (${currency})`, `Total (${currency})`]
  const total = [bold('Total'), '', '', '', bold(amount(dayOneCost(result.cost), 2))]
  return [table(headers, [...rows, total]), note(`Built as ${arrangementText(result)}.`)]
}

function targets({ result, currency }: Subject): Content {
  const rows = result.targets.map((check) => {
    const { label, limit, actual } = plainCheck(check, currency)
    return [label, limit, actual, status(check.met, check.met ? 'Met' : 'Missed')]
  })
  return rows.length > 0 && [heading('Targets'), table(['Target', 'Limit', 'This plan', 'Outcome'], rows)]
}

/** Page one, for whoever signs. Every part of it is bounded, so that it always fits. */
export function decision(subject: Subject, title: string): Content {
  const { project, result, sensitivity, date, version } = subject
  const notes = shorten(oneLine(project.report.notes), NOTE_CHARACTERS)
  const lines = orderLines(result.cost).length + result.targets.length + (notes ? 3 : 0)
  return onePage(
    FIXED_HEIGHT + ROW_HEIGHT * lines,
    markup`
<div class="kicker">Storage capacity plan</div>
<h1 dir="auto" class="${title.length > LONG_TITLE && 'long'}">${title}</h1>
${note(`${date} · in service from ${project.startDate} · made with Spindle ${version}`)}
<p class="verdict ${verdictTone(result)}">${outcomeText(result)}</p>
${cards(subject)}
${heading('What to buy')}${purchase(subject)}
${targets(subject)}
${heading(DOUBTS_TITLE)}<ol class="doubts">${doubts(result, project, sensitivity).map(({ title, text }) => markup`<li>${bold(title)} ${unbroken(text)}</li>`)}</ol>
${notes && [heading('Notes'), markup`<p class="notes">${notes}</p>`]}`
  )
}
