import type { ChartConfiguration, ChartDataset, Plugin, Scale } from 'chart.js'
import { describePoint, drawnPoints, rulerFor, shorten } from '@shared/charts/axis'
import { colourOf, INK, type Shade } from '@shared/charts/palette'
import type { ChartSpec, Point, Series } from '@shared/charts/spec'

type Kind = 'bar' | 'line'
type Datum = { x: number | string; y: number | string }
type Config = ChartConfiguration<Kind, Datum[], string>

/** A line with more points than this is drawn without markers. */
const MAX_MARKERS = 30

/** Categories go by their index, since two scenarios may share a name. */
function datum(spec: ChartSpec, x: number, y: number): Datum {
  const along = spec.x.categories ? String(x) : x
  return spec.horizontal ? { x: y, y: along } : { x: along, y }
}

function dataset(spec: ChartSpec, series: Series, index: number, shade: Shade): ChartDataset<Kind, Datum[]> {
  const points = drawnPoints(spec, series)
  const colours = points.map((point) => colourOf(point.colour ?? series.colour, shade))
  const data = points.map(({ x, y }) => datum(spec, x, y))
  if (series.mark === 'bar') return { type: 'bar', data, backgroundColor: colours, maxBarThickness: 36, order: 1 }
  const dots = series.mark === 'dot'
  const hasNames = spec.series.some((each) => each.points.some(({ name }) => name))
  const dotRadius = ({ name }: Point) => (name || (points.length === 1 && !hasNames) ? 7 : points.length > 80 ? 3 : 4.5)
  return {
    type: 'line',
    data,
    stack: `line${index}`,
    // Later series are drawn on top, as in the report.
    order: -index,
    showLine: !dots,
    borderColor: colourOf(series.colour, shade),
    borderWidth: 2,
    borderDash: series.dashed ? [6, 4] : [],
    pointBackgroundColor: colours,
    pointBorderWidth: 0,
    pointRadius: dots ? points.map(dotRadius) : points.length > MAX_MARKERS ? 0 : 3,
    pointHoverRadius: 8,
    pointHoverBorderWidth: 2,
    pointHoverBorderColor: INK[shade].rule,
    clip: false
  }
}

function band(spec: ChartSpec, series: Series, shade: Shade): ChartDataset<Kind, Datum[]>[] {
  const points = drawnPoints(spec, series)
  if (!points.some((point) => point.low !== undefined)) return []
  const edge = (of: (point: Point) => number | undefined, fill: string | false): ChartDataset<Kind, Datum[]> => ({
    type: 'line',
    data: points.map((point) => datum(spec, point.x, of(point) ?? point.y)),
    fill,
    backgroundColor: `${colourOf(series.colour, shade)}40`,
    borderWidth: 0,
    pointRadius: 0,
    pointHoverRadius: 0,
    order: 2
  })
  return [edge((point) => point.low, false), edge((point) => point.high, '-1')]
}

function scale(spec: ChartSpec, which: 'x' | 'y', shade: Shade) {
  const { min, max, ticks, title } = rulerFor(spec, which)
  const { text: color, grid } = INK[shade]
  const common = {
    stacked: spec.stacked,
    title: { display: title !== '', text: title, color },
    border: { color: grid },
    grid: { color: grid, display: !spec[which].categories }
  }
  const label = (value: string | number) => ticks.find((tick) => tick.value === value)?.label ?? ''
  if (spec[which].categories) {
    const callback = (value: string | number) => shorten(label(value), 36)
    return {
      ...common,
      type: 'category' as const,
      ticks: { color, callback, maxRotation: 0, autoSkip: !spec.horizontal }
    }
  }
  return {
    ...common,
    type: spec[which].log ? ('logarithmic' as const) : ('linear' as const),
    min,
    max,
    afterBuildTicks: (built: Scale) => void (built.ticks = ticks.map(({ value }) => ({ value }))),
    ticks: { color, callback: label, maxRotation: 0 }
  }
}

