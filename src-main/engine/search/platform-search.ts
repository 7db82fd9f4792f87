import { clamp, sumBy } from '@shared/basics/maths'
import { layoutName } from '@shared/project/layouts'
import type { Project } from '@shared/project/project'
import type { Scenario } from '@shared/project/scenario'
import type { Design } from '@shared/results/explore'
import type { Figures } from '@shared/results/figures'
import type { ScenarioResult } from '@shared/results/plan'
import { tracedRequests } from '../workload/excerpt'
import { branchesOf, type Branch, type Scope } from './candidates'
import { EstimateErrors, kinsOf } from './errors'
import { byCost, byDistance } from './frontier'
import { isDue, NEAR_WINDOW, type Candidate, type Screening, type ScreenOrder } from './screen'
import type { TrialOrder, TrialOutcome } from './trial'

/** Where the search's work is done. Calls made together may run side by side. */
export interface SearchWorkers {
  screen(project: Project, order: ScreenOrder): Promise<Screening>
  trial(project: Project, order: TrialOrder): Promise<TrialOutcome>
  figures(project: Project, scenario: Scenario): Promise<Figures>
  simulate(project: Project, scenario: Scenario): Promise<ScenarioResult>
}

// Work goes out in rounds of fixed size, so that the answer does not depend on the number of workers.
const BRANCHES_A_TASK = 8
const TASKS_A_ROUND = 8
const TRIALS_A_ROUND = 4
const RUNNERS_UP = 4
const NEAR_MISSES = 4

/** How many simulations a search may run before it gives its best so far, and how many runners-up it confirms. */
const allowedTrials = (project: Project): number => clamp(1e8 / tracedRequests(project), 32, 240)
const allowedRunnersUp = (project: Project): number => clamp(Math.floor(1e7 / tracedRequests(project)), 1, RUNNERS_UP)

/** The cheapest design of one platform that meets the targets in simulation. */
export class PlatformSearch {
  best: Design | null = null
  cutShort = false
  /** For a long trace: what the best design costs on its excerpt. */
  bestOnExcerpt: number | undefined
  screened = 0
  simulations = 0
  private readonly toBeat: number
  private ruledOut = 0
  private waiting: Branch[]
  private readonly candidates: Candidate[] = []
  private readonly seen = new Set<string>()
  /** Null for one that was tried and cannot win. */
  private readonly tried = new Map<string, Design | null>()
  private readonly errors: EstimateErrors

  constructor(
    private readonly project: Project,
    readonly scope: Scope,
    private readonly exhaustive: boolean,
    private readonly workers: SearchWorkers,
    private readonly onRound: () => void,
    /** Only a design that beats this search's best is of interest. */
    rival?: PlatformSearch
  ) {
    this.toBeat = rival?.ceiling ?? Infinity
    this.bestOnExcerpt = rival?.bestOnExcerpt
    this.waiting = branchesOf(project, scope)
    this.errors = new EstimateErrors(project.targets.maxP99Seconds)
  }

  get pruned(): number {
    return this.ruledOut + sumBy(this.waiting, ({ count }) => count)
  }

  private get ceiling(): number {
    return this.best?.figures.totalCost ?? this.toBeat
  }

  /** Every design that is still standing, with its simulated figures where it has them, cheapest first. */
  known(): Design[] {
    return this.candidates
      .flatMap(({ scenario, figures }) => {
        const tried = this.tried.get(scenario.id)
        return tried === null && figures.meetsTargets && figures.totalCost < this.ceiling
          ? []
          : [tried ?? { scenario, figures }]
      })
      .sort(byCost)
  }

  async run(): Promise<void> {
    const allowed = this.exhaustive ? Infinity : allowedTrials(this.project)
    for (;;) {
      if (await this.screenForBest(this.simulations < allowed)) continue
      const orders = this.nextOrders(this.simulations >= allowed)
      if (orders.length === 0) return void (this.cutShort ||= this.open(true).length > 0)
      await this.runTrials(orders)
    }
  }

  private untriedMeeting(): Candidate[] {
    return this.candidates
      .filter(
        (each) => each.figures.meetsTargets && !this.tried.has(each.scenario.id) && !this.errors.isLikeOneTooSlow(each)
      )
      .sort(byCost)
  }

