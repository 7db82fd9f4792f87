import { InputError } from '@shared/basics/errors'
import { SURE, type InventoryFormat } from '../format'
import { hashOf, MANIFEST, newestDelivery, SAME_DELIVERY_SECONDS } from '../inventory/deliveries'
import { DateReader } from '../table/times'
import type { Row } from '../text/row'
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
    if (MANIFEST.test(sample.text)) return SURE.signature
    const size = sizeColumn(sample)
    const { rows, lines } = sample
    if (!rows[0] || !BUCKET.test(rows[0].cells[0]) || /\D/.test(rows[0].cells[size] ?? '')) return 0
    const dated = rows.some(({ cells }) => /^\d{4}-\d\d-\d\dT/.test(cells[size + 1] ?? ''))
    if (!dated && !lines.every((line) => line.startsWith(`"${rows[0].cells[0]}","`))) return 0
    return SURE.shape * shareOf(rows, ({ cells }) => BUCKET.test(cells[0]) && /^\d+$/.test(cells[size] ?? ''))
  },

  arrange: newestDelivery,

  async read(input, tally) {
    const { name, changed, sample, journal } = input
    const { deliveries } = tally
    const sizes = new NumberColumn(input, sample, columnAt(sizeColumn(sample)), 'count')
    const versioned = sizes.index > 2
    if (versioned) journal.note('Every version of an object is counted, since each takes space.')
    const hash = ({ buffer, starts, ends, count }: Row) =>
      hashOf(buffer, starts[0], ends[Math.min(count - 1, versioned ? 2 : 1)])
    const overlap = { sampled: 0, repeated: 0 }
    const isRepeat = (row: Row) => {
      const known = deliveries.has(hash(row))
      if (known !== null) overlap.sampled++
      if (known) overlap.repeated++
      return known
    }
    const isOlder = deliveries.newest - changed > SAME_DELIVERY_SECONDS
    if (isOlder || !deliveries.exact) {
      await eachDataRow(input, { firstLine: 0 }, (row) => void isRepeat(row))
      if (overlap.repeated > (isOlder ? 0 : overlap.sampled / 2))
        return journal.note(
          isOlder
            ? 'Files of older deliveries list the same objects again, and are left out.'
            : `${name} is of another delivery, and is left out.`
        )
      Object.assign(overlap, { sampled: 0, repeated: 0 })
    }
    deliveries.newest = Math.max(deliveries.newest, changed)
    const [times, moment] = [new DateReader(sizes.index + 1, 'dmy'), { seconds: 0, fraction: 0 }]
    tally.ages.basis = 'changed'
    await eachDataRow(input, { firstLine: 0 }, (row) => {
      if (versioned && row.text(4).toLowerCase() === 'true') return journal.skip('delete marker', row.line)
      if (isRepeat(row)) return journal.skip('listed in another delivery too', row.line)
      deliveries.add(hash(row))
      tally.addFile(row.line, () => row.text(1), sizes.read(row), {
        seconds: times.read(row, moment) ? moment.seconds : NaN
      })
    })
    if (overlap.repeated === 0) return
    if (!deliveries.exact)
      throw new InputError('It mixes several deliveries. Import the newest manifest.json together with the data files.')
    journal.note(
      'Several deliveries were given, so each object counts once. Those deleted since still count, unless you add the newest manifest.json.'
    )
  }
}
