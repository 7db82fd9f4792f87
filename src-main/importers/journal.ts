import { InputError } from '@shared/basics/errors'
import { sumBy } from '@shared/basics/maths'
import { formatCount, plural } from '@shared/quantities/format'
import type { Skipped } from '@shared/project/trace'

export const DAMAGED = 'damaged line'
export const NOT_A_TRANSFER = 'neither a read nor a write'
export const TOTAL_LINE = 'total of the other lines'
const PREVIEW_ROWS = 10
/** The reasons that mean that a line was not understood, and not that it was of no use. */
const FAULT = /^(damaged|unreadable|unknown|wild|more cells|no (disk|object))/
/** A few bad lines can be most of a very short file. */
const FEW_FAULTS = 4

/** What an import left out, decided and understood. */
export class Journal {
  /** The file being read, when there are several. */
  file: string | undefined
  readonly preview: string[][] = []
  private readonly reasons = new Map<string, Skipped>()
  private readonly decisions = new Set<string>()

  skip(reason: string, line: number): void {
    const known = this.reasons.get(reason)
    if (known) known.count++
    else this.reasons.set(reason, { reason, count: 1, firstLine: line, ...(this.file ? { file: this.file } : {}) })
  }

  note(text: string): void {
    if (this.decisions.size < 50) this.decisions.add(text)
  }

  get wantsPreview(): boolean {
    return this.preview.length < PREVIEW_ROWS
  }

  get skipped(): Skipped[] {
    return [...this.reasons.values()]
  }

  get notes(): string[] {
    return [...this.decisions]
  }

  /** A result from the lesser part of a file would pass for the whole. */
  refuseIfMostlyLost(used: number): void {
    const faults = this.skipped.filter(({ reason }) => FAULT.test(reason)).sort((a, b) => b.count - a.count)
    const lost = sumBy(faults, ({ count }) => count)
    if (lost <= Math.max(used, FEW_FAULTS)) return
    throw new InputError(
      `Most of it could not be read: ${formatCount(lost)} of ${plural(lost + used, 'record')}, mainly for "${faults[0].reason}" (first on line ${faults[0].firstLine}). Check that line, or say what the file is with --holds.`
    )
  }

  /** The fault of a file from which nothing could be used. */
  nothingFound(what: string): InputError {
    const reasons = this.skipped.map((s) => `${s.reason} (${plural(s.count, 'line')}, first on line ${s.firstLine})`)
    const why = reasons.length ? ` Skipped: ${reasons.join('; ')}.` : ''
    return new InputError(
      `No ${what} were found.${why} Check that the file is complete, or name its format with --format.`
    )
  }
}