  /** Screens the next branches that could hold a better design than any that is known or hoped for. False if there are none. */
  private async screenForBest(mayHope: boolean): Promise<boolean> {
    const cost = this.best
      ? this.ceiling
      : Math.min(this.toBeat, this.untriedMeeting()[0]?.figures.totalCost ?? Infinity)
    if (cost < Infinity) return this.screenRound({ cost, widely: false, withTimers: true })

    // Nothing is known to meet the targets. Plain designs are the quickest to tell, and timers make no design faster.
    const { errors, candidates } = this
    const hope = this.open()[0]?.hope ?? Infinity
    if (hope === Infinity && !mayHope) return false
    const awake = { cost: hope, widely: false, withTimers: false }
    if ((await this.screenRound(awake, 'plain')) || (await this.screenRound(awake))) return true
    const isAnyQuick = candidates.some((each) => !errors.isLikeOneTooSlow(each) && errors.leastCost(each) < Infinity)
    return hope === Infinity && isAnyQuick && this.screenRound({ ...awake, withTimers: true })
  }

  /** Screens what cannot win, but may belong on the frontier of a winner that costs this much. */
  async screenForFrontier(cost: number): Promise<void> {
    while (await this.screenRound({ cost, widely: true, withTimers: true }));
  }

  private async screenRound(reach: Pick<ScreenOrder, 'cost' | 'widely' | 'withTimers'>, only?: Branch['kind']) {
    const order = { scope: this.scope, exhaustive: this.exhaustive, ...reach }
    const round = this.waiting
      .filter((branch) => isDue(branch, order) && branch.kind === (only ?? branch.kind))
      .slice(0, BRANCHES_A_TASK * TASKS_A_ROUND)
    if (round.length === 0) return false
    const taken = new Set(round)
    this.waiting = this.waiting.filter((branch) => !taken.has(branch))
    const tasks = Array.from({ length: Math.ceil(round.length / BRANCHES_A_TASK) }, (_, i) =>
      this.workers.screen(this.project, {
        ...order,
        branches: round.slice(i * BRANCHES_A_TASK, (i + 1) * BRANCHES_A_TASK)
      })
    )
    for (const { candidates, screened, pruned, left } of await Promise.all(tasks)) {
      this.screened += screened
      this.ruledOut += pruned
      this.waiting.push(...left)
      for (const candidate of candidates) {
        const { scenario, figures } = candidate
        // Of designs that come to the same, the first is the simplest.
        const key = `${hardwareOf(scenario)} ${scenario.platform.recordBytes} ${figures.totalCost.toPrecision(6)} ${figures.p99ResponseSeconds?.toPrecision(2)} ${figures.nines?.toFixed(2)}`
        if (!this.seen.has(key)) this.candidates.push(candidate)
        this.seen.add(key)
      }
    }
    this.waiting.sort((a, b) => a.leastCost - b.leastCost)
    this.onRound()
    return true
  }

  /** The candidates that might still win, with the least that each may cost. */
  private open(withDoubtful = false) {
    const { errors, exhaustive } = this
    return this.candidates
      .filter((candidate) => !this.tried.has(candidate.scenario.id) && (exhaustive || errors.mayMeet(candidate)))
      .filter((candidate) => exhaustive || withDoubtful || !errors.isLikeOneTooSlow(candidate))
      .map((candidate) => ({
        candidate,
        hope: exhaustive ? errors.leastBaseCost(candidate) : errors.leastCost(candidate)
      }))
      .filter(({ hope }) => hope < this.ceiling)
      .sort((a, b) => a.hope - b.hope || byCost(a.candidate, b.candidate))
  }

  /** What to simulate next: the best by estimate until one holds, and then whatever might still beat that. */
  private nextOrders(isSpent: boolean): TrialOrder[] {
    const { errors, exhaustive } = this
    const ceiling = this.ceiling < Infinity ? this.ceiling : null
    const ceilingOnExcerpt = exhaustive ? undefined : this.bestOnExcerpt
    const seeds =
      this.simulations === 0 ? this.untriedMeeting().filter(({ figures }) => figures.totalCost < this.ceiling) : []
    if (seeds.length > 0)
      return seeds.slice(0, 2).map(({ scenario }) => ({ scenario, ceiling, ceilingOnExcerpt, probe: null }))

    const open = this.open()
    this.cutShort = isSpent && (open.length > 0 || (!this.best && this.toBeat === Infinity && this.waiting.length > 0))
    if (isSpent) return this.lastResort()
    const orders: TrialOrder[] = []
    const probed = new Set<string>()
    for (const { candidate } of open) {
      const { scenario, figures, ladder } = candidate
      const unknown = exhaustive ? [] : errors.unknownKins(candidate)
      // Until one holds, one design of a kin at a time may speak for the rest.
      const kins = this.best || exhaustive ? unknown : [...unknown, kinsOf(scenario).queueing]
      if (kins.some((kin) => probed.has(kin))) continue
      for (const kin of kins) probed.add(kin)
      // The size at which it matters: the largest that could still win.
      const { latencyLoad } = ladder.filter(({ cost }) => cost < this.ceiling).at(-1) ?? ladder[0]
      const isDoubtful = exhaustive || figures.targets.some(({ target, met }) => !met && target !== 'maxP99Seconds')
      const probe = unknown.length > 0 || isDoubtful ? { latencyLoad, alone: unknown.length > 0 } : null
      if (orders.push({ scenario, ceiling, ceilingOnExcerpt, probe }) === (exhaustive ? 8 : 1) * TRIALS_A_ROUND) break
    }
    return orders
  }

