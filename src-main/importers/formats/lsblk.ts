import { SURE, type PoolFormat } from '../format'
import { eachToolRow, toolBytes } from '../pools/columns'

const HEADER = /^\s*NAME\s(?=.*\bSIZE\b)(?=.*\b(MAJ:MIN|TYPE|ROTA|MOUNTPOINTS?)\b)[A-Z:%\s-]*$/

/** The output of lsblk. Partitions and volumes lie inside the disks, so only disks count. */
export const lsblk: PoolFormat = {
  id: 'lsblk',
  name: 'lsblk output',
  kind: 'pools',
  detect: ({ lines }) =>
    lines.slice(0, 5).some((line) => HEADER.test(line)) &&
    lines.some((line) => /^(\/dev\/)?(sd|vd|xvd|nvme)/.test(line))
      ? SURE.signature
      : 0,

  read({ source, journal }, tally) {
    journal.note('lsblk lists disks, and not the data on them. For that, run df or zfs list.')
    return eachToolRow(
      source,
      (line) => HEADER.test(line),
      ({ cell, cells, text, line }) => {
        const isInner =
          !/^[a-z/]/i.test(text) || cells.some((each) => /^(part|lvm|crypt|raid\d+|mpath|loop|rom)$/.test(each))
        if (isInner || /^(\/dev\/)?(loop|sr|zram|zd)\d/.test(text)) return journal.skip('not a disk', line)
        // Empty cells, and blanks in a model's name, shift the columns.
        const size = cells.find((each) => /^[\d.,]+[KMGTP]$|^\d{9,}$/.test(each)) ?? cell('SIZE')
        tally.add(cells[0], { rawBytes: toolBytes(size), disks: 1 })
      }
    )
  }
}
