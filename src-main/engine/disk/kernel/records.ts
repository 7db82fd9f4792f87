// The records of one array, as they lie in memory. Nothing here is allocated: a record is an address.
import { BINS, DRAW_BITS, MOST_STEPS, WINDOW } from '../conventions'
import { Timing } from '../timing'

/** A timer: when it fires, and how long the way down and the way back take. */
export class Step {
  afterSeconds: f64 = 0
  enterSeconds: f64 = 0
  leaveSeconds: f64 = 0
}

/** The running figures of one disk. Those that every operation needs share the first line of the processor's cache. */
export class Disk {
  freeAt: f64 = 0
  seeks: f64 = 0
  bytesMoved: f64 = 0
  positionSeconds: f64 = 0
  /** The work of writes that have been answered, and are done when nothing else waits. */
  backlogSeconds: f64 = 0
  /** The time in gaps that the governor books. */
  governedSeconds: f64 = 0
  /** When it last came out of a rest. */
  readyAt: f64 = 0
  waiting: i32 = 0
  /** Whether the governor has a say in each of its rests. */
  isFollowed: bool = false
  /** What the backlog takes of the drive's cache and of the buffer, and the longest that it holds up a request. */
  cacheShare: f64 = 0
  bufferBytes: f64 = 0
  turnSeconds: f64 = 0
}

/** The gaps of one disk that ended in one step, and their seconds in it. */
export class Tally {
  gaps: f64 = 0
  seconds: f64 = 0
}

/** A waiting operation: `gainable` seconds of its service shrink with the queue, and `fixed` ones do not. */
export class Slot {
  arrival: f64 = 0
  gainable: f64 = 0
  fixed: f64 = 0
  ticket: usize = 0
}

/** A request whose operations end out of order. */
export class Ticket {
  slowest: f64 = 0
  left: i32 = 0
  /** For one that is not in use, the next that is not. */
  next: usize = 0
}

const LINE: usize = 64
const TALLIES_AT: usize = offsetof<Disk>()
const DISK_BYTES: usize = (TALLIES_AT + MOST_STEPS * offsetof<Tally>() + LINE - 1) & -LINE
const SLOT_BYTES: usize = 32
export const TICKET_BYTES: usize = offsetof<Ticket>()

// What follows the fields of `Queues`.
const TIMING_AT: usize = 256
const STEPS_AT: usize = TIMING_AT + offsetof<Timing>()
export const GAINS_AT: usize = STEPS_AT + MOST_STEPS * offsetof<Step>()
export const BINS_AT: usize = 1024
export const DEVIATIONS_AT: usize = BINS_AT + 4 * BINS
const DISKS_AT: usize = DEVIATIONS_AT + (8 << DRAW_BITS)

export class Queues {
  disks: i32 = 0
  steps: i32 = 0
  answers: f64 = 0
  answerSeconds: f64 = 0
  reorders: bool = false
  /** Where the next answer is logged, as its arrival and its seconds; 0 if none is. */
  log: usize = 0
  /** Of the request in hand: its operations still to come, and what is known of those that have. */
  partsLeft: i32 = 0
  slowest: f64 = 0
  ticket: usize = 0
  random: u32 = 0
  /** The slots lie depth by depth, so that only those of depths that are reached take real memory. */
  slots: usize = 0
  depthBytes: usize = 0
  unusedTicket: usize = 0
  newTicket: usize = 0
  bufferRoom: f64 = 0
  bufferTakesAll: boolean = false
  bufferedBytes: f64 = 0
  bufferCheckedAt: f64 = 0

  get at(): usize {
    return changetype<usize>(this)
  }

  /** Gaps up to this long are spent idle at full speed. */
  get quietSeconds(): f64 {
    return this.step(0).afterSeconds
  }

  get timing(): Timing {
    return changetype<Timing>(this.at + TIMING_AT)
  }

  step(index: usize): Step {
    return changetype<Step>(this.at + STEPS_AT + index * offsetof<Step>())
  }

  disk(index: usize): Disk {
    return changetype<Disk>(this.at + DISKS_AT + index * DISK_BYTES)
  }

  slot(index: usize, depth: usize): Slot {
    return changetype<Slot>(this.slots + depth * this.depthBytes + index * SLOT_BYTES)
  }
}

export function tallyOf(disk: Disk, step: usize): Tally {
  return changetype<Tally>(changetype<usize>(disk) + TALLIES_AT + step * offsetof<Tally>())
}

/** The bytes up to the end of the disks' figures, which start as zeros. */
export function figureBytes(disks: usize): usize {
  return DISKS_AT + disks * DISK_BYTES
}

/** The bytes of the slots at one depth. An odd number of slots keeps the depths out of each other's cache lines. */
export function depthBytes(disks: usize): usize {
  return (disks | 1) * SLOT_BYTES
}

/** The bytes of every slot, and of a ticket for each and for the request in hand. */
export function waitingBytes(disks: usize): usize {
  return usize(WINDOW) * (depthBytes(disks) + disks * TICKET_BYTES) + LINE
}
