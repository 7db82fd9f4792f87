import { InputError } from '@shared/basics/errors'
import type { ImportOptions } from '@shared/project/trace'
import type { Format } from './format'
import { alibaba } from './formats/alibaba'
import { backblazeDaily } from './formats/backblaze-daily'
import { backblazeSummary } from './formats/backblaze-summary'
import { blkparse } from './formats/blkparse'
import { catalogJson } from './formats/catalog-json'
import { catalogTable } from './formats/catalog-table'
import { disksim } from './formats/disksim'
import { du } from './formats/du'
import { find } from './formats/find'
import { fio } from './formats/fio'
import { fioJson } from './formats/fio-json'
import { ibmCos } from './formats/ibm-cos'
import { inventoryTable } from './formats/inventory-table'
import { msr } from './formats/msr'
import { ncdu } from './formats/ncdu'
import { s3Inventory } from './formats/s3-inventory'
import { s3Log } from './formats/s3-log'
import { smartctlJson } from './formats/smartctl-json'
import { smartctlText } from './formats/smartctl-text'
import { spc } from './formats/spc'
import { tencent } from './formats/tencent'
import { traceTable } from './formats/trace-table'
import { weblog } from './formats/weblog'
import { askFormat, quote } from './questions'
import { compact } from './table/header'
import { lineTooLong } from './text/lines'
import { isJson, type Sample } from './text/sample'
import type { Source } from './text/source'

/** On equal scores the earlier wins. */
export const FORMATS: Format[] = [
  msr,
  spc,
  alibaba,
  tencent,
  disksim,
  blkparse,
  fio,
  fioJson,
  s3Log,
  weblog,
  ibmCos,
  traceTable,
  du,
  find,
  ncdu,
  s3Inventory,
  inventoryTable,
  smartctlText,
  smartctlJson,
  backblazeDaily,
  backblazeSummary,
  catalogTable,
  catalogJson
]

/** An id, or the first word of several: `smartctl` is the text or the JSON, whichever fits. */
function named(id: string): Format[] {
  const formats = FORMATS.filter((format) => [format.id, format.id.split('-')[0]].map(compact).includes(compact(id)))
  if (formats.length === 0) throw askFormat(`${quote(id)} is not a format.`, FORMATS)
  return formats
}

/** By content; the file's name plays no part. */
export function detectFormat(source: Source, sample: Sample, options: ImportOptions): Format {
  const formats = options.format === undefined ? FORMATS : named(options.format)
  const scores = formats.map((format) => format.detect(sample, options))
  const best = Math.max(...scores)
  if (best > 0 || formats !== FORMATS) return formats[scores.indexOf(best)]
  if (isJson(sample.text))
    throw new InputError(
      'This JSON is not from ncdu or smartctl, and is not a drive catalog. Convert a log to CSV with time, bytes and object.'
    )
  if (!source.short && !source.head.includes('\n')) throw lineTooLong()
  throw askFormat(`Its format is not recognised; it starts with ${quote(sample.lines[0] ?? '')}.`, FORMATS)
}
