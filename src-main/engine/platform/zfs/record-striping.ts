import { MIB } from '@shared/quantities/units'
import { BUFFERED, DURABLE, READ } from '../../disk/conventions'
import type { Build } from '../platform'
import { partlyCovered, spanned } from '../sizes'
import { Striping } from '../striping'
import type { Vdev } from './vdev'

/** An estimate of what a disk writes for each seek when a transaction group is flushed. */
export const GATHERED_BYTES = 8 * MIB

/** ZFS checks and moves whole records. Each is dealt over the data disks a sector at a time. */
export class RecordStriping extends Striping {
  private readonly recordBytes: number
  private readonly sectorBytes: number
  private readonly wholeObjects: boolean
  /** dRAID fills a short stripe with zeros. */
  private readonly pads: boolean

  constructor({ layout, settings, wholeObjects }: Build, vdev: Vdev) {
    super(layout)
    this.recordBytes = settings.recordBytes
    this.sectorBytes = vdev.sectorBytes
    this.wholeObjects = wholeObjects
    this.pads = vdev.kind === 'draid'
  }

  cut(offset: number, size: number, write: boolean): number {
    const { recordBytes: record, sectorBytes: sector, wholeObjects } = this
    const { data, parity } = this.layout
    const recordSectors = Math.ceil(record / sector)
    const records = wholeObjects ? Math.floor(size / record) : spanned(offset, size, record)
    // A small file, or the end of a large one, takes only the sectors that it needs.
    const tailSectors = wholeObjects ? Math.max(records > 0 ? 0 : 1, Math.ceil((size - records * record) / sector)) : 0
    const sectors = records * recordSectors + tailSectors
    const rows = records * Math.ceil(recordSectors / data) + Math.ceil(tailSectors / data)
    const pads = write && this.pads
    const columns = pads ? data : Math.min(data, sectors)
    const each = pads ? rows : Math.floor(sectors / columns)
    const longer = pads ? 0 : sectors - each * columns
    this.shardsNeeded = Math.min(data, records > 0 ? recordSectors : tailSectors)

    if (!write) {
      this.mode = READ
      for (let i = 0; i < columns; i++) this.put(i, i, (i < longer ? each + 1 : each) * sector, 0, 1)
      return columns
    }

    const oldSectors = wholeObjects ? 0 : partlyCovered(offset, size, record) * recordSectors
    const oldColumns = Math.min(data, oldSectors)
    this.mode = oldSectors > 0 ? DURABLE : BUFFERED
    for (let i = 0; i < columns; i++) {
      const bytes = (i < longer ? each + 1 : each) * sector
      if (i < oldColumns) this.put(i, i, bytes, (oldSectors * sector) / oldColumns, 1 + bytes / GATHERED_BYTES)
      else this.put(i, i, bytes, 0, bytes / GATHERED_BYTES)
    }
    for (let i = 0; i < parity; i++) this.put(columns + i, data + i, rows * sector, 0, (rows * sector) / GATHERED_BYTES)
    return columns + parity
  }
}
