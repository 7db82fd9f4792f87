import { driveName } from '@shared/drives/drive-facts'
import { InputError } from '@shared/basics/errors'
import { formatCount } from '@shared/quantities/format'
import type { Progress } from '@shared/calls/jobs'
import { layoutName } from '@shared/project/layouts'
import { clamp, max, sumBy } from '@shared/basics/maths'
import type { Drive } from '@shared/project/drive'
import { driveById, type Project } from '@shared/project/project'
import type { Scenario } from '@shared/project/scenario'
import type { ConfirmedDesign, Design, SearchResult } from '@shared/results/explore'
import { figuresSchema, type Figures } from '@shared/results/figures'
import type { ScenarioResult } from '@shared/results/plan'
import { leastCandidatesIn, familiesOf, type Family } from './candidates'
import { explainSearch } from './explanation'
import { byCost, byDistance, frontierOf, thinned } from './frontier'
import { familyKey, isPromising, NEAR_MISSES, p99Leeway, type Screening } from './screen'

/** Where the search's work is done. Calls made together may run side by side. */
export interface SearchWorkers {
  screen(project: Project, families: Family[], exhaustive: boolean): Promise<Screening>
  confirm(project: Project, scenario: Scenario): Promise<Figures>
  simulate(project: Project, scenario: Scenario): Promise<ScenarioResult>
}

// Work goes out in rounds of fixed size, so that the answer does not depend on the number of workers.
const FAMILIES_A_TASK = 12
const TASKS_A_ROUND = 12
const FINALISTS_A_ROUND = 4
/** Designs up to this many times the cheapest cost are of interest for the frontier. */
const COST_WINDOW = 2
/** A simulation may come out this much cheaper than its estimate, so that many designs past the best are tried too. */
const COST_MARGIN = 0.002
const MAX_PAST_BEST = 12
const FRONTIER_POINTS = 150

class Search {
  private readonly waiting: Family[]
  /** Candidates that have not been screened: passed over, or in a family that is still waiting. */
  private pruned: number
  private screened = 0
  private estimates: Design[] = []
  private readonly simulated = new Map<string, Design>()
  /** For each family and placement, the best estimated p99 that the simulation found too slow. */
  private readonly tooSlow = new Map<string, number>()
  /** Estimated p99 ÷ simulated p99, for each design simulated. */
  private readonly overstatements: number[] = []
  private best: Design | null = null
  private cutShort = false

  constructor(
    private readonly project: Project,
    drives: Drive[],
    private readonly exhaustive: boolean,
    private readonly workers: SearchWorkers,
    private readonly report: (progress: Progress<SearchResult>) => void
  ) {
    this.waiting = familiesOf(project, drives)
    this.pruned = sumBy(this.waiting, (family) => leastCandidatesIn(project, family))
  }

  async run(): Promise<SearchResult> {
    const cheapest = () => this.meeting()[0]?.figures.totalCost ?? Infinity
    while (this.waiting.length > 0 && (this.exhaustive || this.waiting[0].leastCost <= COST_WINDOW * cheapest()))
      await this.screenRound()
    await this.confirmFinalists()
    if (this.estimates.length === 0)
      throw new InputError(
        'Every design needs more disks than Spindle can plan. Check the data stored and the request rate.'
      )
    if (this.best) await this.confirmRunnersUp(this.best)
    const nearest = this.best ? null : await this.findNearest()
    const winner = this.best ?? nearest
    this.tell('Working out the recommendation')
    const confirmed = winner && (await this.detail(winner))
    const found = confirmed?.result.meetsTargets ? this.result(confirmed, null) : this.result(null, confirmed)
    return { ...found, explanation: explainSearch(this.project, found, this.cutShort) }
  }

  private meeting(): Design[] {
    return this.estimates.filter(({ figures }) => figures.meetsTargets)
  }

