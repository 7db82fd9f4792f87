import { formatPercent, formatSeconds, plural } from '../quantities/format'
import { driveName } from '../drives/drive-facts'
import type { Drive } from '../project/drive'
import { PLATFORMS } from '../project/platform'
import { PLACEMENTS, type Scenario } from '../project/scenario'
import type { Design, SensitivityResult, SweepResult } from '../results/explore'
import { OUTPUTS, type OutputId } from '../results/outputs'
import { capital } from '../wording/phrases'
import { formatOnAxis } from './axis'
import { bars, categoryAxis, indexed, line } from './build'
import { outputAxis } from './comparison'
import { scenarioColour, type Colour } from './palette'
import type { Axis, ChartSpec, Point, Series } from './spec'

/** Student's t for a two-sided 95% interval, by degrees of freedom from 1 to 29. */
const T_95 = [
  12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262, 2.228, 2.201, 2.179, 2.16, 2.145, 2.131, 2.12, 2.11,
  2.101, 2.093, 2.086, 2.08, 2.074, 2.069, 2.064, 2.06, 2.056, 2.052, 2.048, 2.045
]

/** Values that span orders of magnitude go on a logarithmic axis. */
function fitted(axis: Axis, values: number[]): Axis {
  const [low, high] = [Math.min(...values), Math.max(...values)]
  return { ...axis, log: low > 0 && high / low >= 50, tight: true }
}

/** The mean over the seeds, with its 95% interval; null if any seed has no such figure, as an overloaded run has none. */
export function meanOverSeeds(values: (number | null)[]): Pick<Point, 'y' | 'low' | 'high'> | null {
  const known = values.filter((value): value is number => value !== null)
  if (!known.length || known.length < values.length) return null
  const y = known.reduce((a, b) => a + b) / known.length
  if (known.length === 1) return { y }
  const variance = known.reduce((sum, value) => sum + (value - y) ** 2, 0) / (known.length - 1)
  const margin = T_95[Math.min(known.length - 2, T_95.length - 1)] * Math.sqrt(variance / known.length)
  // No output is ever negative.
  return { y, low: Math.max(0, y - margin), high: y + margin }
}

export function sweepChart(sweep: SweepResult, input: Axis, output: OutputId, currency: string): ChartSpec {
  const { label, of } = OUTPUTS[output]
  const points = sweep.points
    .flatMap(({ value, runs }) => {
      const mean = meanOverSeeds(runs.map(of))
      const missed: Partial<Point> = runs.some((run) => run.meetsTargets === false)
        ? { colour: 'missed', label: 'Misses a target' }
        : {}
      return mean ? [{ x: value, ...mean, ...missed }] : []
    })
    .sort((a, b) => a.x - b.x)
  const seeds = Math.max(0, ...sweep.points.map(({ runs }) => runs.length))
  const missing = sweep.points.length - points.length
  const band = seeds > 1 ? `The mean of ${seeds} seeds, in its 95% confidence band.` : 'One seed, so there is no band.'
  return {
    title: `${label} against ${input.label.replace(/^[A-Z](?=[a-z]+\b)/, (first) => first.toLowerCase())}`,
    caption: `${band}${points.some(({ colour }) => colour) ? ' Orange points miss a target.' : ''}${missing ? ` No figure for ${plural(missing, 'value')}.` : ''}`,
    x: fitted(
      input,
      points.map(({ x }) => x)
    ),
    y: {
      ...fitted(
        outputAxis(output, currency),
        points.map(({ y, low }) => low ?? y)
      ),
      tight: false
    },
    series: [line(label, 'primary', points)]
  }
}

/** What sets a design apart from others on the same drive and layout. */
export function designDetail({ platform, placement, power, maxLoad, hotTier }: Scenario): string {
  const { policy, timeoutSeconds, idleCSeconds, standbySeconds } = power
  const deepest = standbySeconds !== null ? 'Standby_Z' : idleCSeconds !== null ? 'Idle_C' : 'Idle_B'
  const timeout = timeoutSeconds === null ? 'at break-even' : `after ${formatSeconds(timeoutSeconds)}`
  const rest = policy === 'epc' ? `timers to ${deepest}` : policy === 'timeout' ? `spins down ${timeout}` : 'always on'
  const hot = hotTier ? `, ${formatPercent(hotTier.dataShare)} of the data in the hot tier` : ''
  const how =
    platform.kind === 'generic' || placement.kind !== 'random'
      ? `${PLACEMENTS[placement.kind]}, ${rest}`
      : capital(rest)
  return `${how}, load limit ${formatPercent(maxLoad)}${hot}`
}

