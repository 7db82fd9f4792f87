import { SURE, type PoolFormat } from '../format'
import { addOsds, OLD_CEPH_NOTE } from '../pools/ceph-osds'
import { listAt, objectsIn, readDocument, valueAt } from '../text/json'
import { isJson } from '../text/sample'

/** The JSON of `ceph df` and `ceph osd df`. */
export const cephJson: PoolFormat = {
  id: 'ceph-json',
  name: 'Ceph usage in JSON',
  kind: 'pools',
  detect: ({ text }) =>
    isJson(text) && /"total_avail_bytes"\s*:|"crush_weight"\s*:[^]{0,400}"kb_used"/.test(text) ? SURE.signature : 0,

  async read({ source, journal }, tally) {
    tally.platform = 'ceph'
    const number = (root: unknown, ...paths: string[]) =>
      Number(paths.map((path) => valueAt(root, path)).find((value) => value !== undefined))
    for (const report of objectsIn(await readDocument(source))) {
      tally.setWhole({
        rawBytes: number(report, 'stats.total_bytes'),
        rawUsedBytes: number(report, 'stats.total_used_raw_bytes', 'stats.total_used_bytes'),
        disks: number(report, 'stats.num_osds')
      })
      for (const pool of listAt(report, 'pools')) {
        const [stored, used] = [number(pool, 'stats.stored'), number(pool, 'stats.bytes_used')]
        if (Number.isNaN(stored)) journal.note(OLD_CEPH_NOTE)
        tally.add(
          String(valueAt(pool, 'name')),
          stored >= 0 ? { storedBytes: stored, rawUsedBytes: used } : { storedBytes: used }
        )
      }
      const osds = listAt(report, 'nodes')
        .filter((node) => number(node, 'id') >= 0)
        .map((osd) => ({
          kind: String(valueAt(osd, 'device_class') ?? 'osd'),
          rawBytes: 1024 * number(osd, 'kb'),
          rawUsedBytes: 1024 * number(osd, 'kb_used')
        }))
      addOsds(osds, tally, journal)
    }
  }
}
