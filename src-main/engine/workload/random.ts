/** Numbers are made this many at a time, which leaves `next` small enough to be compiled into its callers. */
const STOCK = 64

/** A seeded generator (sfc32). Streams of one seed are independent, so results do not depend on the order of work. */
export class Random {
  private readonly state: Int32Array
  private readonly stock = new Float64Array(STOCK)
  private used = STOCK

  constructor(seed: number, stream = 0) {
    this.state = Int32Array.of(seed, Math.imul(stream + 1, 0x9e3779b9), 0x243f6a88, 1)
    for (let i = 0; i < 16; i++) this.next()
  }

  /** Uniform, strictly between 0 and 1. */
  next(): number {
    if (this.used === STOCK) this.restock()
    return this.stock[this.used++]
  }

  private restock(): void {
    const { state, stock } = this
    let { 0: a, 1: b, 2: c, 3: counter } = state
    for (let i = 0; i < STOCK; i++) {
      const sum = (a + b + counter) | 0
      counter = (counter + 1) | 0
      a = b ^ (b >>> 9)
      b = (c + (c << 3)) | 0
      c = (((c << 21) | (c >>> 11)) + sum) | 0
      stock[i] = ((sum >>> 0) + 0.5) / 4294967296
    }
    state[0] = a
    state[1] = b
    state[2] = c
    state[3] = counter
    this.used = 0
  }

  /** A whole number from 0 to `count` − 1. */
  below(count: number): number {
    return Math.floor(this.next() * count)
  }

  /** Exponential with mean 1. */
  exponential(): number {
    return -Math.log(this.next())
  }

  normal(): number {
    return Math.sqrt(2 * this.exponential()) * Math.cos(2 * Math.PI * this.next())
  }
}
