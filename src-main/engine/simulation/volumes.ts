/** However short the timer, a volume is not touched more often than this. */
const LEAST_SECONDS = 1

/** The longest that a busy volume goes between two touches of all its disks. */
export const touchSeconds = (quietSeconds: number): number => Math.max(LEAST_SECONDS, quietSeconds / 2)

/**
 * Pools or volumes that rest as one: a request to any disk restarts the timers of all. Touching every disk for every
 * request would be slow, so they are touched only before a timer could fire, and at the last request before a gap.
 */
export class Volumes {
  private readonly touchedAt: Float64Array
  private readonly usedAt: Float64Array
  private readonly seconds: number

  constructor(
    disks: number,
    private readonly size: number,
    quietSeconds: number,
    private readonly touch: (time: number, fromDisk: number, toDisk: number) => void
  ) {
    this.touchedAt = new Float64Array(disks / size)
    this.usedAt = new Float64Array(disks / size)
    this.seconds = touchSeconds(quietSeconds)
  }

  /** Notes a request, unless its volume must first be touched by `wakeFor`. */
  isAwakeFor(disk: number, time: number): boolean {
    const volume = Math.floor(disk / this.size)
    if (time - this.touchedAt[volume] > this.seconds) return false
    this.usedAt[volume] = time
    return true
  }

  wakeFor(disk: number, time: number): void {
    const volume = Math.floor(disk / this.size)
    if (time - this.touchedAt[volume] <= this.seconds) return
    if (time - this.usedAt[volume] > this.seconds) this.touchAt(volume, this.usedAt[volume])
    this.touchAt(volume, time)
  }

  /** Brings every volume up to its last request. */
  close(): void {
    this.usedAt.forEach((time, volume) => this.touchAt(volume, time))
  }

  private touchAt(volume: number, time: number): void {
    if (time <= this.touchedAt[volume]) return
    this.touchedAt[volume] = time
    this.touch(time, volume * this.size, (volume + 1) * this.size)
  }
}
