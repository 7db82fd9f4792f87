import { InputError } from '@shared/basics/errors'
import { SURE, type RequestFormat } from '../format'
import { DAMAGED, NOT_A_TRANSFER } from '../journal'
import { OperationColumn } from '../requests/operations'
import { BAD_TIME } from '../requests/sink'
import { columnAt } from '../table/numbers'
import { TickReader, TICKS_PER_SECOND } from '../table/times'
import { eachRow } from '../text/lines'
import { SPACE } from '../text/row'
import type { Sample } from '../text/sample'

const versionOf = ({ text }: Sample) => /^ *fio version ([23]) iolog/im.exec(text.slice(0, 4096))?.[1]
const NO_DATA = /^(add|open|close|wait|sync|datasync|trim)$/i

/** fio's iolog: file action offset length. Version 3 puts microseconds first; version 2 has no times. */
export const fio: RequestFormat = {
  id: 'fio',
  name: 'fio iolog',
  kind: 'requests',
  detect: (sample) => (versionOf(sample) ? SURE.signature : 0),

  async read(input, sink) {
    const { source, sample, options, journal } = input
    const version = versionOf(sample)
    if (!version)
      throw new InputError('An iolog starts with "fio version 2 iolog" or "fio version 3 iolog". Restore that line.')
    const times =
      version === '3'
        ? new TickReader(input, { rows: [] }, columnAt(0), TICKS_PER_SECOND[options.timeUnit ?? 'us'])
        : null
    const file = times ? 1 : 0
    const operations = new OperationColumn(file + 1, (action) =>
      /^read$/i.test(action) ? 'read' : /^write$/i.test(action) ? 'write' : NO_DATA.test(action) ? 'other' : 'unknown'
    )
    const { next, devices } = sink
    sink.begin('blocks', times !== null)
    await eachRow(source, SPACE, 0, (row) => {
      const operation = operations.read(row)
      if (operation === 'other' || operation === 'unknown') {
        if (row.text(1).toLowerCase() !== 'version')
          journal.skip(operation === 'other' ? NOT_A_TRANSFER : DAMAGED, row.line)
        return
      }
      if (row.count !== file + 4) return journal.skip(DAMAGED, row.line)
      if (times && !times.read(row, next)) return journal.skip(BAD_TIME, row.line)
      next.write = operation === 'write'
      next.offset = row.wholes[file + 2]
      next.bytes = row.wholes[file + 3]
      next.device = devices.spelled(row, file)
      sink.addBlock(row.line)
    })
  }
}
