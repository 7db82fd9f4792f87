import { newBatch } from '../workload/trace'
import type { DiskArray } from './disk-array'

const ROOM = 8192

/** Requests on their way to one tier, with a disk in place of each object. */
export class Lane {
  private readonly batch = newBatch(ROOM)
  lastDisk = 0

  constructor(readonly array: DiskArray) {}

  send(time: number, disk: number, offset: number, bytes: number, flags: number): void {
    const { batch } = this
    const i = batch.count++
    batch.times[i] = time
    batch.objects[i] = this.lastDisk = disk
    batch.offsets[i] = offset
    batch.bytes[i] = bytes
    batch.flags[i] = flags
    if (batch.count === ROOM) this.flush()
  }

  flush(): void {
    this.array.run(this.batch)
    this.batch.count = 0
  }
}
