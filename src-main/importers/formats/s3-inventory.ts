import { InputError } from '@shared/basics/errors'
import { SURE, type InventoryFormat } from '../format'
import { columnAt, NumberColumn } from '../table/numbers'
import { eachDataRow } from '../table/table'
import { shareOf, type Sample } from '../text/sample'

const BUCKET = /^(?!\d+(\.\d+)?$|\d{4}-\d\d-\d\d)[a-z\d][a-z\d.-]{1,61}[a-z\d]$/
const isFlag = (cell = '') => /^(true|false)$/i.test(cell)
/** An inventory of all versions has three more columns before the size. */
const sizeColumn = ({ rows }: Sample) => (rows.some(({ cells }) => isFlag(cells[3]) && isFlag(cells[4])) ? 5 : 2)

/** Amazon S3 Inventory as CSV, which has no header: bucket, key, [version, latest, delete marker,] size, and more. */
export const s3Inventory: InventoryFormat = {
  id: 's3-inventory',
  name: 'S3 Inventory',
  kind: 'inventory',

  detect(sample) {
    if (/"fileSchema"\s*:/.test(sample.text)) return SURE.signature
    const size = sizeColumn(sample)
    const { rows, lines } = sample
    if (!rows[0] || !BUCKET.test(rows[0].cells[0]) || /\D/.test(rows[0].cells[size] ?? '')) return 0
    const dated = rows.some(({ cells }) => /^\d{4}-\d\d-\d\dT/.test(cells[size + 1] ?? ''))
    if (!dated && !lines.every((line) => line.startsWith(`"${rows[0].cells[0]}","`))) return 0
    return SURE.shape * shareOf(rows, ({ cells }) => BUCKET.test(cells[0]) && /^\d+$/.test(cells[size] ?? ''))
  },

  async read(input, tally) {
    const { sample, journal } = input
    if (sample.rows.length === 0)
      throw new InputError('This is the manifest of an inventory. Import the .csv.gz files that it lists.')
    const sizes = new NumberColumn(input, sample, columnAt(sizeColumn(sample)), 'count')
    if (sizes.index > 2) journal.note('Every version of an object is counted, since each takes space.')
    await eachDataRow(input, { firstLine: 0 }, (row) => {
      if (sizes.index > 2 && row.text(4).toLowerCase() === 'true') return journal.skip('delete marker', row.line)
      tally.addFile(row.line, () => row.text(1), sizes.read(row))
    })
  }
}