function rulesPlugin({ rules = [], horizontal }: ChartSpec, shade: Shade): Plugin<Kind> {
  return {
    id: 'rules',
    afterDatasetsDraw({ ctx, scales, chartArea: area }) {
      ctx.save()
      ctx.strokeStyle = ctx.fillStyle = INK[shade].rule
      ctx.setLineDash([4, 3])
      ctx.lineWidth = 1
      for (const { axis, value, label } of rules) {
        const upright = (axis === 'x') !== Boolean(horizontal)
        const at = scales[upright ? 'x' : 'y'].getPixelForValue(value)
        if (!Number.isFinite(at)) continue
        ctx.beginPath()
        ctx.moveTo(upright ? at : area.left, upright ? area.top : at)
        ctx.lineTo(upright ? at : area.right, upright ? area.bottom : at)
        ctx.stroke()
        ctx.textAlign = upright && at > (area.left + area.right) / 2 ? 'right' : 'left'
        ctx.textBaseline = 'bottom'
        ctx.fillText(label, upright ? at : area.left + 6, (upright ? area.top : at) - 3)
      }
      ctx.restore()
    }
  }
}

/** A name stands on the side of its point that has more room, as in the report. */
function namesPlugin(spec: ChartSpec, shade: Shade): Plugin<Kind> {
  const named = spec.series.flatMap((series) => drawnPoints(spec, series)).filter(({ name }) => name)
  return {
    id: 'names',
    afterDatasetsDraw({ ctx, scales, chartArea: area }) {
      ctx.save()
      ctx.font = `600 12px ${getComputedStyle(ctx.canvas).fontFamily}`
      ctx.fillStyle = INK[shade].rule
      ctx.strokeStyle = INK[shade].paper
      ctx.lineWidth = 4
      ctx.lineJoin = 'round'
      for (const { x, y, name = '' } of named) {
        const [across, up] = [scales.x.getPixelForValue(x), scales.y.getPixelForValue(y)]
        const toLeft = across > (area.left + area.right) / 2
        const place = [across + (toLeft ? -8 : 8), Math.max(up - 5, 14)] as const
        ctx.textAlign = toLeft ? 'right' : 'left'
        ctx.textBaseline = 'bottom'
        ctx.strokeText(name, ...place)
        ctx.fillText(name, ...place)
      }
      ctx.restore()
    }
  }
}

/** The first datasets are the spec's series, in order; the bands follow them. */
export function chartConfig(spec: ChartSpec, shade: Shade): Config {
  const [along, across] = [scale(spec, 'x', shade), scale(spec, 'y', shade)]
  const describe = ({ datasetIndex, dataIndex }: { datasetIndex: number; dataIndex: number }) => {
    const series = spec.series[datasetIndex]
    return describePoint(spec, series, drawnPoints(spec, series)[dataIndex]).split('\n')
  }
  return {
    type: spec.series.some(({ mark }) => mark === 'bar') ? 'bar' : 'line',
    data: {
      labels: spec.x.categories?.map((_, index) => String(index)),
      datasets: [
        ...spec.series.map((series, index) => dataset(spec, series, index, shade)),
        ...spec.series.flatMap((series) => band(spec, series, shade))
      ]
    },
    options: {
      animation: false,
      maintainAspectRatio: false,
      indexAxis: spec.horizontal ? 'y' : 'x',
      layout: { padding: { top: spec.rules?.length ? 18 : 8, right: 8 } },
      interaction: { mode: 'nearest', axis: 'xy', intersect: spec.series.every(({ mark }) => mark === 'bar') },
      scales: spec.horizontal ? { x: across, y: along } : { x: along, y: across },
      plugins: {
        tooltip: {
          displayColors: false,
          filter: ({ datasetIndex }, index, all) =>
            datasetIndex < spec.series.length &&
            !all.slice(index + 1).some((later) => later.datasetIndex < spec.series.length),
          callbacks: { title: () => '', label: describe }
        }
      }
    },
    plugins: [rulesPlugin(spec, shade), namesPlugin(spec, shade)]
  }
}
