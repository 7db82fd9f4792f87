// What the kernel and its callers agree on. This file is compiled into both, so it holds only plain numbers.

// The modes of an operation.
export const READ = 0
/** A write that must be on the platters before it is answered. */
export const DURABLE = 1
/** A write that the drive's own cache may answer. */
export const CACHEABLE = 2
/** A write that the platform's memory answers, and that is written out later. */
export const BUFFERED = 3

/** A disk chooses among this many of its oldest requests. */
export const WINDOW = 32
/** A positioning is drawn from 2 to the power of this many equally likely values. */
export const DRAW_BITS = 12
/** The most timers that an idle disk runs through. */
export const MOST_STEPS = 3

// The columns of the operations in hand: their length, and where they start in the kernel's memory. The gaps keep
// the entries of one operation from sharing a line of the processor's cache.
export const ROOM = 2048
/** After the few bytes that the compiler keeps from 1024 on. */
export const TIMES_AT = 4096
export const SEEKS_AT = TIMES_AT + 8 * ROOM + 256
export const BYTES_AT = SEEKS_AT + 8 * ROOM + 256
export const DISKS_AT = BYTES_AT + 8 * ROOM + 256
export const PARTS_AT = DISKS_AT + 4 * ROOM + 256
export const MODES_AT = PARTS_AT + 2 * ROOM + 256
export const ARRAYS_AT = MODES_AT + ROOM + 256

/**
 * A response time's bin is its exponent and first seven mantissa bits: 128 bins to a doubling, so a bin's middle is
 * within 0.4%. They run from a quarter of a nanosecond to 136 years.
 */
export const BINS = 64 << 7
export const OCTAVES_BELOW_ONE = 32
export const FIRST_BIN = (1023 - OCTAVES_BELOW_ONE) << 7
/** From the upper half of a double. */
export const BIN_SHIFT = 13
