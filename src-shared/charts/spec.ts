import type { Unit } from '../quantities/units'
import type { Colour } from './palette'

export interface Axis {
  label: string
  unit: Unit
  /** For an axis of money. */
  currency?: string
  /** The values are nines, which are rounded down. */
  nines?: boolean
  log?: boolean
  /** A linear axis starts at zero unless this is set; it is for lines and dots, never for bars. */
  tight?: boolean
  /** Makes this a category axis; a point's `x` is then an index into it. */
  categories?: string[]
}

export interface Point {
  x: number
  y: number
  /** The band around a line. */
  low?: number
  high?: number
  /** Shown when the point is pointed at. */
  label?: string
  /** Written beside the point, for the few that matter. */
  name?: string
  /** Sets one bar or dot apart from its series. */
  colour?: Colour
}

export interface Series {
  label: string
  /** A name from the palette, so that a colour means the same everywhere. */
  colour: Colour
  /** Bars need a category axis for `x`. */
  mark: 'line' | 'bar' | 'dot'
  dashed?: boolean
  points: Point[]
}

/** A chart as data. The window draws it with chart.js and the report as SVG, so the two always agree. */
export interface ChartSpec {
  title: string
  /** One sentence on what to read from it; also its text alternative. */
  caption: string
  x: Axis
  y: Axis
  series: Series[]
  stacked?: boolean
  /** Bars run to the right, with the categories down the side. */
  horizontal?: boolean
  /** Reference lines, such as a target or the break-even time. */
  rules?: { axis: 'x' | 'y'; value: number; label: string }[]
}