export interface FrontierPoint extends Point {
  design: Design
}

/** Of the designs of one colour in a cell of this grid, only the cheapest is drawn. */
const [GRID_COLUMNS, GRID_ROWS] = [36, 18]
/** Two names that are closer than this many cells would overlap. */
const [NAME_COLUMNS, NAME_ROWS] = [7, 2]

/** Where a value falls on an axis, from 0 to 1. */
function shareAlong({ log }: Axis, values: number[]): (value: number) => number {
  const stretch = (value: number) => (log ? Math.log(value) : value)
  const [low, high] = [stretch(Math.min(...values)), stretch(Math.max(...values))]
  return (value) => (stretch(value) - low) / (high - low || 1)
}

/** The designs that lead on one figure, among those that meet the targets if any do. */
function leadersOf(points: FrontierPoint[]): [FrontierPoint, string][] {
  const meeting = points.filter(({ design }) => design.figures.meetsTargets)
  const leaders: [OutputId, string][] = [
    ['totalCost', 'Cheapest'],
    ['nines', 'Safest'],
    ['kwhPerYear', 'Least energy'],
    ['p99ResponseSeconds', 'Fastest']
  ]
  return leaders.flatMap(([output, name]): [FrontierPoint, string][] => {
    const { of, better } = OUTPUTS[output]
    const badness = ({ design }: FrontierPoint) => (of(design.figures) ?? NaN) * (better === 'lower' ? 1 : -1)
    const known = (meeting.length ? meeting : points).filter((point) => !Number.isNaN(badness(point)))
    return known.length ? [[known.reduce((a, b) => (badness(b) < badness(a) ? b : a)), name]] : []
  })
}

