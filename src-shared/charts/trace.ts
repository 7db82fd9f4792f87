import { sum } from '../basics/maths'
import { formatBytes, formatNumber, formatPercent, formatQuantity, formatSeconds } from '../quantities/format'
import type { TraceSummary } from '../project/trace'
import { bars, categoryAxis, indexed, line } from './build'
import type { ChartSpec, Point } from './spec'

function rateChart({ rate, durationSeconds }: TraceSummary): ChartSpec {
  const { binSeconds } = rate
  // The trace ends part of the way through its last bin, which would look like a fall in the rate, unless it is a peak.
  const last = rate.reads.length - 1
  const both = (bin: number) => (rate.reads[bin] ?? 0) + (rate.writes[bin] ?? 0)
  const cutShort = (last + 1) * binSeconds > (durationSeconds ?? 0) && both(last) < both(last - 1)
  const [reads, writes] = [rate.reads, rate.writes].map((counts) => (cutShort ? counts.slice(0, last) : counts))

  const rates = (counts: number[]) =>
    binSeconds > 0 ? counts.map((count, bin) => ({ x: bin * binSeconds, y: count / binSeconds })) : []
  const peak = Math.max(0, ...reads.map((_, bin) => both(bin))) / binSeconds
  return {
    title: 'Request rate over time',
    caption: Number.isFinite(peak)
      ? `The busiest ${formatSeconds(binSeconds)} averages ${formatQuantity(peak, 'perSecond')}.`
      : 'The trace has no times.',
    x: { label: 'Time from the first request', unit: 'seconds' },
    y: { label: 'Requests', unit: 'perSecond' },
    series: [line('Reads', 'reads', rates(reads)), line('Writes', 'writes', rates(writes))].filter(({ points }) =>
      points.some(({ y }) => y > 0)
    )
  }
}

function popularityChart({ classes, zipf, addressing }: TraceSummary): ChartSpec {
  let before = 0
  const points = classes.flatMap(({ objects, reads, writes }): Point[] => {
    const rank = Math.sqrt((before + 1) * (before + objects))
    before += objects
    return objects > 0 && reads + writes > 0 ? [{ x: rank, y: (reads + writes) / objects }] : []
  })
  const series: ChartSpec['series'] = [{ label: 'In the trace', colour: 'primary', mark: 'dot', points }]
  if (zipf && points.length > 1) {
    // The summary keeps the slope alone; a least-squares line of that slope passes through the points' centre.
    const level = Math.exp(sum(points.map(({ x, y }) => Math.log(y) + zipf.exponent * Math.log(x))) / points.length)
    const fitted = [points[0], points[points.length - 1]].map(({ x }) => ({ x, y: level * x ** -zipf.exponent }))
    series.push(line('Zipf fit', 'secondary', fitted, true))
  }
  const noun = { objects: 'Object', blocks: 'Extent', devices: 'Device' }[addressing]
  return {
    title: 'Popularity skew',
    caption: zipf
      ? `The Zipf exponent is ${formatNumber(zipf.exponent)}, with R² = ${formatNumber(zipf.rSquared, 2)}; the higher it is, the more data can sleep.`
      : 'The trace names too few objects for a Zipf fit.',
    x: { label: `${noun} rank, hottest first`, unit: 'count', log: true },
    y: { label: 'Requests', unit: 'number', log: true },
    series
  }
}

function binaryBytes(bytes: number): string {
  const power = Math.log2(bytes)
  if (!Number.isInteger(power) || power < 10) return formatBytes(bytes)
  const step = Math.min(5, Math.floor(power / 10))
  return `${bytes / 1024 ** step} ${'KMGTP'[step - 1]}iB`
}

function sizesChart({ sizes, reads, writes, bytes }: TraceSummary): ChartSpec {
  const used = sizes.flatMap(({ count }, index) => (count > 0 ? [index] : []))
  const bins = sizes.slice(used[0], (used.at(-1) ?? -1) + 1)
  const shares = (values: number[]) => indexed(values.map((value) => value / (sum(values) || 1)))
  return {
    title: 'Request sizes',
    caption: `The mean request moves ${formatBytes(bytes / (reads + writes))}.`,
    x: categoryAxis(
      'Request size, up to',
      bins.map(({ upTo }) => binaryBytes(upTo))
    ),
    y: { label: 'Share', unit: 'fraction' },
    series: [
      bars('Of requests', 'primary', shares(bins.map(({ count }) => count))),
      bars('Of bytes', 'muted', shares(bins.map(({ total }) => total)))
    ]
  }
}

function mixChart({ reads, writes, classes }: TraceSummary): ChartSpec {
  const [readBytes, writeBytes] = [sum(classes.map((c) => c.readBytes)), sum(classes.map((c) => c.writeBytes))]
  const share = (part: number, other: number) => part / (part + other || 1)
  return {
    title: 'Reads and writes',
    caption: `Writes are ${formatPercent(share(writes, reads))} of the requests and ${formatPercent(share(writeBytes, readBytes))} of the bytes.`,
    x: categoryAxis('', ['Requests', 'Bytes']),
    y: { label: 'Share', unit: 'fraction' },
    series: [
      bars('Reads', 'reads', indexed([share(reads, writes), share(readBytes, writeBytes)])),
      bars('Writes', 'writes', indexed([share(writes, reads), share(writeBytes, readBytes)]))
    ],
    stacked: true,
    horizontal: true
  }
}

/** `points` give the share of all time that lies in gaps longer than `x`. */
export function idleChart(points: Point[], breakEvenSeconds: number | null, caption: string): ChartSpec {
  return {
    title: 'Idle gaps against the break-even time',
    caption,
    x: { label: 'Gap length', unit: 'seconds', log: true },
    y: { label: 'Time in longer gaps', unit: 'fraction' },
    series: [line('Time in longer gaps', 'primary', points)],
    rules: breakEvenSeconds
      ? [{ axis: 'x', value: breakEvenSeconds, label: `Break-even, ${formatSeconds(breakEvenSeconds)}` }]
      : []
  }
}

function gapsChart({ gaps }: TraceSummary, breakEvenSeconds: number | null): ChartSpec {
  const all = sum(gaps.map(({ total }) => total))
  const longer = (seconds: number) => sum(gaps.map((bin) => (bin.total / bin.count > seconds ? bin.total : 0))) / all
  const points =
    all > 0 ? gaps.map(({ upTo }, i) => ({ x: upTo, y: sum(gaps.slice(i + 1).map((b) => b.total)) / all })) : []
  // A bin starts a quarter of a doubling below its upper edge.
  if (points.length) points.unshift({ x: points[0].x / 2 ** 0.25, y: 1 })
  // The shortest gaps hold next to no time, and would fill the axis with a flat line.
  const from = Math.max(0, points.findIndex(({ y }) => y < 0.999) - 2)
  const caption =
    all === 0
      ? 'The trace has no gaps between its requests.'
      : breakEvenSeconds === null
        ? 'This drive gains nothing from standby, so it has no break-even time.'
        : `${formatPercent(longer(breakEvenSeconds))} of the time lies in gaps of the whole trace that repay a spin-down; one group, with a part of the requests, sees longer gaps.`
  return idleChart(points.slice(from), breakEvenSeconds, caption)
}

/** Idle gaps are drawn only where disks can `rest`. */
export function traceCharts(summary: TraceSummary, breakEvenSeconds: number | null, rest = true): ChartSpec[] {
  return [
    rateChart(summary),
    ...(rest ? [gapsChart(summary, breakEvenSeconds)] : []),
    popularityChart(summary),
    sizesChart(summary),
    mixChart(summary)
  ]
}
