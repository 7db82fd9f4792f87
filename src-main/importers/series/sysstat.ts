import type { ImportOptions } from '@shared/project/trace'
import { KeyTable } from '../requests/key-table'
import { dateSeconds, orderShownBy, type DateOrder } from '../table/dates'
import type { Row } from '../text/row'
import { sysstatMeaning, type Meaning } from './meaning'
import type { RateTally } from './rate-tally'
import type { Feed } from './sink'

/** Linux 6.1.0 (host) 03/17/2025 _x86_64_ (8 CPU) */
export const BANNER = /^\s*Linux \S+ \(([^)]*)\)\s+(\S+)/

export const SINCE_BOOT_NOTE = 'The first report covers the time since boot, and is left out.'
export const NO_TIMES_NOTE =
  'The reports have no times, so their length is not known. Give --interval, or run iostat with -t.'

/** Reads dates in the server's locale. Where they could go either way, the reading nearer to the last one holds. */
export class ServerClock {
  private previous = ''
  private seconds = NaN

  constructor(private readonly options: ImportOptions) {}

  /** NaN if the text is no date. */
  read(text: string): number {
    const shown = orderShownBy(text)
    const orders: DateOrder[] = this.options.dateOrder
      ? [this.options.dateOrder]
      : shown === 'dmy'
        ? ['dmy']
        : ['mdy', 'dmy']
    const first = dateSeconds(text, orders[0])
    if (Number.isNaN(first)) return NaN
    const steps = /^\d{4}/.test(text)
      ? []
      : orders
          .map((order) => dateSeconds(text, order) - dateSeconds(this.previous, order))
          .filter((step) => !Number.isNaN(step))
    this.seconds = steps.length > 0 ? this.seconds + steps.sort((a, b) => Math.abs(a) - Math.abs(b))[0] : first
    this.previous = text
    return this.seconds
  }
}

interface Device {
  feeds: Feed[]
  /** The last report that it was in. */
  time: number
}

/** The rows below one kind of header of iostat or sar. */
export class DeviceRows {
  private readonly columns: { index: number; meaning: Meaning }[] = []
  private readonly names = new KeyTable()
  private readonly devices: Device[] = []
  readonly width: number

  /** `nameAt` is -1 for a table of all devices together. */
  constructor(
    private readonly tally: RateTally,
    private readonly host: string,
    headers: string[],
    readonly nameAt: number
  ) {
    this.width = headers.length
    headers.forEach((header, index) => {
      const meaning = header.endsWith('s') ? sysstatMeaning(header) : null
      const isNew = !this.columns.some(
        (other) => other.meaning.measure === meaning?.measure && other.meaning.side === meaning.side
      )
      if (meaning && isNew) this.columns.push({ index, meaning })
    })
  }

  get useful(): boolean {
    return this.columns.length > 0
  }

  /** `name` stands in for the row's own, where a long one had a line to itself. */
  add(row: Row, time: number, name?: Buffer): void {
    const { nameAt, columns } = this
    const id = name
      ? this.names.intern(0, name, 0, name.length)
      : this.names.intern(0, row.buffer, nameAt < 0 ? 0 : row.starts[nameAt], nameAt < 0 ? 0 : row.ends[nameAt])
    const device = (this.devices[id] ??= {
      feeds: columns.map(({ meaning }) => this.tally.open({ host: this.host, name: this.names.text(id) }, meaning)),
      time
    })
    device.time = time
    for (let i = 0; i < columns.length; i++) {
      const cell = columns[i].index - (name ? 1 : 0)
      device.feeds[i].add(time, row.wholes[cell] + row.fractions[cell], row.line)
    }
  }

  /** With -z, a device that was idle is left out of a report. */
  endReport(time: number, line: number): void {
    for (const device of this.devices) {
      if (device.time !== time) device.feeds.forEach((feed) => feed.add(time, 0, line))
      device.time = time
    }
  }
}

/** Keeps the rows of each host and header, which come again with every report. */
export function rowsByHeader(tally: RateTally): (host: string, headers: string[], nameAt: number) => DeviceRows {
  const known = new Map<string, DeviceRows>()
  return (host, headers, nameAt) => {
    const key = `${host} ${headers.join(' ')}`
    const rows = known.get(key) ?? new DeviceRows(tally, host, headers, nameAt)
    if (known.size < 10_000) known.set(key, rows)
    return rows
  }
}
