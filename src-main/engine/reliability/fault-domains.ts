import { groupWidth } from '@shared/project/layouts'
import type { ReliabilityInput } from './input'

/** Whether every group outlives the loss of one enclosure or rack, which holds `slots` of the array's `disks`. */
export function survivesLossOf({ tiers, site }: ReliabilityInput, disks: number, slots: number): boolean {
  const domains = Math.max(1, Math.ceil(disks / slots))
  return tiers.every(({ layout, holdsOnlyCopy }) => {
    const width = groupWidth(layout)
    const lost = site.spread === 'spread' ? Math.ceil(width / domains) : Math.min(width, slots)
    return !holdsOnlyCopy || lost <= layout.parity
  })
}
