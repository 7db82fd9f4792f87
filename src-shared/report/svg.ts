import { barBase, drawnPoints, rulerFor, shorten, type Ruler } from '../charts/axis'
import { colourOf, INK } from '../charts/palette'
import type { ChartSpec, Point, Series } from '../charts/spec'
import { markup, type Content, type Markup } from './markup'

const FONT = 10
const ROW = 22
/** The rows of a chart with many bars are thinner, so that it fits under other matter on a page. */
const [THIN_ROW, MANY_ROWS] = [15, 6]
const MAX_BAR = 30
const MAX_MARKERS = 30
const ink = INK.light

/** No font can be measured here, so this errs on the wide side; East Asian characters and emoji are square. */
const textWidth = (text: string) =>
  [...text].reduce((width, c) => width + FONT * (c >= '\u2e80' ? 1.1 : /[A-Z%mw@]/.test(c) ? 0.8 : 0.56), 0)

function fit(text: string, width: number): string {
  let length = [...text].length
  while (length > 2 && textWidth(shorten(text, length)) > width) length--
  return shorten(text, length)
}

const round = (value: number) => Math.round(value * 100) / 100
const paint = (series: Series, point?: Point) => colourOf(point?.colour ?? series.colour, 'light')

const text = (x: number, y: number, anchor: string, content: string, fill: string = ink.text) =>
  markup`<text x="${round(x)}" y="${round(y)}" text-anchor="${anchor}" fill="${fill}">${content}</text>`
const stroke = (x1: number, y1: number, x2: number, y2: number, colour: string, dashes = 'none') =>
  markup`<path d="M${round(x1)} ${round(y1)}L${round(x2)} ${round(y2)}" stroke="${colour}" stroke-dasharray="${dashes}"/>`

/** The plot area, and where the values of the bottom and the side axis fall in it. */
interface Frame {
  left: number
  right: number
  top: number
  bottom: number
  across: (value: number) => number
  up: (value: number) => number
}

function position({ min, max }: Ruler, log: boolean | undefined, from: number, to: number) {
  const stretch = (value: number) => (log ? Math.log(Math.max(value, min)) : value)
  return (value: number) => from + ((to - from) * (stretch(value) - stretch(min))) / (stretch(max) - stretch(min))
}

function axes(spec: ChartSpec, frame: Frame, floor: Ruler, side: Ruler): Content {
  const { left, right, top, bottom, across, up } = frame
  const widest = Math.max(...floor.ticks.map(({ label }) => textWidth(label)))
  const labelled = floor.ticks.filter(({ label }) => label)
  const stride = Math.ceil(((widest + 2) * labelled.length) / (right - left + (spec.x.categories ? 0 : widest)))
  const middle = round((top + bottom) / 2)
  return [
    (spec.horizontal || !spec.x.categories) &&
      floor.ticks.map(({ value }) => stroke(across(value), top, across(value), bottom, ink.grid)),
    !spec.horizontal && side.ticks.map(({ value }) => stroke(left, up(value), right, up(value), ink.grid)),
    labelled.map(({ value, label }, i) => i % stride === 0 && text(across(value), bottom + 13, 'middle', label)),
    side.ticks.map(({ value, label }) => text(left - 5, up(value) + 3.5, 'end', label)),
    text((left + right) / 2, bottom + 27, 'middle', floor.title),
    side.title && markup`<g transform="rotate(-90 9 ${middle})">${text(9, middle, 'middle', side.title)}</g>`
  ]
}

function bars(spec: ChartSpec, series: Series, index: number, { across, up }: Frame): Content {
  const [along, value] = spec.horizontal ? [up, across] : [across, up]
  const neighbours = spec.stacked ? [series] : spec.series.filter(({ mark }) => mark === 'bar')
  const thickness = Math.min(MAX_BAR, (Math.abs(along(1) - along(0)) * 0.72) / neighbours.length)
  const offset = (neighbours.indexOf(series) - neighbours.length / 2) * thickness
  return drawnPoints(spec, series).map((point) => {
    const base = barBase(spec, index, point)
    const [from, to] = [value(base), value(base + point.y)]
    const box = [along(point.x) + offset, Math.min(from, to), thickness, Math.abs(to - from)].map(round)
    const [x, y, width, height] = spec.horizontal ? [box[1], box[0], box[3], box[2]] : box
    return markup`<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${paint(series, point)}"/>`
  })
}

