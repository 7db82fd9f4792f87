import { OUTPUTS, type OutputId } from '../results/outputs'
import type { ScenarioResult } from '../results/plan'
import { formatOnAxis } from './axis'
import { bars, categoryAxis, indexed, line } from './build'
import { SCENARIO_COLOURS, scenarioColour } from './palette'
import { COST_PART_IDS, COST_PARTS, percentilesDrawn } from './results'
import type { Axis, ChartSpec } from './spec'

export function outputAxis(output: OutputId, currency: string): Axis {
  const { label, unit } = OUTPUTS[output]
  return { label, unit, currency: unit === 'money' ? currency : undefined, nines: output === 'nines' }
}

const scenarioAxis = (results: ScenarioResult[]) =>
  categoryAxis(
    '',
    results.map(({ name }) => name)
  )

function bestOf(results: ScenarioResult[], output: OutputId, currency: string): string {
  const { of, better } = OUTPUTS[output]
  const ranked = indexed(results.map(of)).sort((a, b) => (better === 'lower' ? a.y - b.y : b.y - a.y))
  if (!ranked.length) return 'No scenario has this figure.'
  const value = formatOnAxis(ranked[0].y, outputAxis(output, currency))
  if (ranked.length > 1 && ranked[0].y === ranked[1].y) return `Several scenarios share the best figure, ${value}.`
  return `${better === 'lower' ? 'Lowest' : 'Highest'}: ${results[ranked[0].x].name}, at ${value}.`
}

/** One figure of each scenario. Give the results in the project's order, which decides their colours. */
export function comparisonChart(results: ScenarioResult[], output: OutputId, currency: string): ChartSpec {
  const { label, of } = OUTPUTS[output]
  const points = indexed(results.map(of)).map((point) => ({ ...point, colour: scenarioColour(point.x) }))
  return {
    title: label,
    caption: bestOf(results, output, currency),
    x: scenarioAxis(results),
    y: outputAxis(output, currency),
    series: [bars(label, 'primary', points)],
    horizontal: true
  }
}

export function costComparisonChart(results: ScenarioResult[], currency: string): ChartSpec {
  return {
    title: 'Cost over the service life',
    caption: bestOf(results, 'totalCost', currency),
    x: scenarioAxis(results),
    y: outputAxis('totalCost', currency),
    series: COST_PART_IDS.filter((part) => results.some(({ cost }) => cost.parts[part] > 0)).map((part) =>
      bars(COST_PARTS[part], part, indexed(results.map(({ cost }) => cost.parts[part])))
    ),
    stacked: true,
    horizontal: true
  }
}

export function responseComparisonChart(results: ScenarioResult[]): ChartSpec {
  const shown = results.slice(0, SCENARIO_COLOURS)
  const percentiles = [...new Set(shown.flatMap((result) => percentilesDrawn(result).map((p) => p.percentile)))]
  percentiles.sort((a, b) => a - b)
  const left = results.length > shown.length ? ` The first ${shown.length} scenarios are drawn.` : ''
  return {
    title: 'Response time by percentile',
    caption: `At p99. ${bestOf(results, 'p99ResponseSeconds', '')}${left}`,
    x: categoryAxis(
      'Percentile',
      percentiles.map((percentile) => `p${percentile}`)
    ),
    y: { label: 'Response time', unit: 'seconds', log: true },
    series: shown.map((result, index) => {
      const points = percentilesDrawn(result).map((p) => ({ x: percentiles.indexOf(p.percentile), y: p.seconds }))
      return line(result.name, scenarioColour(index), points, index % 2 === 1)
    })
  }
}
