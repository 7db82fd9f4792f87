import type { PlatformSettings } from '@shared/project/platform'
import { formatNumber, formatPercent } from '@shared/quantities/format'
import { sentences } from '@shared/wording/sentences'
import type { Waterfall } from './waterfall'

/** What is held back where the planner has not said, and on whose word. */
export interface Advice {
  fillLimit: number
  fillSource: string
  overhead: number
}

/** An estimate for XFS or ext4 without reserved blocks. */
export const FILE_SYSTEM_OVERHEAD = 0.02

/** The steps that every platform's waterfall shares. The notes are worded once, since a search takes many waterfalls. */
export class Allowances {
  readonly fillLimit: number
  private readonly overhead: number
  private readonly compressionRatio: number
  private readonly fillNote: string
  private readonly overheadNote: string

  /** `shownShare` is the share of the space that the platform's own figure already stops at. */
  constructor(
    settings: PlatformSettings,
    advice: Advice,
    private readonly shownShare = 1
  ) {
    this.fillLimit = Math.min(shownShare, settings.fillLimit ?? advice.fillLimit)
    this.overhead = settings.overhead ?? advice.overhead
    this.compressionRatio = settings.compressionRatio
    const ownSource = this.fillLimit === settings.fillLimit ? 'your own limit' : 'where writes stop'
    this.fillNote = `Filled to ${formatPercent(this.fillLimit)}, ${settings.fillLimit === null ? advice.fillSource : ownSource}`
    this.overheadNote = `${formatPercent(this.overhead)}, ${settings.overhead === null ? 'an estimate' : 'your own allowance'}`
  }

  compress(fall: Waterfall, leftBytes: number): number {
    return fall.to(Math.floor(leftBytes), 'Compression', 'Your own assumption')
  }

  holdBack(fall: Waterfall, overheadLabel: string): number {
    fall.to(Math.floor(fall.leftBytes * (1 - this.overhead)), overheadLabel, this.overheadNote)
    return fall.to(Math.floor(fall.leftBytes * (this.fillLimit / this.shownShare)), 'Kept free', this.fillNote)
  }

  /** The share that `holdBack` leaves. */
  get keptShare(): number {
    return ((1 - this.overhead) * this.fillLimit) / this.shownShare
  }

  assumptions(): string[] {
    return sentences(
      `${this.fillNote}.`,
      this.overhead > 0 && `${formatPercent(this.overhead)} of the space is allowed for metadata. It is not measured.`,
      this.compressionRatio > 1 &&
        `Compression of ${formatNumber(this.compressionRatio)} to 1 is your own assumption. ` +
          'It counts for capacity, and not for speed.'
    )
  }
}
