import { groupWidth } from '@shared/project/layouts'
import { MIB } from '@shared/quantities/units'
import type { Capacity } from '@shared/results/capacity'
import type { Allowances } from '../allowances'
import type { Build } from '../platform'
import { requireDisk } from '../sizes'
import { Waterfall } from '../waterfall'
import { volumeLevel } from './levels'
import { CONTROLLER_METADATA, CONTROLLER_ROUNDING, mdMemberBytes, MIRROR_ROUNDING } from './members'

export function capacityOf(build: Build, allowances: Allowances): (spans: number) => Capacity {
  const { layout, diskBytes, settings, separate } = build
  const isMd = settings.controller === 'md'
  const reserved = isMd ? 0 : CONTROLLER_METADATA + CONTROLLER_ROUNDING
  requireDisk(diskBytes, reserved + 16 * Math.max(MIB, layout.chunkBytes), 'RAID')
  const striped = mdMemberBytes(diskBytes, layout.chunkBytes)
  const mirrored = mdMemberBytes(diskBytes, MIRROR_ROUNDING)
  const nested = mdMemberBytes(layout.data * striped, layout.chunkBytes)

  return (spans) => {
    const level = volumeLevel(layout, separate ? 1 : spans)
    const disks = spans * groupWidth(layout)
    const rawBytes = disks * diskBytes
    const fall = new Waterfall(rawBytes)
    const member = !isMd ? diskBytes - reserved : level === 1 ? mirrored : striped
    if (isMd) fall.to(disks * member, 'RAID metadata', 'The data offset, and rounding')
    else {
      fall.to(disks * (diskBytes - CONTROLLER_METADATA), 'RAID metadata', '512 MiB of each drive')
      fall.to(disks * member, 'Controller rounding', 'An estimate: at most 512 MiB of each drive')
    }
    fall.to(spans * layout.data * member, layout.data === 1 ? 'Copies' : 'Parity')
    if (isMd && level >= 50) fall.to(spans * nested, 'Outer array', 'One more data offset in each span')
    const usableBytes = fall.leftBytes
    const dataBytes = allowances.compress(fall, usableBytes * settings.compressionRatio)
    const safeBytes = allowances.holdBack(fall, 'File system')
    return { rawBytes, poolBytes: null, usableBytes, dataBytes, safeBytes, imbalance: 1, steps: fall.steps }
  }
}
