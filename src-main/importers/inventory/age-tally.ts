import { max, sumBy } from '@shared/basics/maths'
import type { Ages } from '@shared/project/measured'
import { DAY, YEAR } from '@shared/quantities/units'

const AGES = [DAY, 7 * DAY, 30 * DAY, 90 * DAY, YEAR / 2, YEAR, 2 * YEAR, 3 * YEAR, 5 * YEAR, 10 * YEAR]

/** The bytes of a listing by the day on which they were last used. */
export class AgeTally {
  basis: Ages['basis'] = 'dated'
  /** Set where the files without a time are not a fair sample of all. */
  spoiled = false
  private readonly byDay = new Map<number, number>()
  private dated = 0
  private readonly tomorrow = Date.now() / 1000 + DAY

  /** A time in the future is a wrong clock's, and one before 1970 is as old as any. */
  add(seconds: number, bytes: number): void {
    if (!(seconds <= this.tomorrow)) return
    const day = Math.floor(Math.max(0, seconds) / DAY)
    this.byDay.set(day, (this.byDay.get(day) ?? 0) + bytes)
    this.dated += bytes
  }

  /** Null unless most of the data has a time. */
  result(storedBytes: number): Ages | null {
    if (this.spoiled || !(this.dated > storedBytes / 2)) return null
    const days = [...this.byDay]
    const newest = max(days.map(([day]) => day)) * DAY
    const older = AGES.map((seconds) => {
      const bytes = sumBy(days, ([day, size]) => (newest - day * DAY >= seconds ? size : 0))
      return { seconds, share: Math.min(1, bytes / this.dated) }
    })
    return { basis: this.basis, newest, older }
  }
}
