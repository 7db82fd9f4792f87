import { InputError } from '@shared/basics/errors'
import { formatSeconds } from '@shared/quantities/format'
import { sumBy } from '@shared/basics/maths'
import type { Placement, Scenario } from '@shared/project/scenario'
import { secondsPerMove } from '../placement/migration-pace'
import type { ObjectTier } from '../array/design'
import type { DiskArray } from './disk-array'
import { planMoves, type Move } from './migration'
import { Ranking, ServiceTimes } from './ranking'
import type { Router } from './router'
import type { Run } from './run'

const MAX_PHASES = 100_000
const MAX_OBJECT_PHASES = 2e9

/**
 * The clock of PDC and MAID. At the end of each phase it records the utilisation, both as simulated and by the formula
 * of MINT (equations 9 and 16), and for PDC it re-ranks the objects and starts their moves.
 */
export class Phases {
  readonly records: Run['phases'] = []
  /** When `advance` next has something to do. */
  nextEvent: number
  private readonly placement: Placement
  private readonly secondsPerMove: (bytes: number) => number
  private readonly ranking: Ranking
  private start = 0
  private busyBefore = 0
  private moves: Move[] = []
  private nextMove = Infinity
  private migrationSeconds = 0
  /** The objects that MINT takes to be on the cache disks. */
  private readonly cached: Uint8Array
  private readonly moveTimes: ServiceTimes[]
  private readonly copyTimes: ServiceTimes[]

  constructor(
    scenario: Scenario,
    private readonly tiers: ObjectTier[],
    private readonly arrays: DiskArray[],
    private readonly router: Router,
    runSeconds: number
  ) {
    const [main] = tiers
    const placement = (this.placement = scenario.placement)
    this.secondsPerMove = secondsPerMove(main, scenario.maxLoad)
    const { storedBytes, streams } = main.demand
    const phases = runSeconds / placement.phaseSeconds
    if (phases > MAX_PHASES || phases * storedBytes.length > MAX_OBJECT_PHASES)
      throw new InputError(
        `A migration period of ${formatSeconds(placement.phaseSeconds)} is too short for a run of ${formatSeconds(runSeconds)}. Choose a longer one.`
      )
    this.ranking = router.ranking = new Ranking(tiers, router.tierOf)
    this.nextEvent = placement.phaseSeconds
    this.cached = new Uint8Array(storedBytes.length)
    this.moveTimes = [false, true].map((write) => new ServiceTimes(main, storedBytes, write))
    this.copyTimes = [
      new ServiceTimes(main, streams[0].bytes, false),
      new ServiceTimes(tiers[tiers.length - 1], streams[0].bytes, true)
    ]
  }

  /** Takes what the cache disks hold at the start as already copied. */
  startWarm(): void {
    this.fillCache(true)
  }

  advance(time: number): void {
    while (this.nextEvent <= time) {
      const end = this.start + this.placement.phaseSeconds
      if (this.nextMove < end) this.makeMove()
      else this.close(end, true)
      this.nextEvent = Math.min(this.nextMove, this.start + this.placement.phaseSeconds)
    }
  }

  finish(end: number): void {
    this.advance(end * (1 - 1e-12))
    this.close(end, false)
  }

  private makeMove(): void {
    const { object, group } = this.moves.pop() as Move
    const [main] = this.tiers
    this.router.move(this.nextMove, object, group, main.demand.storedBytes[object])
    this.migrationSeconds += sumBy(this.moveTimes, (times) => times.of(object))
    this.nextMove =
      this.moves.length > 0 ? this.nextMove + this.secondsPerMove(main.demand.storedBytes[object]) : Infinity
  }

  private close(end: number, continues: boolean): void {
    const { ranking, router, arrays } = this
    const seconds = end - this.start
    router.flush()
    const busy = sumBy(arrays, (array) =>
      sumBy([...array.writtenBytes.keys()], (disk) => array.disks.busySeconds(disk))
    )
    const active = ranking.requested.length > 0
    if (active) ranking.rank()
    const copySeconds = router.cacheDisks && active ? this.fillCache(false) : 0
    const cacheTier = this.tiers.length - 1
    const serviceSeconds = sumBy(ranking.requested, (object) =>
      ranking.diskSeconds(object, this.cached[object] ? cacheTier : undefined)
    )
    const diskSeconds = seconds * sumBy(arrays, (array) => array.ledger.disks)
    const analytic = (serviceSeconds + copySeconds + this.migrationSeconds) / diskSeconds
    if (seconds > 0) this.records.push({ seconds, analytic, simulated: (busy - this.busyBefore) / diskSeconds })
    if (this.placement.kind === 'pdc' && active && continues) {
      this.moves = planMoves(ranking.standing(router.groupOf, seconds)).reverse()
      this.nextMove = this.moves.length > 0 ? end : Infinity
    }
    ranking.clear()
    ;[this.start, this.busyBefore, this.migrationSeconds] = [end, busy, 0]
  }

  /** MINT's cache holds the most popular objects that fit. Returns the time to copy those that are new to it. */
  private fillCache(warm: boolean): number {
    const { cached, ranking } = this
    const cache = this.tiers[this.tiers.length - 1]
    const { storedBytes } = this.tiers[0].demand
    const { order, reads } = ranking
    let room = cache.usableGroupBytes * cache.groups
    let seconds = 0
    for (let rank = 0; rank < order.length; rank++) {
      const object = order[rank]
      const keep = (warm || cached[object] === 1 || reads[object] > 0) && storedBytes[object] <= room
      if (keep) room -= storedBytes[object]
      if (keep && !cached[object] && !warm) seconds += this.copyTimes[0].of(object) + this.copyTimes[1].of(object)
      cached[object] = keep ? 1 : 0
    }
    return seconds
  }
}
