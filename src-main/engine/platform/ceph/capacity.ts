import { groupWidth } from '@shared/project/layouts'
import type { Capacity } from '@shared/results/capacity'
import type { Allowances } from '../allowances'
import type { Build } from '../platform'
import { Waterfall } from '../waterfall'
import { fullestOsd } from './balance'
import { allocatedBytes, healsInHost, maxAvail, placementGroupsOf } from './pool'

export function capacityOf(build: Build, disksPerHost: number, allowances: Allowances): (hosts: number) => Capacity {
  const { layout, diskBytes, settings } = build
  const shards = groupWidth(layout)
  const objectBytes = Math.max(1, build.objectBytes)
  const dataShare = (storedBytes: number) =>
    (objectBytes * shards) / (layout.data * allocatedBytes(storedBytes, layout, settings.ecOptimizations))
  const [plain, compressed] = [dataShare(objectBytes), dataShare(objectBytes / settings.compressionRatio)]
  const keptOfDisk = maxAvail(diskBytes, diskBytes, layout) * compressed * allowances.keptShare

  return function capacity(hosts): Capacity {
    const osds = hosts * disksPerHost
    const rawBytes = osds * diskBytes
    const fall = new Waterfall(rawBytes)
    fall.to(Math.floor((rawBytes * layout.data) / shards), layout.data === 1 ? 'Copies' : 'Parity')
    const usableBytes = fall.to(
      maxAvail(rawBytes, rawBytes, layout),
      'Full ratio',
      'Writes stop at 95%. Leaves the MAX AVAIL of ceph df'
    )
    fall.to(Math.floor(usableBytes * plain), 'Object padding', 'Each shard takes whole 4 KiB blocks')
    const dataBytes = allowances.compress(fall, usableBytes * compressed)
    allowances.holdBack(fall, 'Metadata')

    const pgs = placementGroupsOf(build, osds)
    // So many disks, each as full as the fullest, would hold it all. More hosts may leave this just as it was.
    const fullDisks = Math.min(osds, (pgs * shards) / fullestOsd(pgs, shards, osds, settings.balancer))
    const imbalance = osds / fullDisks
    if (imbalance > 1)
      fall.to(Math.floor(fullDisks * keptOfDisk), 'Imbalance', 'An estimate: the fullest disk reaches the limit first')

    const forHost = hosts > shards && layout.parity > 0 ? 1 / hosts : 0
    const forDisk = layout.parity > 0 && healsInHost(layout, hosts, disksPerHost) ? 1 / disksPerHost : 0
    const healed = Math.floor(fall.leftBytes * (1 - Math.max(forHost, forDisk)))
    // With no host to spare, none is reserved for. That must not make the cluster look larger than one with a spare.
    const safeBytes = fall.to(
      hosts <= shards ? Math.min(healed, capacity(hosts + 1).safeBytes) : healed,
      'Room to heal',
      forHost >= forDisk ? 'For the data of one lost host' : 'For the data of one lost disk, inside its own host'
    )
    return { rawBytes, poolBytes: null, usableBytes, dataBytes, safeBytes, imbalance, steps: fall.steps }
  }
}
