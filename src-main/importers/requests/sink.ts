import { InputError } from '@shared/basics/errors'
import { formatCount } from '@shared/quantities/format'
import type { TraceSummary } from '@shared/project/trace'
import { RequestTotals } from '../../engine/workload/summarize'
import { EXTENT_BYTES, newBatch, SEQUENTIAL, WRITE, type RequestBatch } from '../../engine/workload/trace'
import type { Journal } from '../journal'
import { LIMITS } from '../limits'
import type { Moment } from '../table/dates'
import { decodeText } from '../text/encoding'
import { NO_DEVICE, Objects } from './objects'
import { ResponseTimes } from './response-times'
import { ALL_COLUMNS, type RunStore } from './run-store'
import { sortBatch } from './sort'
import { Calendar, type TimeWindow } from './wild-times'

export const BAD_TIME = 'unreadable time'
export const PREVIEW_COLUMNS = ['Line', 'Seconds', 'Operation', 'Bytes', 'Device', 'Object or offset']
const MOST_BYTES = 1e15
const AREA_EXTENTS = 1e8
/** Room for a whole run is megabytes, which a short file does not need. */
const FIRST_ROOM = 128

/** The request that a format is filling in. The fields start as fractions so that they are stored as doubles. */
class Request implements Moment {
  seconds = NaN
  fraction = NaN
  bytes = NaN
  offset = NaN
  /** The size of the whole object where the log states it, else 0. */
  objectBytes = NaN
  /** How long the storage took, where the log says so. */
  responseSeconds = NaN
  device = NO_DEVICE
  write = false
}

/** Takes the requests of any format: fill in `next`, then call one of the three `add` methods. */
export class RequestSink {
  readonly next = Object.assign(new Request(), { offset: 0, objectBytes: 0 })
  readonly objects = new Objects()
  readonly devices = this.objects.devices
  readonly totals = new RequestTotals()
  readonly responses = new ResponseTimes()
  readonly calendar = new Calendar()
  addressing: TraceSummary['addressing'] | null = null
  timed: boolean | null = null
  count = 0
  disordered = false
  private batch: RequestBatch
  private origin = NaN
  private previous = -Infinity
  private batchSorted = true
  private readonly deviceEnds: number[] = []

  constructor(
    private readonly journal: Journal,
    private readonly store: RunStore,
    private readonly window: TimeWindow,
    private readonly untimedRate: number
  ) {
    this.batch = newBatch(Math.min(FIRST_ROOM, store.shape.runLength))
  }

  /** Each file says first what its requests are like. */
  begin(addressing: TraceSummary['addressing'], timed = true): void {
    if ((this.addressing ??= addressing) !== addressing || (this.timed ??= timed) !== timed)
      throw new InputError('Its columns differ from those of the files before it. Import them apart.')
    this.next.responseSeconds = NaN
  }

  addObject(line: number, buffer: Buffer, start: number, end: number): void {
    if (!this.accepts(line)) return
    const { next } = this
    if (this.count < 10) this.show(line, decodeText(buffer, start, end))
    const object = this.objects.named(next.device, buffer, start, end)
    this.objects.reach(object, next.objectBytes > 0 ? next.objectBytes : next.offset + next.bytes)
    this.push(object, 0)
  }

  /** `area` keeps the extents of several files on one device apart. */
  addBlock(line: number, area = 0): void {
    if (!this.accepts(line)) return
    const { next } = this
    if (this.count < 10) this.show(line, String(next.offset))
    const sequential = this.deviceEnds[next.device + 1] === next.offset
    this.deviceEnds[next.device + 1] = next.offset + next.bytes
    const extent = Math.floor(next.offset / EXTENT_BYTES)
    next.offset -= extent * EXTENT_BYTES
    this.push(this.objects.extent(next.device, area * AREA_EXTENTS + extent), sequential ? SEQUENTIAL : 0)
  }

  /** For a log that names nothing finer than the device. */
  addToDevice(line: number): void {
    if (!this.accepts(line)) return
    if (this.count < 10) this.show(line, '')
    const object = this.objects.wholeDevice(this.next.device)
    this.objects.reach(object, this.next.bytes)
    this.push(object, 0)
  }

  flush(): void {
    const { batch } = this
    if (this.count > LIMITS.requests)
      throw new InputError(`It is past the limit of ${formatCount(LIMITS.requests)} requests. Import a shorter period.`)
    this.totals.add(batch)
    if (this.timed) this.calendar.add(batch.times, batch.count, this.origin)
    if (!this.batchSorted) sortBatch(batch, this.store.shape.columns)
    this.disordered ||= !this.batchSorted
    this.store.add(batch)
    batch.count = 0
    this.batchSorted = true
  }

  private accepts(line: number): boolean {
    const { next, window } = this
    if (!this.timed) {
      next.seconds = 0
      next.fraction = this.count / this.untimedRate
    }
    let fault
    if (!(next.bytes >= 0 && next.bytes <= MOST_BYTES)) fault = 'unreadable size'
    else if (!(next.offset >= 0 && next.offset <= 2 ** 64)) fault = 'unreadable offset'
    else if (!(next.seconds >= window.from && next.seconds <= window.to)) fault = 'wild timestamp'
    else return true
    this.journal.skip(fault, line)
    return false
  }

  private push(object: number, flags: number): void {
    const { next, batch } = this
    if (this.count++ === 0) this.origin = next.seconds
    const time = next.seconds - this.origin + next.fraction
    if (time < this.previous) this.batchSorted = false
    this.previous = time
    this.responses.add(next.responseSeconds)
    const i = batch.count++
    batch.times[i] = time
    batch.objects[i] = object
    batch.offsets[i] = next.offset
    batch.bytes[i] = next.bytes
    batch.flags[i] = next.write ? flags | WRITE : flags
    if (batch.count === batch.times.length) this.makeRoom()
  }

  private makeRoom(): void {
    const { batch } = this
    const { runLength } = this.store.shape
    if (batch.count === runLength) return this.flush()
    this.batch = newBatch(runLength)
    this.batch.count = batch.count
    for (const name of ALL_COLUMNS) this.batch[name].set(batch[name])
  }

  private show(line: number, place: string): void {
    const { seconds, fraction, write, bytes, device } = this.next
    const time = this.timed ? String(Number((seconds + fraction).toPrecision(16))) : ''
    const name = device === NO_DEVICE ? '' : this.devices.name(device)
    this.journal.preview.push([String(line), time, write ? 'write' : 'read', String(bytes), name, place.slice(0, 200)])
  }
}
