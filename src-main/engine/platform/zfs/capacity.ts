import type { Capacity } from '@shared/results/capacity'
import type { Allowances } from '../allowances'
import type { Build } from '../platform'
import { Waterfall } from '../waterfall'
import { allocatedBytes, deflated, leafBytes, slopBytes, vdevSpace, type Vdev } from './vdev'

/** A file smaller than the record size is one block of its own size. */
export const blockBytesOf = ({ objectBytes, settings }: Build): number =>
  Math.max(1, Math.min(objectBytes, settings.recordBytes))

export function capacityOf(build: Build, vdev: Vdev, allowances: Allowances): (vdevs: number) => Capacity {
  const { diskBytes, settings, separate } = build
  const leaf = leafBytes(diskBytes)
  const { sizeBytes, logBytes } = vdevSpace(vdev, diskBytes)
  const [space, log] = [deflated(vdev, sizeBytes - logBytes), deflated(vdev, logBytes)]
  const block = blockBytesOf(build)
  const charged = deflated(vdev, allocatedBytes(vdev, block))
  const chargedCompressed = deflated(vdev, allocatedBytes(vdev, block / settings.compressionRatio))
  const blockLabel = block < settings.recordBytes ? 'Small files' : 'Record size'
  const blockNote =
    charged > block
      ? 'Blocks of this size take more than zfs list allows for'
      : 'Blocks of this size take less than zfs list allows for'

  return (vdevs) => {
    const rawBytes = vdevs * vdev.width * diskBytes
    const fall = new Waterfall(rawBytes)
    fall.to(vdevs * vdev.width * leaf, 'Partitions and labels')
    if (vdev.kind === 'mirror') fall.to(vdevs * leaf, 'Copies')
    else fall.to(vdevs * (vdev.width - vdev.spares) * leaf, 'Distributed spares')
    const poolBytes = fall.to(vdevs * sizeBytes, 'Metaslab rounding', 'Leaves the SIZE of zpool list')
    fall.to(vdevs * (sizeBytes - logBytes), 'Intent log', 'One metaslab of each vdev')
    fall.to(vdevs * space, 'Parity and padding', 'As ZFS counts them, for 128 KiB records')
    const slop = separate ? vdevs * slopBytes(space, log) : slopBytes(vdevs * space, vdevs * log)
    const usableBytes = fall.to(vdevs * space - slop, 'Slop space', 'Leaves USED + AVAIL of zfs list')
    fall.to(Math.floor(usableBytes * (block / charged)), blockLabel, blockNote)
    const dataBytes = allowances.compress(fall, usableBytes * (block / chargedCompressed))
    const safeBytes = allowances.holdBack(fall, 'Metadata')
    return { rawBytes, poolBytes, usableBytes, dataBytes, safeBytes, imbalance: 1, steps: fall.steps }
  }
}
