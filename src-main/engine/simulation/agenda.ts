/** Numbers that fall due at given times, the earliest first: a binary heap. */
export class Agenda {
  private readonly times: number[] = []
  private readonly values: number[] = []

  /** Infinity when nothing is due. */
  get next(): number {
    return this.times.length > 0 ? this.times[0] : Infinity
  }

  add(time: number, value: number): void {
    const { times, values } = this
    let at = times.length
    for (let above = (at - 1) >> 1; at > 0 && times[above] > time; at = above, above = (at - 1) >> 1) {
      times[at] = times[above]
      values[at] = values[above]
    }
    times[at] = time
    values[at] = value
  }

  /** Removes the earliest, and returns its value. */
  take(): number {
    const { times, values } = this
    const first = values[0]
    const last = times.length - 1
    let at = 0
    for (let below = 1; below < last; at = below, below = 2 * at + 1) {
      if (below + 1 < last && times[below + 1] < times[below]) below++
      if (times[below] >= times[last]) break
      times[at] = times[below]
      values[at] = values[below]
    }
    times[at] = times[last]
    values[at] = values[last]
    times.pop()
    values.pop()
    return first
  }
}
