import { shorten } from '../../charts/axis'
import { formatCount } from '../../quantities/format'
import type { Runway } from '../../results/runway'
import { doubts, DOUBTS_TITLE, type Doubt } from '../../wording/doubts'
import { amount } from '../../wording/field-text'
import {
  advisedOption,
  optionName,
  purchaseTable,
  replacementText,
  runwayAdvice,
  runwayHeadline
} from '../../wording/runway'
import { ownedAnswersOf, ownedDoubts } from '../../wording/signing-owned'
import { answersOf, arrangementText, orderLines, plainCheck, type Answer } from '../../wording/signing'
import { dayOneCost } from '../../wording/tables'
import { outcomeText, verdictTone } from '../../wording/verdict'
import { markup, type Content } from '../markup'
import { aside, bold, heading, lead, note, onePage, own, status, table, tag, unbroken } from '../parts'
import type { Subject } from '../subject'

const LONG_TITLE = 45
/** Longer notes are given in full after page one. */
const NOTE_CHARACTERS = 220
/** In pixels, with the longest of each text: the page without its rows and notes, and one row. */
const [FIXED_HEIGHT, ROW_HEIGHT] = [730, 22]

const oneLine = (text: string) => text.trim().replace(/\s+/g, ' ')
export const notesFitPageOne = (notes: string): boolean =>
  oneLine(notes) === notes.trim() && [...notes.trim()].length <= NOTE_CHARACTERS

function cards(answers: Answer[]): Content {
  return markup`<dl class="cards">${answers.map(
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

/** What page one holds between its title and its notes. `rows` counts the rows of its tables. */
interface Matter {
  body: Content
  doubts: Doubt[]
  rows: number
}

function aboutAPlan(subject: Subject): Matter {
  const { project, result, sensitivity, runway } = subject
  return {
    body: [
      markup`<p class="verdict ${verdictTone(result)}">${outcomeText(result)}</p>`,
      cards(answersOf(result, project)),
      runway &&
        markup`<p class="owned">${bold('The array that you own.')} ${unbroken(runwayHeadline(runway))} The advice for it: ${optionName(advisedOption(runway)).toLowerCase()}.</p>`,
      heading('What to buy'),
      purchase(subject),
      targets(subject)
    ],
    doubts: doubts(result, project, sensitivity),
    rows: orderLines(result.cost).length + result.targets.length + (runway ? 2 : 0)
  }
}

const [MOST_PURCHASES, ADVICE_ROWS] = [6, 5]

function aboutAnOwnedArray(runway: Runway, { project, result }: Subject): Matter {
  const { headers, rows } = purchaseTable(advisedOption(runway), project)
  const shown = rows.slice(0, MOST_PURCHASES)
  return {
    body: [
      markup`<p class="verdict ${runway.yearsLeft === 0 ? 'bad' : runway.yearsLeft !== null && 'caution'}">This is about the array that you own. ${unbroken(runwayHeadline(runway))}</p>`,
      cards(ownedAnswersOf(runway, result, project)),
      heading('What to do'),
      lead(runwayAdvice(runway, project)),
      shown.length > 0 && markup`<div class="even">${table(headers, shown, 3)}</div>`,
      advisedOption(runway).afterYears !== null && note(own(shorten(replacementText(runway), NOTE_CHARACTERS))),
      shown.length < rows.length && note('The full report has the later purchases.')
    ],
    doubts: ownedDoubts(runway, result, project),
    rows: shown.length + ADVICE_ROWS
  }
}

/** Page one, for whoever signs. Every part of it is bounded, so that it always fits. */
export function decision(subject: Subject, title: string): Content {
  const { project, owned, date, version } = subject
  const notes = shorten(oneLine(project.report.notes), NOTE_CHARACTERS)
  const { body, doubts, rows } = owned ? aboutAnOwnedArray(owned, subject) : aboutAPlan(subject)
  return onePage(FIXED_HEIGHT + ROW_HEIGHT * (rows + (notes ? 3 : 0)), [
    markup`<div class="kicker">Storage capacity plan</div>`,
    markup`<h1 dir="auto" class="${title.length > LONG_TITLE && 'long'}">${title}</h1>`,
    note(`${date} · ${owned ? 'as of' : 'in service from'} ${project.startDate} · made with Spindle ${version}`),
    body,
    heading(DOUBTS_TITLE),
    markup`<ol class="doubts">${doubts.map(({ title, text }) => markup`<li>${bold(title)} ${unbroken(text)}</li>`)}</ol>`,
    notes && [heading('Notes'), markup`<p class="notes">${notes}</p>`]
  ])
}
