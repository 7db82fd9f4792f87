import type { Space } from '@shared/workload/inspection'
import { SURE, type PoolFormat } from '../format'
import { TOTAL_LINE } from '../journal'
import { askBlockSize, quote } from '../questions'
import { reasonsToLeaveOut, type Candidate } from '../series/members'
import { checkSeriesCount } from '../series/sink'
import type { Role } from '../table/header'
import { hasUnit, NumberColumn, roughNumber } from '../table/numbers'
import { cellsOf, eachDataRow, findTable, isTotalLabel, openTable, TOO_MANY_CELLS, type Column } from '../table/table'

const ROLES = {
  name: {
    what: 'the name of each pool or volume',
    names:
      'pool poolname volume volumename filesystem datastore aggregate share lun dataset bucket name mount mountpoint driveletter'
  },
  used: {
    what: 'the space in use',
    names: 'stored used usedspace usedcapacity usedsize spaceused capacityused usage consumed belegt',
    unit: 'bytes'
  },
  free: {
    what: 'the free space',
    names: 'free freespace avail available availablespace freecapacity sizeremaining frei',
    unit: 'bytes'
  },
  size: {
    what: 'the size of each pool or volume',
    names: 'size capacity total totalsize totalcapacity usable',
    unit: 'bytes'
  }
} satisfies Record<string, Role>

/** Any table of pools or volumes with the space in use, as an array's own tools export it. */
export const poolTable: PoolFormat = {
  id: 'pools',
  name: 'Table of pools or volumes',
  kind: 'pools',

  detect(sample, options) {
    const { name, used, free, size } = findTable(sample, ROLES, options.columns).columns
    return name && ((used && used.unit !== '%') || (free && size)) ? 1.06 * SURE.header : 0
  },

  async read(input, tally) {
    const { journal, options } = input
    const { columns } = findTable(input.sample, ROLES, options.columns)
    const table = openTable(input, ROLES, columns.size && columns.free ? ['name'] : ['name', 'used'])
    const sizes = (column?: Column) => {
      if (!column || column.unit === '%' || /%/.test(column.header)) return undefined
      const cells = cellsOf(table, column.index)
      const isPlain = column.unit !== '' || cells.some(hasUnit) || cells.some((cell) => roughNumber(cell) >= 1e11)
      if (!isPlain && !options.blockBytes)
        throw askBlockSize(`The column ${quote(column.header)} has no unit, such as (TB).`)
      return Object.assign(new NumberColumn(input, table, column, 'bytes', options.blockBytes), { binary: true })
    }
    const [used, free, size] = [table.columns.used, table.columns.free, table.columns.size].map(sizes)
    const found: (Candidate & { figures: Partial<Space> })[] = []
    await eachDataRow(input, table, (row) => {
      const name = row.text(table.columns.name.index)
      if (row.count > table.headers.length) return journal.skip(TOO_MANY_CELLS, row.line)
      if (name === '' || isTotalLabel(name)) return journal.skip(TOTAL_LINE, row.line)
      const [all, left] = [size?.read(row) ?? NaN, free?.read(row) ?? NaN]
      const storedBytes = used?.read(row) ?? all - left
      if (!(storedBytes >= 0)) return journal.skip('unreadable size', row.line)
      checkSeriesCount(
        found.push({
          host: '',
          name,
          measures: [],
          figures: { storedBytes, usableBytes: all >= 0 ? all : storedBytes + left }
        })
      )
    })
    reasonsToLeaveOut(found, 'space').forEach((reason, i) => tally.add(found[i].name, found[i].figures, reason))
  }
}