  private async screenRound(): Promise<void> {
    const tasks = Array.from({ length: TASKS_A_ROUND }, () => this.waiting.splice(0, FAMILIES_A_TASK)).filter(
      (some) => some.length > 0
    )
    await Promise.all(
      tasks.map(async (some) => {
        const { screened, pruned, designs } = await this.workers.screen(this.project, some, this.exhaustive)
        this.screened += screened
        this.pruned += pruned - sumBy(some, (family) => leastCandidatesIn(this.project, family))
        this.estimates = this.estimates.concat(designs).sort(byCost)
        this.tell(`Screened ${formatCount(this.screened)} designs`)
      })
    )
  }

  /** Simulates the designs that pass the screening, cheapest first, until none that is left can be cheaper. */
  private async confirmFinalists(): Promise<void> {
    const { kind, trace, traceCopies } = this.project.workload
    const requests = kind === 'trace' && trace ? (trace.summary.reads + trace.summary.writes) * traceCopies : Infinity
    const allowed = requests === Infinity ? 200 : clamp(1e8 / requests, 40, 2000)
    for (
      let pastBest = 0;
      pastBest < MAX_PAST_BEST && this.simulated.size < 1.25 * allowed;
      pastBest += this.best ? FINALISTS_A_ROUND : 0
    ) {
      // With the allowance spent, only designs that promise half the p99 of any tried before are worth a run.
      this.cutShort = this.simulated.size >= allowed
      const finalists = this.nextFinalists()
      const reach =
        finalists.length === FINALISTS_A_ROUND
          ? finalists[finalists.length - 1].figures.totalCost
          : (this.best?.figures.totalCost ?? Infinity)
      if (this.waiting.length > 0 && this.waiting[0].leastCost <= reach) await this.screenRound()
      else if (finalists.length === 0) return
      else await this.confirm(finalists)
      this.tell(`Simulated ${formatCount(this.simulated.size)} finalists`)
    }
  }

  private nextFinalists(): Design[] {
    const ceiling = (this.best?.figures.totalCost ?? Infinity) * (1 + COST_MARGIN)
    let hopeless = this.cutShort ? Math.min(...this.tooSlow.values()) / 2 : Infinity
    const finalists: Design[] = []
    // Once some are simulated, an estimate gets only a little more leeway than any has yet deserved.
    const seen =
      this.overstatements.length >= 2 * FINALISTS_A_ROUND ? Math.max(1, 1.05 * max(this.overstatements)) : Infinity
    const leeway = Math.min(seen, p99Leeway(this.project))
    for (const design of this.estimates) {
      const { scenario, figures } = design
      if (figures.totalCost > ceiling || finalists.length === FINALISTS_A_ROUND) break
      if (!isPromising(figures, leeway)) continue
      const p99 = figures.p99ResponseSeconds ?? 0
      if (this.simulated.has(scenario.id) || p99 >= Math.min(hopeless, this.tooSlow.get(kinOf(scenario)) ?? Infinity))
        continue
      finalists.push(design)
      if (this.cutShort) hopeless = p99 / 2
    }
    return finalists
  }

  private async confirm(finalists: Design[]): Promise<Design[]> {
    const runs = await Promise.all(finalists.map(({ scenario }) => this.workers.confirm(this.project, scenario)))
    return finalists.map(({ scenario, figures: estimate }, i) => {
      const design = { scenario, figures: runs[i] }
      this.simulated.set(scenario.id, design)
      this.overstatements.push((estimate.p99ResponseSeconds ?? 0) / (runs[i].p99ResponseSeconds ?? Infinity) || 0)
      if (runs[i].meetsTargets && (!this.best || byCost(design, this.best) < 0)) this.best = design
      if (runs[i].targets.some(({ target, met }) => target === 'maxP99Seconds' && !met))
        this.tooSlow.set(
          kinOf(scenario),
          Math.min(estimate.p99ResponseSeconds ?? 0, this.tooSlow.get(kinOf(scenario)) ?? Infinity)
        )
      return design
    })
  }

