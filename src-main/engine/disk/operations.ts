/**
 * The disk operations in hand, in time order. Every array in a thread works through these same columns: the compiler
 * can then treat their place and length as constants, and no number is boxed on its way from one stage to the next.
 */
export const ROOM = 2048
export const DISKS = new Int32Array(ROOM)
export const TIMES = new Float64Array(ROOM)
export const SEEKS = new Float64Array(ROOM)
export const MODES = new Uint8Array(ROOM)
export const BYTES = new Float64Array(ROOM)
/** Who waits for each operation, for disks that answer later: a ticket of `Waiters`, or one of these two. */
export const TICKETS = new Int32Array(ROOM)
export const ALONE = -1
export const NOBODY = -2
/** The seconds from each operation's arrival to its completion. */
export const RESPONSES = new Float64Array(ROOM)

// The modes of an operation.
export const READ = 0
/** A write that must be on the platters before it is answered. */
export const DURABLE = 1
/** A write that the drive's own cache may answer. */
export const CACHEABLE = 2
/** A write that the platform's memory answers, and that is written out later. */
export const BUFFERED = 3

/** The disks of an array, under a policy. */
export interface Disks {
  /** Whether it answers by `TICKETS`, perhaps in a later call. Otherwise `serve` fills in `RESPONSES`. */
  readonly answersLater: boolean
  /** Takes the first `count` operations. */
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