/** `drives` give the legend its names where all the designs are on one platform. */
export function frontierChart(
  frontier: Design[],
  pick: { design: Design; label: string } | null,
  [across, up]: readonly [OutputId, OutputId],
  currency: string,
  drives: readonly Drive[] = []
): ChartSpec {
  const place = (designs: Design[]) =>
    designs.flatMap((design): FrontierPoint[] => {
      const [x, y] = [OUTPUTS[across].of(design.figures), OUTPUTS[up].of(design.figures)]
      const label = `${design.scenario.name} (${design.figures.basis})\n${designDetail(design.scenario)}`
      return x === null || y === null ? [] : [{ x, y, label, design }]
    })
  const placed = place(frontier).sort((a, b) => a.design.figures.totalCost - b.design.figures.totalCost)
  const picked = place(pick ? [pick.design] : []).map((point) => ({ ...point, name: pick?.label }))
  const [xs, ys] = (['x', 'y'] as const).map((axis) => [...placed, ...picked].map((point) => point[axis]))
  const [x, y] = [fitted(outputAxis(across, currency), xs), fitted(outputAxis(up, currency), ys)]
  const [alongX, alongY] = [shareAlong(x, xs), shareAlong(y, ys)]
  const cellOf = (point: Point) => [Math.round(alongX(point.x) * GRID_COLUMNS), Math.round(alongY(point.y) * GRID_ROWS)]

  const named: Point[] = [...picked]
  for (const [point, name] of leadersOf(placed)) {
    const [column, row] = cellOf(point)
    const isNear = ([c, r]: number[]) => Math.abs(c - column) < NAME_COLUMNS && Math.abs(r - row) < NAME_ROWS
    if (!named.map(cellOf).some(isNear)) named.push(Object.assign(point, { name }))
  }

  const meeting = placed.filter(({ design }) => design.figures.meetsTargets)
  const byPlatform = new Set(meeting.map(({ design }) => design.scenario.platform.kind)).size > 1
  const familyOf = ({ design: { scenario } }: FrontierPoint) => {
    if (byPlatform) return PLATFORMS[scenario.platform.kind]
    const drive = drives.find(({ id }) => id === scenario.driveId)
    return drive ? driveName(drive) : scenario.driveId
  }
  const families = [...new Set(meeting.map(familyOf))]
  // The pick has the second colour, and the last is for the drives that get none of their own.
  const colours = [0, 2, 3, 4, 6, 7].map(scenarioColour)
  const labels =
    families.length > colours.length ? [...families.slice(0, colours.length - 1), 'Other drives'] : families
  const placeOf = (point: FrontierPoint) => Math.min(families.indexOf(familyOf(point)), colours.length - 1)
  const dots = (label: string, colour: Colour, points: FrontierPoint[]): Series => {
    const taken = new Set<string>()
    const isFirstInCell = (point: Point) => taken.size < taken.add(cellOf(point).join()).size
    const kept = points.filter((point) => isFirstInCell(point) || point.name)
    return { label, colour, mark: 'dot', points: kept.sort((a, b) => a.x - b.x) }
  }
  const series = [
    dots(
      'Misses a target',
      'muted',
      placed.filter(({ design }) => !design.figures.meetsTargets)
    ),
    ...labels.map((label, index) =>
      dots(
        label,
        colours[index],
        meeting.filter((point) => placeOf(point) === index)
      )
    ),
    dots(pick?.label ?? '', 'secondary', picked)
  ].filter(({ points }) => points.length)

  const hidden = frontier.length - placed.length
  const thinned = placed.length + picked.length - series.flatMap(({ points }) => points).length
  const caption = [
    'No other design beats these on cost, energy, p99 and nines at once; two of the four are drawn.',
    meeting.length > 0 && `Those that meet the targets are coloured by ${byPlatform ? 'platform' : 'drive'}.`,
    'All but the finalists are estimates.',
    thinned > 0 && `Left out for lying close to a cheaper one: ${plural(thinned, 'design')}.`,
    hidden > 0 && `Not drawn, for want of one of these figures: ${plural(hidden, 'design')}.`
  ]
  return { title: 'The frontier', caption: caption.filter(Boolean).join(' '), x, y, series }
}

const MAX_ASSUMPTIONS = 14
/** A bar under this share of the longest would not be seen. */
const VISIBLE_SWING = 0.005

/** How far each assumption moves one figure, the strongest first. */
export function sensitivityChart({ base, rows }: SensitivityResult, output: OutputId, currency: string): ChartSpec {
  const { label, of } = OUTPUTS[output]
  const from = of(base)
  const swings = rows
    .map((row) => {
      const changes = row.cases.flatMap(({ figures, label }) => {
        const to = of(figures)
        return from === null || to === null ? [] : [{ y: to - from, label }]
      })
      const sorted = [{ y: 0, label: '' }, ...changes].sort((a, b) => a.y - b.y)
      return { name: `${row.label}${row.estimated ? ' *' : ''}`, down: sorted[0], up: sorted[sorted.length - 1] }
    })
    .filter(({ down, up }) => up.y - down.y > Math.abs(from ?? 0) * 1e-6)
    .sort((a, b) => b.up.y - b.down.y - (a.up.y - a.down.y))
    .filter(({ down, up }, _, [top]) => up.y - down.y >= (top.up.y - top.down.y) * VISIBLE_SWING)
    .slice(0, MAX_ASSUMPTIONS)
  const side = (which: 'down' | 'up') =>
    indexed(swings.map((swing) => swing[which].y || null)).map((point) => ({ ...point, ...swings[point.x][which] }))
  const starred = swings.some(({ name }) => name.endsWith('*')) ? ' A star marks an estimated figure.' : ''
  return {
    title: `${label}: what moves it`,
    caption: swings.length
      ? `Changes from ${formatOnAxis(from, outputAxis(output, currency))}, one assumption at a time.${starred}`
      : 'No assumption that was tried moves this figure.',
    x: categoryAxis(
      '',
      swings.map(({ name }) => name)
    ),
    y: { ...outputAxis(output, currency), label: 'Change', nines: false },
    series: [bars('Lowers it', 'primary', side('down')), bars('Raises it', 'secondary', side('up'))],
    stacked: true,
    horizontal: true
  }
}
