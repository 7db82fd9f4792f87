import { DAY } from '@shared/quantities/units'
import { askTimeUnit } from '../questions'

/** Times outside this range are wild. It is in the seconds of the file. */
export interface TimeWindow {
  from: number
  to: number
}

const MOST_DAYS = 100_000
/** More than this share of a trace is no accident. */
const MOST_WILD = 0.1

/** Counts requests by day, to find the few that lie far from all the others. */
export class Calendar {
  /** A stray is a request that is over a day ahead of both its neighbours in the file, or behind both. */
  private readonly days = new Map<number, { count: number; strays: number }>()
  private total = 0

  /** Takes times in file order, counted from `origin`. */
  add(times: Float64Array, count: number, origin: number): void {
    this.total += count
    for (let i = 0; i < count;) {
      const day = Math.floor(times[i] / DAY)
      const [from, to, first] = [day * DAY, (day + 1) * DAY, i]
      do i++
      while (i < count && times[i] >= from && times[i] < to)
      const before = first > 0 ? times[first] - times[first - 1] : Infinity
      const after = i < count ? times[first] - times[i] : -Infinity
      const entry = this.days.get(origin + from) ?? { count: 0, strays: 0 }
      entry.count += i - first
      if (i - first === 1 && (Math.min(before, after) > DAY || Math.max(before, after) < -DAY)) entry.strays++
      this.days.set(origin + from, entry)
    }
    if (this.days.size > MOST_DAYS) throw askTimeUnit('The times are spread over centuries.')
  }

  /** Grows a range from the median day, over every gap that is not out of all proportion. */
  judge(): { window: TimeWindow; outside: number; wild: boolean } {
    const days = [...this.days].map(([start, entry]) => ({ start, ...entry })).sort((a, b) => a.start - b.start)
    let seen = 0
    let low = days.findIndex(({ count }) => (seen += count) >= this.total / 2)
    let high = low
    const reaches = (from: number, to: number) => {
      if (!days[to]) return false
      const span = days[high].start - days[low].start + DAY
      const least = days[to].strays === days[to].count ? 0 : 366 * DAY
      return Math.abs(days[to].start - days[from].start) <= Math.max(least, Math.min(10 * span, 3660 * DAY))
    }
    for (;;) {
      if (reaches(low, low - 1)) low--
      else if (reaches(high, high + 1)) high++
      else break
    }
    const outside = days.slice(low, high + 1).reduce((rest, { count }) => rest - count, this.total)
    const wild = outside > 0 && this.total >= 3 && outside <= Math.max(1, MOST_WILD * this.total)
    return { window: { from: days[low].start - DAY, to: days[high].start + 2 * DAY }, outside, wild }
  }
}
