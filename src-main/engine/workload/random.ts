/** A seeded generator (sfc32). Streams of one seed are independent, so results do not depend on the order of work. */
export class Random {
  private readonly state: Int32Array

  constructor(seed: number, stream = 0) {
    this.state = Int32Array.of(seed, Math.imul(stream + 1, 0x9e3779b9), 0x243f6a88, 1)
    for (let i = 0; i < 16; i++) this.next()
  }

  /** Uniform, strictly between 0 and 1. */
  next(): number {
    const s = this.state
    const b = s[1]
    const c = s[2]
    const sum = (s[0] + b + s[3]++) | 0
    s[0] = b ^ (b >>> 9)
    s[1] = c + (c << 3)
    s[2] = ((c << 21) | (c >>> 11)) + sum
    return ((sum >>> 0) + 0.5) / 4294967296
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
