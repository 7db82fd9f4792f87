import type { Capacity } from '@shared/results/capacity'

/** Names each step from the raw bytes down, so that the steps add up whatever they are. */
export class Waterfall {
  readonly steps: Capacity['steps'] = []

  constructor(public leftBytes: number) {}

  /** A step that changes nothing is left out. Returns what is left. */
  to(leftBytes: number, label: string, note = ''): number {
    if (leftBytes !== this.leftBytes) this.steps.push({ label, bytes: this.leftBytes - leftBytes, leftBytes, note })
    return (this.leftBytes = leftBytes)
  }
}
