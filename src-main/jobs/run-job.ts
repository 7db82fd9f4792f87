import { InputError } from '@shared/basics/errors'
import { oncePer } from '@shared/basics/objects'
import { withInput } from '@shared/project/inputs'
import type { JobInput, JobName, JobOutputs } from '@shared/calls/jobs'
import { scenarioById, type Project } from '@shared/project/project'
import type { Scenario } from '@shared/project/scenario'
import type { SearchResult, SweepPoint, SweepResult } from '@shared/results/explore'
import type { SearchWorkers } from '../engine/search/platform-search'
import { search } from '../engine/search/search'
import type { Runner, RunOptions } from './runner'

/** A worker needs one scenario and its drives, which are quicker to send than a project with a whole catalog. */
const reducedTo = (project: Project, scenario: Scenario): Project => ({
  ...project,
  scenarios: [scenario],
  drives: project.drives.filter(({ id }) => id === scenario.driveId || id === scenario.hotTier?.driveId)
})

const jsonOf = oncePer((project: Project) => JSON.stringify(project))

function runSearch(
  runner: Runner,
  input: JobInput<'search'>,
  { signal, onProgress }: RunOptions
): Promise<SearchResult> {
  const workers: SearchWorkers = {
    screen: (project, order) => runner.run('screen', { json: jsonOf(project), order }, { signal }),
    trial: (project, order) =>
      runner.run('trial', { json: jsonOf(project), order }, { signal, topic: order.scenario.id }),
    figures: (project, scenario) =>
      runner.run('figures', { project: reducedTo(project, scenario), scenario }, { signal }),
    simulate: (project, scenario) =>
      runner.run('winner', { json: jsonOf(project), scenario }, { signal, topic: scenario.id })
  }
  return search(input, workers, onProgress)
}

async function runSweep(
  runner: Runner,
  { project, scenarioId, input, values, seeds }: JobInput<'sweep'>,
  { signal, onProgress }: RunOptions
): Promise<SweepResult> {
  const points: (SweepPoint | null)[] = values.map(() => null)
  const soFar = (): SweepResult => ({ input, points: points.filter((point) => point !== null) })
  async function pointAt(value: number): Promise<SweepPoint> {
    try {
      const changed = withInput(project, scenarioId, input, value)
      const scenario = scenarioById(changed, scenarioId)
      const runs = Array.from({ length: seeds }, (_, i) =>
        runner.run(
          'figures',
          { project: { ...reducedTo(changed, scenario), seed: (changed.seed + i) >>> 0 }, scenario },
          { signal }
        )
      )
      return { value, runs: await Promise.all(runs), error: null }
    } catch (error) {
      if (error instanceof InputError) return { value, runs: [], error: error.message }
      throw error
    }
  }
  await Promise.all(
    values.map(async (value, i) => {
      points[i] = await pointAt(value)
      const partial = soFar()
      onProgress?.({ done: partial.points.length / values.length, label: 'Sweeping', partial })
    })
  )
  return soFar()
}

type Spread = {
  [N in 'search' | 'sweep']: (runner: Runner, input: JobInput<N>, options: RunOptions) => Promise<JobOutputs[N]>
}
/** These are spread over the workers. Every other job is the task of the same name. */
const SPREAD: Spread = { search: runSearch, sweep: runSweep }

export function runJob<N extends JobName>(
  runner: Runner,
  name: N,
  input: JobInput<N>,
  options: RunOptions = {}
): Promise<JobOutputs[N]> {
  const job: JobName = name
  const done =
    job === 'search' || job === 'sweep'
      ? SPREAD[job](runner, input as never, options)
      : runner.run(job, input as never, options)
  return done as Promise<JobOutputs[N]>
}