  /** With the allowance spent and nothing found, a few more runs go to the designs with the most room in their p99. */
  private lastResort(): TrialOrder[] {
    if (this.best || this.toBeat < Infinity || this.simulations >= allowedTrials(this.project) + 2 * TRIALS_A_ROUND)
      return []
    const p99Of = ({ figures }: Candidate) => figures.p99ResponseSeconds ?? 0
    return this.untriedMeeting()
      .sort((a, b) => p99Of(a) - p99Of(b))
      .slice(0, TRIALS_A_ROUND)
      .map(({ scenario }) => ({ scenario, ceiling: null, probe: null }))
  }

  private async runTrials(orders: TrialOrder[]): Promise<void> {
    const outcomes = await Promise.all(orders.map((order) => this.workers.trial(this.project, order)))
    outcomes.forEach(({ figures, observations, costOnExcerpt }, i) => {
      const { scenario, probe, ceiling } = orders[i]
      this.simulations++
      for (const observation of observations) this.errors.learn(scenario, observation)
      if (probe?.alone && observations.length > 0) return
      // Under a ceiling, the estimates of a described workload already tell how near a miss was.
      const candidate =
        !figures &&
        !probe &&
        costOnExcerpt === undefined &&
        (ceiling === null || this.project.workload.kind === 'trace') &&
        this.candidates.find((each) => each.scenario === scenario)
      if (candidate) this.errors.learnTooSlow(candidate)
      const design = figures && { scenario, figures }
      this.tried.set(scenario.id, design)
      if (!design?.figures.meetsTargets) return
      if (this.best ? byCost(design, this.best) >= 0 : design.figures.totalCost >= this.toBeat) return
      this.best = design
      this.bestOnExcerpt = costOnExcerpt
    })
    this.onRound()
  }

  /** The cheapest designs that meet the targets, each with another drive or layout than the best and each other. */
  runnersUp(simulatedOnly = true): Design[] {
    const taken = new Set(this.best ? [hardwareOf(this.best.scenario)] : [])
    return this.known()
      .filter(({ figures }) => figures.meetsTargets && (!simulatedOnly || figures.basis === 'simulation'))
      .filter(
        ({ scenario }) =>
          taken.size <= RUNNERS_UP && !taken.has(hardwareOf(scenario)) && taken.add(hardwareOf(scenario))
      )
  }

  async confirmRunnersUp(): Promise<void> {
    const estimated = this.runnersUp(false)
      .slice(0, allowedRunnersUp(this.project))
      .filter(({ figures }) => figures.basis === 'estimate')
    await this.runTrials(
      estimated.map(({ scenario, figures }) => ({ scenario, ceiling: NEAR_WINDOW * figures.totalCost, probe: null }))
    )
  }

  /** Where nothing meets the targets: the design that misses the fewest, by the least. */
  async nearest(): Promise<Design | null> {
    const untried = this.candidates
      .filter(({ scenario }) => !this.tried.get(scenario.id))
      .sort(byDistance)
      .slice(0, NEAR_MISSES)
    const runs = await Promise.all(untried.map(({ scenario }) => this.workers.figures(this.project, scenario)))
    untried.forEach(({ scenario }, i) => this.tried.set(scenario.id, { scenario, figures: runs[i] }))
    this.simulations += runs.length
    return [...this.tried.values()].filter((design) => design !== null).sort(byDistance)[0] ?? null
  }
}

const hardwareOf = ({ driveId, layout, platform }: Scenario) =>
  `${driveId} ${layoutName(layout)} ${platform.draidChildren}`
