import { grown } from '@shared/basics/maths'
import type { InspectionOf } from '@shared/workload/inspection'
import { fitZipf, popularityClasses } from '../../engine/workload/summarize'
import type { Journal } from '../journal'
import { AgeTally } from './age-tally'
import { Deliveries } from './deliveries'

type Inventory = InspectionOf<'inventory'>

/** What a listing may say of a file besides its size. */
interface Extras {
  accesses?: number
  /** When it was last used, in Unix seconds. */
  seconds?: number
  allocatedBytes?: number
}

export const INVENTORY_COLUMNS = ['Name', 'Bytes', 'Accesses']
const MOST_BYTES = 1e21

/** Adds up an inventory. Sizes are kept one by one only where accesses come with them. */
export class FileTally {
  storedBytes = 0
  entries = 0
  readonly ages = new AgeTally()
  readonly deliveries = new Deliveries()
  private allocatedBytes: number | null = null
  private listsFolders = false
  private logs = { count: 0, sum: 0, squares: 0 }
  private counted = 0
  private sizes = new Float64Array(0)
  private accesses = new Float64Array(0)

  constructor(private readonly journal: Journal) {}

  /** `name` is called only for the preview. */
  addFile(line: number, name: () => string, bytes: number, { accesses, seconds, allocatedBytes }: Extras = {}): void {
    if (accesses !== undefined && !(accesses >= 0 && accesses < MOST_BYTES))
      return this.journal.skip('unreadable access count', line)
    if (!this.add(line, name, bytes, accesses)) return
    if (seconds !== undefined) this.ages.add(seconds, bytes)
    if (allocatedBytes !== undefined)
      this.allocatedBytes =
        (this.allocatedBytes ?? 0) + (allocatedBytes >= 0 && allocatedBytes < MOST_BYTES ? allocatedBytes : bytes)
    if (bytes > 0) {
      const log = Math.log(bytes)
      this.logs.count++
      this.logs.sum += log
      this.logs.squares += log * log
    }
    if (accesses === undefined) return
    if (this.counted === this.sizes.length) {
      this.sizes = grown(this.sizes, 2 * this.counted + 256)
      this.accesses = grown(this.accesses, this.sizes.length)
    }
    this.sizes[this.counted] = bytes
    this.accesses[this.counted++] = accesses
  }

  /** A folder with everything in it. */
  addFolder(line: number, name: string, bytes: number): void {
    this.listsFolders = true
    this.add(line, () => name, bytes)
  }

  result(): Pick<
    Inventory,
    'storedBytes' | 'files' | 'sizeSigma' | 'classes' | 'zipfExponent' | 'allocatedBytes' | 'ages'
  > {
    const { counted: count, sizes, accesses: reads, logs } = this
    const none = new Float64Array(count)
    const readBytes = reads.map((accesses, i) => accesses * sizes[i])
    const classes =
      count > 0 ? popularityClasses({ count, sizes, reads, readBytes, writes: none, writeBytes: none }) : null
    const variance = logs.squares / logs.count - (logs.sum / logs.count) ** 2
    return {
      storedBytes: Math.round(this.storedBytes),
      files: this.listsFolders ? null : this.entries,
      sizeSigma: this.listsFolders || logs.count < 2 ? null : Math.sqrt(Math.max(0, variance)),
      classes,
      zipfExponent: (classes && fitZipf(classes)?.exponent) ?? null,
      allocatedBytes: this.listsFolders ? null : this.allocatedBytes,
      ages: this.ages.result(this.storedBytes)
    }
  }

  private add(line: number, name: () => string, bytes: number, accesses?: number): boolean {
    if (!(bytes >= 0 && bytes < MOST_BYTES)) {
      this.journal.skip('unreadable size', line)
      return false
    }
    if (this.journal.wantsPreview)
      this.journal.preview.push([name().slice(0, 200), String(Math.round(bytes)), String(accesses ?? '')])
    this.storedBytes += bytes
    this.entries++
    return true
  }
}
