import { SURE, type PoolFormat } from '../format'
import { addOsds, OLD_CEPH_NOTE, type Osd } from '../pools/ceph-osds'
import { eachToolRow, skipRow, toolBytes } from '../pools/columns'

const CLUSTER = /^\s*(CLASS\s+)?SIZE\s+AVAIL\s+(USED\s+)?RAW USED/
const POOLS = /^\s*(POOL|NAME)\s+ID\s.*\b(STORED|USED)\b/
const OSDS = /^\s*ID\s+(CLASS\s+)?WEIGHT\s+REWEIGHT\s+SIZE/
const isHeader = (line: string) => [CLUSTER, POOLS, OSDS].some((header) => header.test(line))

/** The text of `ceph df` and `ceph osd df`. */
export const ceph: PoolFormat = {
  id: 'ceph',
  name: 'Ceph usage',
  kind: 'pools',
  detect: ({ lines }) => (lines.slice(0, 20).some(isHeader) ? SURE.signature : 0),

  async read({ source, journal }, tally) {
    tally.platform = 'ceph'
    const osds: Osd[] = []
    await eachToolRow(source, isHeader, (row) => {
      const { cell, cells, headers } = row
      if (headers[0] === 'ID') {
        // Hosts and racks have ids below 0, and an OSD may have no class.
        const [rawBytes, rawUsedBytes] = cells
          .slice(3)
          .filter((each) => /[BKMGTP]$/i.test(each) && toolBytes(each) >= 0)
          .map((each) => toolBytes(each))
        if (/^\d+$/.test(cells[0]))
          osds.push({ kind: /^[a-z]/i.test(cells[1] ?? '') ? cells[1] : 'osd', rawBytes, rawUsedBytes })
      } else if (headers[1] === 'ID') {
        const [stored, used] = [toolBytes(cell('STORED')), toolBytes(cell('USED'))]
        if (!(stored >= 0 || used >= 0) || !/^\d+$/.test(cells[1])) return skipRow(journal, row)
        if (!headers.includes('STORED')) journal.note(OLD_CEPH_NOTE)
        tally.add(
          cells[0],
          headers.includes('STORED') ? { storedBytes: stored, rawUsedBytes: used } : { storedBytes: used }
        )
      } else if (cells[0] === 'TOTAL' || headers[0] === 'SIZE')
        tally.setWhole({ rawBytes: toolBytes(cell('SIZE')), rawUsedBytes: toolBytes(cell('RAW USED')) })
    })
    addOsds(osds, tally, journal)
  }
}
