import { InputError } from '@shared/basics/errors'
import { sumBy } from '@shared/basics/maths'
import type { JobInput, Progress } from '@shared/calls/jobs'
import { driveName } from '@shared/drives/drive-facts'
import { driveById, scenarioById } from '@shared/project/project'
import { formatCount } from '@shared/quantities/format'
import type { ConfirmedDesign, Design, SearchResult } from '@shared/results/explore'
import { layoutLabel } from '../explanation/design-name'
import { asOrdered } from '../planning/ahead'
import { explainSearch } from './explanation'
import { byCost, byDistance, frontierOf, thinned } from './frontier'
import { PlatformSearch, type SearchWorkers } from './platform-search'
import { COST_WINDOW } from './screen'

const FRONTIER_POINTS = 150

/** The cheapest design, among the given drives and platforms, that meets a project's targets in simulation. */
export async function search(
  { project: own, drives, exhaustive, platforms, fixed }: JobInput<'search'>,
  workers: SearchWorkers,
  report?: (progress: Progress<SearchResult>) => void
): Promise<SearchResult> {
  const project = asOrdered({
    ...own,
    scenarios: [scenarioById(own, own.chosenId)],
    drives: [...drives, ...own.drives.filter((drive) => !drives.some(({ id }) => id === drive.id))]
  })
  const kinds = [...new Set(platforms ?? [scenarioById(project, project.chosenId).platform.kind])]
  const driveIds = drives.map(({ id }) => id)
  const searches = kinds.map(
    (platform) =>
      new PlatformSearch(project, { platform, driveIds, fixed, onlyResting: false }, exhaustive, workers, tell)
  )
  let generic: PlatformSearch | null = null
  const total = (count: (each: PlatformSearch) => number) => sumBy(generic ? [...searches, generic] : searches, count)
  const leader = () =>
    searches.filter(({ best }) => best).sort((a, b) => byCost(a.best as Design, b.best as Design))[0] as
      PlatformSearch | undefined

  function named({ scenario, figures }: Design): Design {
    const drive = driveById(project.drives, scenario.driveId)
    const name = `${driveName(drive)}, ${layoutLabel(scenario, scenario.layout, drive)}${scenario.hotTier ? ', two tiers' : ''}`
    return { scenario: { ...scenario, name: name.slice(0, 200) }, figures }
  }

  function result(best: ConfirmedDesign | null, nearest: ConfirmedDesign | null): SearchResult {
    const known = searches.flatMap((each) => each.known()).sort(byCost)
    const meeting = nearest ? [] : known.filter(({ figures }) => figures.meetsTargets)
    const least = best?.result.totalCost ?? meeting[0]?.figures.totalCost ?? 0
    // An estimate below the winner's cost is one that the simulation did not bear out.
    const shown =
      meeting.length > 0
        ? meeting.filter(({ figures }) => figures.totalCost >= least && figures.totalCost <= COST_WINDOW * least)
        : known
    const runnersUp = (best && leader()?.runnersUp()) || []
    return {
      evaluated: total((each) => each.screened + each.pruned),
      pruned: total((each) => each.pruned),
      confirmed: total((each) => each.simulations),
      complete: !searches.some(({ cutShort }) => cutShort),
      best,
      nearest,
      relax: nearest?.result.targets.filter((check) => !check.met) ?? [],
      platforms: searches.map(({ scope, best }) => ({ platform: scope.platform, design: best && named(best) })),
      onGenericGroups: generic?.best ? named(generic.best) : null,
      frontier: thinned(frontierOf(shown), FRONTIER_POINTS).map(named),
      runnersUp: runnersUp.map(named),
      explanation: []
    }
  }

  /** How much work is left is not known, so the share done only approaches 1. */
  function tell(): void {
    const [screened, simulated] = [total((each) => each.screened), total((each) => each.simulations)]
    const label =
      simulated > 0 ? `Simulated ${formatCount(simulated)} designs` : `Estimated ${formatCount(screened)} designs`
    report?.({
      done: 1 - Math.exp(-(screened / 2000 + simulated / 20) / searches.length),
      label,
      partial: result(null, null)
    })
  }

  async function confirm(design: Design): Promise<ConfirmedDesign> {
    const { scenario } = named(design)
    return { scenario, result: await workers.simulate(project, scenario) }
  }

  /** What is shown beside the winner is found while the winner's whole result is worked out. */
  async function withRivals(winner: Design): Promise<ConfirmedDesign> {
    const { totalCost } = winner.figures
    // The papers' placements and spin-down are judged against the winner, even where the planner would not run them.
    // Generic groups lie on one host each, so they cannot survive its loss.
    const scope = { platform: 'generic' as const, driveIds, fixed, onlyResting: true }
    const mayServe = !kinds.includes('generic') && project.targets.survive !== 'host'
    if (mayServe) generic = new PlatformSearch(project, scope, false, workers, tell, leader())
    const [confirmed] = await Promise.all([
      confirm(winner),
      generic?.run(),
      Promise.all(searches.map((each) => each.screenForFrontier(totalCost))).then(() => leader()?.confirmRunnersUp())
    ])
    const best = leader()?.best ?? winner
    return best === winner ? confirmed : confirm(best)
  }

  async function nearest(): Promise<ConfirmedDesign> {
    const designs = await Promise.all(searches.map((each) => each.nearest()))
    const [design] = designs.filter((each) => each !== null).sort(byDistance)
    if (design) return confirm(design)
    throw new InputError(
      'Every design needs more disks than Spindle can plan. Check the data stored and the request rate.'
    )
  }

  await Promise.all(searches.map((each) => each.run()))
  const winner = leader()?.best
  const confirmed = await (winner ? withRivals(winner) : nearest())
  const found = confirmed.result.meetsTargets ? result(confirmed, null) : result(null, confirmed)
  return { ...found, explanation: explainSearch(project, found, exhaustive) }
}
