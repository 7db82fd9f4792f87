import type { Pool } from '@shared/workload/inspection'
import { SURE, type PoolFormat } from '../format'
import { eachToolRow, skipRow, toolBytes } from '../pools/columns'
import { foldersAbove } from '../inventory/listing'
import type { Sample } from '../text/sample'

const HEADER = /^\s*NAME\s+(SIZE\s+(ALLOC|USED\s+AVAIL\s+CAP)\b|(?!.*\bSIZE\b)([A-Z]+\s+)*USED(\s+[A-Z]+)*\s*$)/
const SIZE = String.raw`\t[\d.,]+[BKMGTPE]?`
/** With -H there is no header, and the columns are the default ones. */
const BARE: [RegExp, string][] = [
  [new RegExp(String.raw`^[a-z][\w.:-]*(${SIZE}){3}\t.*\t(ONLINE|DEGRADED)\b`, 'i'), 'NAME SIZE ALLOC FREE'],
  [new RegExp(String.raw`^[a-z][^\t]*(${SIZE}){3}\t(/.*|none|legacy|-)$`, 'i'), 'NAME USED AVAIL REFER']
]
const bareHeaders = ({ lines }: Sample) => BARE.find(([shape]) => shape.test(lines[0] ?? ''))?.[1].split(' ')
const VDEV = /^(mirror|raidz\d?|draid[\w:]*)(-\d+)?$/
const NO_DATA = /^(logs?|cache|spares?|special|dedup)$/

/** The output of `zpool list`, also with -v, and of `zfs list`, or of both. */
export const zfs: PoolFormat = {
  id: 'zfs',
  name: 'ZFS listing',
  kind: 'pools',
  detect: (sample) =>
    sample.lines.slice(0, 10).some((line) => HEADER.test(line)) || bareHeaders(sample) ? SURE.signature : 0,

  async read({ source, sample, journal }, tally) {
    tally.platform = 'zfs'
    let pool: Pool | null = null
    let vdevIndent = -1
    const datasets = new Map<string, { used: number; available: number }[]>()
    const readVdev = (name: string, indent: number, rawBytes: number) => {
      if (!pool || /^(replacing|spare|indirect)-/.test(name)) return
      const isTop = vdevIndent < 0 || indent <= vdevIndent
      if (isTop) vdevIndent = indent
      if (isTop)
        pool.groups.push({ kind: VDEV.exec(name)?.[1] ?? 'disk', disks: 0, rawBytes: rawBytes >= 0 ? rawBytes : null })
      if (isTop && VDEV.test(name)) return
      pool.groups[pool.groups.length - 1].disks++
      pool.disks = (pool.disks ?? 0) + 1
    }
    await eachToolRow(
      source,
      (line) => HEADER.test(line),
      (row) => {
        const { cell, cells, headers, text, line } = row
        const indent = text.search(/\S/)
        if (headers[1] === 'SIZE') {
          const [rawBytes, rawUsedBytes] = [toolBytes(cell('SIZE')), toolBytes(cell('ALLOC', 'USED'))]
          if (indent > 0 && cells.length > 2) return readVdev(cells[0], indent, rawBytes)
          ;[pool, vdevIndent] = [null, -1]
          if (!(rawBytes >= 0)) return NO_DATA.test(cells[0]) ? undefined : skipRow(journal, row)
          journal.note(
            'zpool list counts RAIDZ parity in SIZE and ALLOC, and one side of a mirror. The data itself is in zfs list.'
          )
          return void (pool = tally.add(cells[0], { rawBytes, rawUsedBytes }))
        }
        // A dataset's name may hold blanks.
        const shift = Math.max(0, cells.findIndex((each, i) => i > 0 && (toolBytes(each) >= 0 || each === '-')) - 1)
        const size = (header: string) =>
          toolBytes(headers.includes(header) ? cells[headers.indexOf(header) + shift] : '')
        const name = cells.slice(0, shift + 1).join(' ')
        if (/[@#]/.test(name)) return journal.skip('snapshot, which its dataset includes', line)
        if (!(size('USED') >= 0)) return skipRow(journal, row)
        datasets.set(name, [...(datasets.get(name) ?? []), { used: size('USED'), available: size('AVAIL') }])
      },
      bareHeaders(sample)
    )
    for (const [name, listed] of datasets)
      if (![...foldersAbove(name)].some((parent) => datasets.has(parent)))
        for (const { used, available } of listed)
          tally.add(name, { storedBytes: used, usableBytes: name.includes('/') ? null : used + available })
    if (datasets.size > 0)
      journal.note(
        'A dataset includes its children and snapshots, so only the topmost are added up. Sizes are after compression.'
      )
  }
}
