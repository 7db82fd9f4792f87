import { InputError } from '@shared/basics/errors'
import { SURE, type RequestFormat } from '../format'
import { DAMAGED, NOT_A_TRANSFER } from '../journal'
import { OperationColumn } from '../requests/operations'
import { KeyTable } from '../requests/key-table'
import { BAD_TIME, type RequestSink } from '../requests/sink'
import { columnAt } from '../table/numbers'
import { TickReader, TICKS_PER_SECOND } from '../table/times'
import { eachRow } from '../text/lines'
import { SPACE } from '../text/row'
import type { Sample } from '../text/sample'

const versionOf = ({ text }: Sample) => /^ *fio version ([23]) iolog/im.exec(text.slice(0, 4096))?.[1]
const NO_DATA = /^(add|open|close|wait|sync|datasync|trim)$/i

/** A job's data file is no device: those of one folder lie on the same. */
function placeOf(path: string, { devices }: RequestSink): { device: number; area: number } {
  if (/^(\/dev\/|\\\\\.\\)/.test(path)) return { device: devices.named(path), area: 0 }
  return { device: devices.named(path.replace(/[^/\\]*$/, '') || '.'), area: devices.named(path) }
}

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
    const { next } = sink
    const closes = !source.short || / close\s*$/im.test(sample.text)
    sink.begin('blocks', times !== null)
    const names = new KeyTable()
    const targets: { device: number; area: number; run: number; section: number }[] = []
    // Each job writes a header of its own. A later one on the same files is a later run, whose clock starts at 0 again.
    let [section, run, openFiles, start, end, mayBeLater] = [0, 0, 0, 0, 0, false]
    await eachRow(source, SPACE, 0, (row) => {
      const operation = operations.read(row)
      if (operation === 'other' || operation === 'unknown') {
        const action = row.text(file + 1).toLowerCase()
        openFiles += action === 'open' ? 1 : action === 'close' ? -1 : 0
        if (row.text(1).toLowerCase() !== 'version')
          return journal.skip(operation === 'other' ? NOT_A_TRANSFER : DAMAGED, row.line)
        section++
        mayBeLater = options.repeats ? options.repeats === 'in-turn' : openFiles <= 0 || !closes
        return
      }
      if (row.count !== file + 4) return journal.skip(DAMAGED, row.line)
      if (times && !times.read(row, next)) return journal.skip(BAD_TIME, row.line)
      next.write = operation === 'write'
      next.offset = row.wholes[file + 2]
      next.bytes = row.wholes[file + 3]
      const id = names.intern(0, row.buffer, row.starts[file], row.ends[file])
      const target = (targets[id] ??= { ...placeOf(row.text(file), sink), run, section })
      if (mayBeLater && (options.repeats ? section > 1 : target.run === run && target.section !== section)) {
        ;[run, start] = [run + 1, end]
        journal.note(
          'The log was appended to, so its runs are played in turn. If they were jobs that ran at once, give --repeats together.'
        )
      }
      mayBeLater = false
      target.run = run
      target.section = section
      next.fraction += start
      end = Math.max(end, next.seconds + next.fraction)
      next.device = target.device
      sink.addBlock(row.line, target.area)
    })
  }
}
