import { isEmpty } from '../charts/axis'
import { colourOf } from '../charts/palette'
import type { ChartSpec } from '../charts/spec'
import { markup, type Content, type Markup } from './markup'
import { chartSvg } from './svg'

/** The text width of an A4 page in CSS pixels, and of one of its two columns. */
const [FULL_WIDTH, HALF_WIDTH] = [672, 324]
/** A table with more rows or more markup than this may run over a page break; any other is sure to fit on one page. */
const [SHORT_TABLE, SHORT_TABLE_CHARACTERS] = [12, 4000]

/** A line may break at a hyphen, which would split a date or turn 1e-10 into two numbers. */
export function unbroken(content: Content): Content {
  if (Array.isArray(content)) return content.map(unbroken)
  if (typeof content !== 'string') return content
  const pieces = content.split(/(\d(?:\.\d{1,6})?e-\d{1,3}|\d{4}-\d\d(?:-\d\d)?)/)
  return pieces.map((piece, index) => (index % 2 ? markup`<span class="unbroken">${piece}</span>` : piece))
}

/** The user's own words, isolated so that right-to-left text cannot reorder the figures around it. */
export const own = (text: string): Markup => markup`<bdi>${text}</bdi>`
export const bold = (content: Content): Markup => markup`<b>${content}</b>`
export const tag = (label: string): Markup => markup` <span class="tag">${label}</span>`
export const aside = (content: Content): Markup => markup`<span class="aside">${unbroken(content)}</span>`
export const lead = (...contents: Content[]): Markup => markup`<p class="lead">${unbroken(contents)}</p>`
export const note = (...contents: Content[]): Markup => markup`<p class="note">${contents}</p>`
export const heading = (content: Content): Markup => markup`<h3>${content}</h3>`
export const list = (items: Content[]): Markup =>
  markup`<ul>${items.map((item) => markup`<li>${unbroken(item)}</li>`)}</ul>`
export const labelled = (rows: (readonly [label: string, text: string])[]): Markup =>
  list(rows.map(([label, text]) => [bold(`${label}:`), ' ', text]))
export const status = (met: boolean, label: string): Markup =>
  markup`<span class="${met ? 'met' : 'missed'}">${met ? '✓' : '✗'}&nbsp;${label}</span>`

/** The text height of a Letter page in CSS pixels, less a margin for other fonts. A4 is taller. */
const PAGE_HEIGHT = 885

/** Scales matter that may be `height` pixels tall at most, so that it fits one page. */
export const onePage = (height: number, content: Content): Markup =>
  markup`<div style="zoom:${Math.min(1, PAGE_HEIGHT / height).toFixed(2)}">${content}</div>`

/** Kept on one page. */
export const together = (...contents: Content[]): Markup => markup`<div class="together">${contents}</div>`

export type Fact = readonly [label: string, value: Content]

/** Labelled figures in two columns. */
export function facts(rows: (Fact | false | null)[]): Markup {
  const items = rows.flatMap((row) => (row ? [markup`<div><dt>${row[0]}</dt><dd>${row[1]}</dd></div>`] : []))
  return markup`<dl class="facts${items.length <= 2 * SHORT_TABLE && ' together'}">${items}</dl>`
}

/** The first `textColumns` columns hold words; the rest hold figures, and are aligned to the right. */
export function table(headers: string[], rows: Content[][], textColumns = 1): Markup {
  const kind = (column: number) => (column < textColumns ? 'words' : 'figure')
  const head = headers.map((header, column) => markup`<th scope="col" class="${kind(column)}">${header}</th>`)
  const body = rows.map((row) => markup`<tr>${row.map((cell, i) => markup`<td class="${kind(i)}">${cell}</td>`)}</tr>`)
  const short = rows.length <= SHORT_TABLE && markup`${body}`.source.length <= SHORT_TABLE_CHARACTERS
  return markup`<div><table class="${short ? 'short' : 'long'}"><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table></div>`
}

function figure(spec: ChartSpec, width: number): Markup {
  const keys = spec.series.map(
    ({ mark, dashed, colour, label }) =>
      markup`<span><i class="${mark}${dashed && ' dashed'}" style="color:${colourOf(colour, 'light')}"></i>${own(label)}</span>`
  )
  return markup`<figure><div class="chart-title">${spec.title}</div>${keys.length > 1 && markup`<div class="legend">${keys}</div>`}${chartSvg(spec, width)}<figcaption>${unbroken(spec.caption)}</figcaption></figure>`
}

/** Charts in rows of two; one that is left over takes the full width. A chart with nothing to show is left out. */
export function charts(...specs: ChartSpec[]): Content {
  const shown = specs.filter((spec) => !isEmpty(spec))
  return shown.map((_, index) => {
    const row = shown.slice(index, index + 2)
    const width = row.length === 2 ? HALF_WIDTH : FULL_WIDTH
    return index % 2 === 0 && markup`<div class="charts">${row.map((spec) => figure(spec, width))}</div>`
  })
}