  /** The cheapest designs that meet the targets, each with another drive or layout than the best and each other. */
  private runnersUp(best: Scenario): Design[] {
    const hardware = ({ driveId, layout }: Scenario) => `${driveId} ${layoutName(layout)}`
    const taken = new Set([hardware(best)])
    return this.known()
      .filter(({ figures }) => figures.meetsTargets)
      .filter(
        ({ scenario }) =>
          taken.size <= FINALISTS_A_ROUND && !taken.has(hardware(scenario)) && taken.add(hardware(scenario))
      )
  }

  private async confirmRunnersUp({ scenario }: Design): Promise<void> {
    await this.confirm(this.runnersUp(scenario).filter(({ figures }) => figures.basis === 'estimate'))
  }

  /** Every design kept, with its simulated figures where it has them, cheapest first. */
  private known(): Design[] {
    return this.estimates.map((design) => this.simulated.get(design.scenario.id) ?? design).sort(byCost)
  }

  private async findNearest(): Promise<Design> {
    const untried = this.estimates.filter(({ scenario }) => !this.simulated.has(scenario.id))
    // Those that pass by estimate and are still untried are like one that has failed.
    const missing = untried.filter(({ figures }) => !figures.meetsTargets)
    await this.confirm((missing.length > 0 ? missing : untried).sort(byDistance).slice(0, NEAR_MISSES))
    return [...this.simulated.values()].sort(byDistance)[0]
  }

  private named({ scenario, figures }: Design): Design {
    const name = `${driveName(driveById(this.project.drives, scenario.driveId))}, ${layoutName(scenario.layout)}${scenario.hotTier ? ', two tiers' : ''}`
    return { scenario: { ...scenario, name: name.slice(0, 200) }, figures }
  }

  private async detail(design: Design): Promise<ConfirmedDesign> {
    const { scenario } = this.named(design)
    const result = await this.workers.simulate(this.project, scenario)
    this.simulated.set(scenario.id, { scenario, figures: figuresSchema.parse(result) })
    return { scenario, result }
  }

  private result(best: ConfirmedDesign | null, nearest: ConfirmedDesign | null): SearchResult {
    const known = this.known()
    const meeting = nearest ? [] : known.filter(({ figures }) => figures.meetsTargets)
    const least = best?.result.totalCost ?? meeting[0]?.figures.totalCost ?? 0
    // An estimate below the winner's cost is one that the simulation did not bear out.
    const shown =
      meeting.length > 0
        ? meeting.filter(({ figures }) => figures.totalCost >= least && figures.totalCost <= COST_WINDOW * least)
        : known
    const runnersUp = best ? this.runnersUp(best.scenario).filter(({ figures }) => figures.basis === 'simulation') : []
    return {
      evaluated: this.screened + this.pruned,
      pruned: this.pruned,
      confirmed: this.simulated.size,
      best,
      nearest,
      relax: nearest?.result.targets.filter((check) => !check.met) ?? [],
      frontier: thinned(frontierOf(shown), FRONTIER_POINTS).map((design) => this.named(design)),
      runnersUp: runnersUp.map((design) => this.named(design)),
      explanation: []
    }
  }

  /** How much work is left is not known, so the share done only approaches 1. */
  private tell(label: string): void {
    const done = 1 - Math.exp((-3 * this.screened) / (this.screened + this.pruned) - this.simulated.size / 10)
    this.report({ done, label, partial: this.result(null, null) })
  }
}

const kinOf = (scenario: Scenario): string => `${familyKey(scenario)} ${scenario.placement.kind}`

/** The cheapest design, among the given drives, that meets a project's targets in simulation. */
export function search(
  project: Project,
  drives: Drive[],
  exhaustive: boolean,
  workers: SearchWorkers,
  report: (progress: Progress<SearchResult>) => void
): Promise<SearchResult> {
  const others = project.drives.filter((own) => !drives.some(({ id }) => id === own.id))
  return new Search({ ...project, drives: [...drives, ...others] }, drives, exhaustive, workers, report).run()
}
