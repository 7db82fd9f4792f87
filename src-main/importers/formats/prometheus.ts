import { SURE } from '../format'
import { fromLabels, type Labelled } from '../series/labels'
import { isMultiplier } from '../series/meaning'
import { seriesFormats, type SeriesReader } from '../series/series-formats'
import type { Feed } from '../series/sink'
import { judge, type Surveyed } from '../series/survey'
import { JsonScanner } from '../text/json-tokens'
import { isJson } from '../text/sample'

/** Each series is {"metric": {labels}, "values": [[time, "value"], …]}. */
function scanner(open: (series: Labelled) => Feed | null): JsonScanner {
  let [part, partDepth, time] = ['', 0, NaN]
  let words: string[] = []
  let feed: Feed | null = null
  return new JsonScanner({
    text(text, depth, line) {
      if (part === 'values' && depth === partDepth + 2) {
        if (Number.isNaN(time)) time = Number(text)
        else if (text !== 'NaN') feed?.add(time, Number(text), line)
      } else if (part === 'metric' && depth > partDepth)
        words.push(Buffer.from(text.slice(0, 300), 'latin1').toString())
      else if (text === 'metric') [part, partDepth, words] = [text, depth, []]
      else if (text === 'values') {
        const labels = words.flatMap((key, i): [string, string][] => (i % 2 ? [] : [[key, words[i + 1] ?? '']]))
        feed = open(fromLabels(labels.find(([key]) => key === '__name__')?.[1] ?? '', labels))
        ;[part, partDepth] = [text, depth]
      }
    },
    close(depth) {
      time = NaN
      if (depth <= partDepth + 1) part = ''
    }
  })
}

const reader: SeriesReader = {
  survey(sample, { holds }, kind) {
    const { text } = sample
    if (!isJson(text) || !/"metric"\s*:\s*\{/.test(text) || !/"values"\s*:\s*\[\s*\[/.test(text)) return null
    const series: Surveyed[] = []
    scanner(({ meaning }) => {
      const values: number[] = []
      series.push({ meaning, values })
      return { add: (_, value) => void values.push(value) }
    }).push(Buffer.from(text))
    return { ...judge(series, sample, holds, kind), score: SURE.signature }
  },

  read: ({ source }, verdict, sink) =>
    scanner(({ place, meaning }) => {
      const settled = verdict.settle(meaning)
      return settled && !isMultiplier(settled) ? sink.open(place, settled) : null
    }).read(source)
}

/** The reply to a Prometheus range query, /api/v1/query_range, or its list of results alone. */
export const [prometheus, prometheusCapacity] = seriesFormats(
  reader,
  ['prometheus', 'Prometheus range query'],
  ['prometheus-capacity', 'Prometheus range query of capacity']
)
