import { TB } from '@shared/quantities/units'
import { SURE, type FieldRateFormat } from '../format'
import { DAMAGED } from '../journal'
import type { Role } from '../table/header'
import { NumberColumn } from '../table/numbers'
import { eachDataRow, findTable, isTotalLabel, openTable } from '../table/table'

const ROLES = {
  model: { what: 'the model', names: 'model modelshort drivemodel modelname' },
  capacity: { what: 'the capacity', names: 'size drivesize capacity', unit: 'bytes' },
  days: { what: 'the drive-days', names: 'drivedays totaldrivedays days' },
  failures: { what: 'the failures', names: 'failures drivefailures totalfailures failurecount failed' }
} satisfies Record<string, Role>

/** Backblaze's quarterly and lifetime tables, or a fleet's own: a row for each model. */
export const backblazeSummary: FieldRateFormat = {
  id: 'backblaze-summary',
  name: 'Table of drive failures',
  kind: 'field-rates',

  detect(sample, options) {
    const { days, failures } = findTable(sample, ROLES, options.columns).columns
    return days && failures ? SURE.signature : 0
  },

  async read(input, tally) {
    const table = openTable(input, ROLES, ['model', 'days', 'failures'])
    const { model, capacity } = table.columns
    const capacities = capacity && new NumberColumn(input, table, capacity, 'bytes')
    const [days, failures] = [table.columns.days, table.columns.failures].map(
      (column) => new NumberColumn(input, table, column, 'count')
    )
    await eachDataRow(input, table, (row) => {
      if (row.isEmpty(model.index) || row.cells().some(isTotalLabel))
        return input.journal.skip('total, or no model', row.line)
      // The published tables show no failures as a dash.
      const [driveDays, failed] = [days.read(row), /^[-–]$/.test(row.text(failures.index)) ? 0 : failures.read(row)]
      const sound =
        driveDays >= 1 &&
        driveDays < 1e12 &&
        Number.isInteger(failed) &&
        failed >= 0 &&
        failed <= Math.min(driveDays, 1e7)
      if (!sound || row.count > table.headers.length) return input.journal.skip(DAMAGED, row.line)
      // They also give sizes in TB without saying so; no drive has under 200 of any other unit.
      const size = capacities?.read(row) ?? NaN
      tally.add(row.text(model.index), size < 200 ? size * TB : size < 1e6 ? NaN : size, driveDays, failed)
    })
  }
}
