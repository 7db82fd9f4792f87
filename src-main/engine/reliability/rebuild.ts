import { YEAR } from '@shared/quantities/units'
import type { ReliabilityInput, TierInput } from './input'
import { NO_WAIT, meanWaitYears, spareWait, type SpareWait } from './spares'
import type { TierYear } from './tier'

/** What passes between a failure and the start of its rebuild: a fixed delay, and at times the wait for a spare. */
export interface Start {
  delayYears: number
  wait: SpareWait
}

export function rebuildStart({ duty }: TierInput, year: TierYear, { settings }: ReliabilityInput): Start {
  const { geometry, layout } = duty
  const { startsAfterSeconds } = geometry.healing(year.groups)
  const groupFailures = geometry.width * year.afr
  const shelf = spareWait(year.spares, year.groups * groupFailures, settings.restockSeconds / YEAR, layout.parity)
  if (startsAfterSeconds === null) return { delayYears: settings.replacementSeconds / YEAR, wait: shelf }
  // A distributed spare is taken until a new disk stands in the failed one's place.
  const { sparesInGroup } = geometry.spread(year.groups)
  const leadYears = settings.replacementSeconds / YEAR + meanWaitYears(shelf)
  return {
    delayYears: startsAfterSeconds / YEAR,
    wait: sparesInGroup > 0 ? spareWait(sparesInGroup, groupFailures, leadYears, layout.parity) : NO_WAIT
  }
}

/** What a disk of each row holds, and how long it takes to copy, as the data grows. */
export class Contents {
  private readonly fullBytes: number
  /** The data on day one, as a multiple of the room that is left. */
  private readonly usedOverRoom: number
  /** Of the slowest rebuild that finishes; it serves for rows that start empty. */
  private readonly secondsPerByte: number = 0
  private readonly firstSpeedUp: number
  private roomTaken = 0
  private slowdown = 1
  private wholeDisk = false

  constructor(
    private readonly tier: TierInput,
    /** A disk whose rebuild cannot finish is counted as down for this long. */
    private readonly longestYears: number
  ) {
    const { drive, layout, geometry, weights, usedBytesPerDisk, copySeconds } = tier.duty
    const storedBytes = (tier.usableGroupBytes * (layout.data + layout.parity)) / layout.data
    this.fullBytes = Math.min(drive.capacityBytes, storedBytes / geometry.width)
    this.firstSpeedUp = geometry.healing(tier.groups).speedUp
    let [used, room] = [0, 0]
    for (let row = 0; row < weights.length; row++) {
      used += weights[row] * usedBytesPerDisk[row]
      room += weights[row] * Math.max(0, this.fullBytes - usedBytesPerDisk[row])
      const pace = copySeconds[row] / usedBytesPerDisk[row]
      if (pace < Infinity) this.secondsPerByte = Math.max(this.secondsPerByte, pace)
    }
    this.usedOverRoom = room > 0 ? used / room : 0
  }

  /** Data that grows faster than the array takes up the room on its disks. */
  growTo({ growth, groups }: TierYear): void {
    const { speedUp, wholeDisk } = this.tier.duty.geometry.healing(groups)
    this.roomTaken = Math.min(1, Math.max(0, (growth * this.tier.groups) / groups - 1) * this.usedOverRoom)
    this.slowdown = this.firstSpeedUp / speedUp
    this.wholeDisk = wholeDisk
  }

  usedBytes(row: number): number {
    const first = this.tier.duty.usedBytesPerDisk[row]
    return first + this.roomTaken * Math.max(0, this.fullBytes - first)
  }

  copyYears(row: number): number {
    const { usedBytesPerDisk, copySeconds } = this.tier.duty
    const pace = usedBytesPerDisk[row] > 0 ? copySeconds[row] / usedBytesPerDisk[row] : this.secondsPerByte
    const seconds = this.wholeDisk && copySeconds[row] > 0 ? copySeconds[row] : pace * this.usedBytes(row)
    return Math.min(this.longestYears, (seconds * this.slowdown) / YEAR)
  }
}
