import { ARRAYS_AT, BYTES_AT, DISKS_AT, MODES_AT, PARTS_AT, ROOM, SEEKS_AT, TIMES_AT } from './conventions'
import code from './kernel.generated'

/** TypeScript has these only among a browser's types. */
declare const WebAssembly: {
  Memory: new (size: { initial: number }) => { buffer: ArrayBuffer; grow(pages: number): void }
  Module: new (code: Uint8Array) => object
  Instance: new (module: object, imports: object) => { exports: Kernel }
}

type OfDisk = (at: number, disk: number) => number
type OfStep = (at: number, disk: number, step: number) => number

/** The exports of kernel/index.ts. `at` is where an array's records start. */
interface Kernel extends Record<'BINS_AT' | 'DEVIATIONS_AT' | 'GAINS_AT', { value: number }> {
  bytesFor(disks: number, reorders: boolean): number
  open(at: number, disks: number, reorders: boolean, seed: number): void
  setTiming(at: number, ...figures: (number | boolean)[]): void
  setBuffer(at: number, bytes: number, takesAll: boolean): void
  addStep(at: number, afterSeconds: number, enterSeconds: number, leaveSeconds: number): void
  follow(at: number, disk: number): void
  serve(at: number, count: number): void
  logAnswers(at: number, to: number): number
  catchUp(at: number, disk: number, time: number): void
  answers(at: number): number
  answerSeconds(at: number): number
  outerBin(at: number, fromTop: boolean): number
  nextStart: OfDisk
  freeAt: OfDisk
  seeks: OfDisk
  bytesMoved: OfDisk
  positionSeconds: OfDisk
  governedSeconds: OfDisk
  gapsIn: OfStep
  secondsIn: OfStep
}

/** What kernel/rest.ts asks of a governor. */
export type Leave = (disk: number, step: number, idleSince: number, earliest: number) => number

const PAGE_BYTES = 2 ** 16
/** Room for 35,000 disks. Only the pages that are used take real memory. */
const FIRST_PAGES = 2 ** 10

const memory = new WebAssembly.Memory({ initial: FIRST_PAGES })
let leave: Leave
let [top, generation] = [ARRAYS_AT, 0]

export const kernel = new WebAssembly.Instance(new WebAssembly.Module(Buffer.from(code, 'base64')), {
  env: { memory },
  rest: { leave: ((disk, step, idleSince, earliest) => leave(disk, step, idleSince, earliest)) satisfies Leave }
}).exports

const columns = ({ buffer } = memory) => ({
  disks: new Int32Array(buffer, DISKS_AT, ROOM),
  times: new Float64Array(buffer, TIMES_AT, ROOM),
  seeks: new Float64Array(buffer, SEEKS_AT, ROOM),
  bytes: new Float64Array(buffer, BYTES_AT, ROOM),
  modes: new Uint8Array(buffer, MODES_AT, ROOM),
  /** How many operations its request has, which follow each other; 0 if nobody waits for it. */
  parts: new Uint16Array(buffer, PARTS_AT, ROOM)
})

/**
 * The disk operations in hand, in time order. Every array in a thread works through these same columns, which V8 can
 * then compile into its loops as constants. They are replaced only when the kernel's memory grows.
 */
export const HAND = columns()

/** The kernel's memory for one array. A thread simulates one thing at a time, so a new one ends all earlier ones. */
export class Plot {
  private readonly start: number
  private readonly generation: number

  /** With `beside`, the earlier ones are kept, as the tiers of one design must be. */
  constructor(
    bytes: number,
    beside: boolean,
    private readonly leave: Leave
  ) {
    if (!beside) [top, generation] = [ARRAYS_AT, generation + 1]
    this.generation = generation
    this.start = Math.ceil(top / 64) * 64
    top = this.start + bytes
    if (top <= memory.buffer.byteLength) return
    memory.grow(Math.ceil((top - memory.buffer.byteLength) / PAGE_BYTES))
    Object.assign(HAND, columns())
  }

  /** Its address for a call of the kernel, whose questions then go to its governor. */
  get at(): number {
    if (this.generation !== generation) throw new Error('An array was used after another simulation had begun.')
    leave = this.leave
    return this.start
  }

  table<T>(Column: new (buffer: ArrayBuffer, at: number, length: number) => T, from: number, length: number): T {
    return new Column(memory.buffer, this.at + from, length)
  }
}