function curve(spec: ChartSpec, series: Series, { across, up }: Frame): Content {
  const points = drawnPoints(spec, series)
  const path = (of: (point: Point) => number | undefined, list = points) =>
    list.map((point) => `${round(across(point.x))},${round(up(of(point) ?? point.y))}`).join(' ')
  const marker = (point: Point) =>
    markup`<circle cx="${round(across(point.x))}" cy="${round(up(point.y))}" r="2.2" fill="${paint(series, point)}"/>`
  return [
    points.some(({ low }) => low !== undefined) &&
      markup`<polygon points="${path((p) => p.low)} ${path((p) => p.high, [...points].reverse())}" fill="${paint(series)}" opacity="0.25"/>`,
    series.mark === 'line' &&
      markup`<polyline points="${path((p) => p.y)}" fill="none" stroke="${paint(series)}" stroke-width="1.5" stroke-linejoin="round" stroke-dasharray="${series.dashed ? '5 3' : 'none'}"/>`,
    (series.mark === 'dot' || points.length <= MAX_MARKERS) && points.map(marker)
  ]
}

/** A name stands on the side of its point that has more room. */
function names(spec: ChartSpec, { left, right, across, up }: Frame): Content {
  return spec.series
    .flatMap((series) => drawnPoints(spec, series))
    .map(({ x, y, name }) => {
      const toLeft = across(x) > (left + right) / 2
      const room = (toLeft ? across(x) - left : right - across(x)) - 5
      return name && text(across(x) + (toLeft ? -5 : 5), up(y) - 3, toLeft ? 'end' : 'start', fit(name, room), ink.rule)
    })
}

function rules(spec: ChartSpec, { left, right, top, bottom, across, up }: Frame): Content {
  return spec.rules?.map(({ axis, value, label }) => {
    if ((axis === 'x') === Boolean(spec.horizontal))
      return [
        stroke(left, up(value), right, up(value), ink.rule, '4 3'),
        text(left + 4, up(value) - 4, 'start', label, ink.rule)
      ]
    const x = across(value)
    return [
      stroke(x, top, x, bottom, ink.rule, '4 3'),
      text(x, top - 4, x > (left + right) / 2 ? 'end' : 'start', label, ink.rule)
    ]
  })
}

/** The plot alone, `width` CSS pixels wide: sharp at any zoom, with selectable text. */
export function chartSvg(spec: ChartSpec, width: number): Markup {
  const [floorAxis, sideAxis] = spec.horizontal ? (['y', 'x'] as const) : (['x', 'y'] as const)
  const [floor, whole] = [rulerFor(spec, floorAxis), rulerFor(spec, sideAxis)]
  const side = {
    ...whole,
    ticks: whole.ticks.map((tick) => ({ ...tick, label: fit(tick.label, Math.min(240, width * 0.52)) }))
  }
  const left = (side.title ? 22 : 8) + Math.max(...side.ticks.map(({ label }) => textWidth(label)))
  const right = width - Math.max(6, textWidth(floor.ticks.at(-1)?.label ?? '') / 2)
  const top = spec.rules?.length ? 18 : 10
  const rows = side.ticks.length
  const bottom = top + (spec.horizontal ? Math.max(ROW * Math.min(rows, MANY_ROWS), THIN_ROW * rows) : 125)
  const across = position(floor, spec[floorAxis].log, left, right)
  const up = spec.horizontal ? position(side, false, top, bottom) : position(side, spec.y.log, bottom, top)
  const frame = { left, right, top, bottom, across, up }
  const marks = spec.series.map((series, index) =>
    series.mark === 'bar' ? bars(spec, series, index, frame) : curve(spec, series, frame)
  )
  return markup`<svg viewBox="0 0 ${width} ${bottom + 32}" font-size="${FONT}" role="img" aria-label="${spec.title}">${axes(spec, frame, floor, side)}${marks}${names(spec, frame)}${rules(spec, frame)}</svg>`
}
