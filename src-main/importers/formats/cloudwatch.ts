import { nullIfRefused } from '@shared/basics/errors'
import { SURE } from '../format'
import { fromLabel, type Labelled } from '../series/labels'
import { filled, isMultiplier, meaningOf } from '../series/meaning'
import { seriesFormats, type SeriesReader } from '../series/series-formats'
import { judge } from '../series/survey'
import { dateSeconds } from '../table/dates'
import { listAt, objectsIn, readDocument, valueAt } from '../text/json'
import { isJson } from '../text/sample'

const secondsOf = (stamp: unknown) => (typeof stamp === 'number' ? stamp : dateSeconds(String(stamp), 'dmy'))

/** The points come in no order. */
function seriesIn(reply: unknown): (Labelled & { points: number[][] })[] {
  const datapoints = listAt(reply, 'Datapoints')
  const statistic = ['Sum', 'Average', 'Maximum'].find((name) => valueAt(datapoints[0], name) !== undefined)
  const results = statistic
    ? [
        {
          label: valueAt(reply, 'Label'),
          unit: `${valueAt(datapoints[0], 'Unit') ?? ''} ${statistic === 'Sum' ? statistic : ''}`,
          points: datapoints.map((point) => [valueAt(point, 'Timestamp'), valueAt(point, statistic)])
        }
      ]
    : listAt(reply, 'MetricDataResults').map((result) => {
        const values = listAt(result, 'Values')
        return {
          label: valueAt(result, 'Label'),
          unit: '',
          points: listAt(result, 'Timestamps').map((stamp, i) => [stamp, values[i]])
        }
      })
  return results.map(({ label, unit, points }) => {
    const { place, meaning } = fromLabel(String(label ?? ''))
    const sorted = points.map(([stamp, value]) => [secondsOf(stamp), Number(value)]).sort(([a], [b]) => a - b)
    return { place, meaning: filled(meaning, meaningOf(unit)), points: sorted }
  })
}

const reader: SeriesReader = {
  survey(sample, { holds }, kind) {
    const { text } = sample
    if (!isJson(text) || !/"(Datapoints|MetricDataResults)"\s*:\s*\[/.test(text)) return null
    // Of a long reply only the start is at hand, which still names the metric.
    const label = /"Label"\s*:\s*"([^"]*)"/.exec(text)?.[1] ?? ''
    const start = { Label: label, Datapoints: [/"Sum"/.test(text) ? { Sum: 1e6 } : { Average: 1e6 }] }
    const series = (nullIfRefused(() => objectsIn(text)) ?? [start]).flatMap(seriesIn)
    const surveyed = series.map(({ meaning, points }) => ({ meaning, values: points.map(([, value]) => value) }))
    return { ...judge(surveyed, sample, holds, kind), score: SURE.signature }
  },

  async read({ source }, verdict, sink) {
    const seen = new Map<string, number>()
    for (const { place, meaning, points } of objectsIn(await readDocument(source)).flatMap(seriesIn)) {
      const settled = verdict.settle(meaning)
      if (!settled || isMultiplier(settled)) continue
      // A reply does not name its volume, so a metric that comes again is another volume's.
      const key = JSON.stringify([place.name, settled.measure, settled.side])
      const count = (seen.get(key) ?? 0) + 1
      seen.set(key, count)
      const feed = sink.open(
        { host: place.host, name: `${place.name || 'volume'}${count > 1 ? ` (${count})` : ''}` },
        settled
      )
      for (const [time, value] of points) feed.add(time, value, 1)
    }
  }
}

/** The JSON of `aws cloudwatch get-metric-statistics` and `get-metric-data`. */
export const [cloudwatch, cloudwatchCapacity] = seriesFormats(
  reader,
  ['cloudwatch', 'CloudWatch metrics'],
  ['cloudwatch-capacity', 'CloudWatch metrics of capacity']
)
