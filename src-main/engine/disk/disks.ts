import type { Histogram } from './histogram'

/** The disks of an array, under a policy. */
export interface Disks {
  /** Of the requests that have ended. */
  readonly responses: Histogram
  /** Takes the first `count` operations in hand. */
  serve(count: number): void
  /** Ends whatever is still waiting, once no more operations will come. */
  settle(): void
  /** Of the operations served so far. `freeAt` is the last completion. */
  freeAt(disk: number): number
  seeks(disk: number): number
  bytesMoved(disk: number): number
  busySeconds(disk: number): number
  /** Books every disk up to the ledger's end. */
  finish(): void
}
