import { InputError } from '@shared/basics/errors'
import { sumBy } from '@shared/basics/maths'
import type { ImportOptions } from '@shared/project/trace'
import { formatBytes } from '@shared/quantities/format'
import type { Pool, Pools, Space } from '@shared/workload/inspection'
import type { Journal } from '../journal'
import { askListedTwice, quote } from '../questions'
import { chooseMembers, noteMembers } from '../series/members'
import { checkSeriesCount } from '../series/sink'

const FIGURES = ['rawBytes', 'rawUsedBytes', 'storedBytes', 'usableBytes', 'disks'] as const
const NOTHING: Space = { rawBytes: null, rawUsedBytes: null, storedBytes: null, usableBytes: null, disks: null }

/** Without those that could not be read. */
const sound = (figures: Partial<Space>): Partial<Space> =>
  Object.fromEntries(Object.entries(figures).filter(([, value]) => value !== null && value >= 0 && value < 1e21))

/** Adds up pools, with raw, used and stored space kept apart. */
export class PoolTally {
  platform: Pools['platform'] = null
  private readonly pools: { pool: Pool; reason: string | null }[] = []
  private readonly latest = new Map<string, Pool>()
  /** Figures of a whole cluster, whose pools share its disks. */
  private whole: Partial<Space> = {}

  constructor(
    private readonly journal: Journal,
    private readonly options: ImportOptions
  ) {}

  /** A second listing of a pool fills in what the first left out. */
  add(name: string, figures: Partial<Space>, reason: string | null = null): Pool {
    const given = sound(figures)
    let pool = this.latest.get(name)
    const repeats = pool && FIGURES.some((figure) => pool?.[figure] !== null && figure in given)
    if (repeats && !this.options.repeats && !reason) throw askListedTwice(quote(name))
    if (pool && repeats && this.options.repeats !== 'together')
      return Object.assign(pool, given, 'rawBytes' in given && { groups: [], disks: given.disks ?? null })
    if (!pool || repeats) {
      const twins = repeats ? this.pools.filter((other) => other.pool.name.replace(/ \(\d+\)$/, '') === name).length : 0
      pool = { name: name.slice(0, 200) + (twins ? ` (${twins + 1})` : ''), ...NOTHING, groups: [] }
      this.latest.set(name, pool)
      checkSeriesCount(this.pools.push({ pool, reason }))
    }
    return Object.assign(pool, given)
  }

  setWhole(figures: Partial<Space>): void {
    const given = sound(figures)
    const repeats = given.rawBytes !== undefined && this.whole.rawBytes !== undefined
    if (repeats && !this.options.repeats) throw askListedTwice('The cluster')
    for (const figure of FIGURES)
      if (figure in given)
        this.whole[figure] =
          (given[figure] ?? 0) + (this.options.repeats === 'together' ? (this.whole[figure] ?? 0) : 0)
  }

  result(): Pools {
    const wanted = this.options.devices
    const listed = this.pools.filter(({ pool }) => FIGURES.some((figure) => pool[figure] !== null))
    if (listed.length === 0 && this.whole.rawBytes === undefined) throw this.journal.nothingFound('pools or volumes')
    this.journal.refuseIfMostlyLost(listed.length)
    const places = listed.map(({ pool }) => ({ host: '', name: pool.name }))
    const members = chooseMembers(
      places,
      listed.map(({ reason }) => reason),
      wanted
    ).map((member, i) => {
      const { storedBytes, rawBytes } = listed[i].pool
      return {
        ...member,
        figure: storedBytes === null ? `${formatBytes(rawBytes)} raw` : `${formatBytes(storedBytes)} stored`
      }
    })
    if (members.length > 0) noteMembers(members, wanted, this.journal)
    const pools = listed.filter((_, i) => members[i].counted).map(({ pool }) => pool)
    const totals = { ...NOTHING }
    for (const figure of FIGURES) {
      const having = pools.filter((pool) => pool[figure] !== null)
      const total = this.whole[figure] ?? (having.length > 0 ? sumBy(having, (pool) => pool[figure] ?? 0) : null)
      totals[figure] = total === null ? null : Math.round(total)
    }
    if ((totals.storedBytes ?? 0) > 1e20)
      throw new InputError(`It comes to ${formatBytes(totals.storedBytes)}, which cannot be right. Check its units.`)
    return { ...totals, platform: this.platform, pools, members }
  }
}
