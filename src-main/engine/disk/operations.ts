/**
 * The disk operations in hand, in time order. Every array in a thread works through these same columns: the compiler
 * can then treat their place and length as constants, and no number is boxed on its way from one stage to the next.
 */
export const ROOM = 2048
export const DISKS = new Int32Array(ROOM)
export const TIMES = new Float64Array(ROOM)
export const SEEKS = new Uint8Array(ROOM)
export const BYTES = new Float64Array(ROOM)
/** The seconds from each operation's arrival to its completion. */
export const RESPONSES = new Float64Array(ROOM)

/** The disks of an array, under a policy. */
export interface Disks {
  /** Serves the first `count` operations, and fills in `RESPONSES`. */
  serve(count: number): void
  /** Of the operations served so far. `freeAt` is the last completion. */
  freeAt(disk: number): number
  seeks(disk: number): number
  bytesMoved(disk: number): number
  busySeconds(disk: number): number
  /** Books every disk up to the ledger's end. */
  finish(): void
}
