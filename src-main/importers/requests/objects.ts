import { grown } from '@shared/basics/maths'
import type { TraceSummary } from '@shared/project/trace'
import { EXTENT_BYTES, type ObjectTable } from '../../engine/workload/trace'
import type { Row } from '../text/row'
import { KeyTable } from './key-table'

export const NO_DEVICE = -1

/** The devices of a trace, numbered as they appear. */
export class Devices {
  private readonly names = new KeyTable()
  /** For small whole ids: the device's number plus 1, or 0. */
  private readonly byId = new Int32Array(65_536)
  /** The spellings seen, and the device that each stands for. */
  private readonly spellings = new KeyTable()
  private readonly bySpelling: number[] = []

  named(name: string): number {
    const bytes = Buffer.from(
      name
        .normalize('NFKC')
        .trim()
        .toLowerCase()
        .replace(/^0*(\d+)(\.0+)?$/, '$1')
    )
    return this.names.intern(0, bytes, 0, bytes.length)
  }

  /** The device that cells `first` to `last` name together, such as a host and a disk. */
  spelled(row: Row, first: number, last = first): number {
    const { buffer, starts, ends } = row
    const scope = first === last ? 0 : 1 + this.spelled(row, last)
    return (this.bySpelling[this.spellings.intern(scope, buffer, starts[first], ends[first])] ??= this.named(
      first === last ? row.text(first) : `${row.text(first)}_${this.name(scope - 1)}`
    ))
  }

  /** As `spelled`, and quicker where devices are numbers. */
  of(row: Row, cell: number): number {
    const id = row.wholes[cell]
    if (!(id < this.byId.length) || row.fractions[cell] !== 0 || row.marks[cell] !== 0) return this.spelled(row, cell)
    return (this.byId[id | 0] ||= this.named(String(id)) + 1) - 1
  }

  name(device: number): string {
    return this.names.text(device)
  }
}

/** Names in natural order, so that disk2 comes before disk10. */
const sortKey = (name: string) => name.replace(/\d+/g, (digits) => digits.padStart(24, '0'))

/** The objects of a trace, numbered as they appear. */
export class Objects {
  readonly devices = new Devices()
  private readonly keys = new KeyTable()
  private readonly wholeDevices: number[] = []
  private readonly digits = new Uint8Array(20)
  private sizes = new Float64Array(256)

  named(device: number, buffer: Buffer, start: number, end: number): number {
    // Composed and decomposed accents are one name. Combining marks start at byte 0xCC.
    for (let i = start; i < end; i++) {
      if (buffer[i] < 0xcc) continue
      const text = buffer.toString('utf8', start, end)
      if (text.includes('\uFFFD')) break
      const composed = Buffer.from(text.normalize())
      return this.keys.intern(device, composed, 0, composed.length)
    }
    return this.keys.intern(device, buffer, start, end)
  }

  extent(device: number, extent: number): number {
    let start = this.digits.length
    do {
      const rest = Math.floor(extent / 10)
      this.digits[--start] = 48 + extent - 10 * rest
      extent = rest
    } while (extent > 0)
    return this.keys.intern(device, this.digits, start, this.digits.length)
  }

  wholeDevice(device: number): number {
    return (this.wholeDevices[device + 1] ??= this.keys.intern(device, this.digits, 0, 0))
  }

  /** Records that an object is at least this large. */
  reach(object: number, bytes: number): void {
    if (object >= this.sizes.length) this.sizes = grown(this.sizes, 2 * object)
    if (bytes > this.sizes[object]) this.sizes[object] = bytes
  }

  finish(
    addressing: TraceSummary['addressing']
  ): Pick<ObjectTable, 'count' | 'sizes' | 'devices' | 'name'> & { deviceCount: number } {
    const { keys, devices } = this
    const { count } = keys
    const scopes = keys.scopes.subarray(0, count)
    const used = [...new Set(scopes)].filter((device) => device !== NO_DEVICE)
    const order = used
      .map((device) => ({ device, key: sortKey(devices.name(device)) }))
      .sort((a, b) => (a.key < b.key ? -1 : 1))
    const numbers = new Map(order.map(({ device }, number) => [device, number]))
    const name = (object: number) => {
      const device = scopes[object] === NO_DEVICE ? '' : devices.name(scopes[object])
      const own = addressing === 'blocks' ? `extent ${keys.text(object)}` : keys.text(object)
      return [device, own].filter(Boolean).join(':') || 'all'
    }
    const sizes = addressing === 'blocks' ? new Float64Array(count).fill(EXTENT_BYTES) : this.sizes.subarray(0, count)
    return { count, sizes, devices: scopes.map((device) => numbers.get(device) ?? 0), deviceCount: used.length, name }
  }
}
