import { sumBy } from '@shared/basics/maths'
import type { Journal } from '../journal'
import type { PoolTally } from './pool-tally'

export const OLD_CEPH_NOTE = 'This Ceph has no STORED column. Its USED is the data itself, before replication.'

export interface Osd {
  kind: string
  rawBytes: number
  rawUsedBytes: number
}

/** The OSDs of a cluster, as one pool with a group for each class. */
export function addOsds(listed: Osd[], tally: PoolTally, journal: Journal): void {
  const osds = listed.filter(({ rawBytes, rawUsedBytes }) => rawBytes > 0 && rawUsedBytes >= 0)
  if (osds.length === 0) return
  const raw = (some: Osd[]) => sumBy(some, ({ rawBytes }) => rawBytes)
  const pool = tally.add('OSDs', {
    rawBytes: raw(osds),
    rawUsedBytes: sumBy(osds, ({ rawUsedBytes }) => rawUsedBytes),
    disks: osds.length
  })
  pool.groups = [...new Set(osds.map(({ kind }) => kind))].slice(0, 20).map((kind) => {
    const ofKind = osds.filter((osd) => osd.kind === kind)
    return { kind, disks: ofKind.length, rawBytes: raw(ofKind) }
  })
  journal.note('OSDs show raw space, with replicas and parity. The data itself is in ceph df.')
}
