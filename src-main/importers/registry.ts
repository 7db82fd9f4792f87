import { InputError } from '@shared/basics/errors'
import { oncePer } from '@shared/basics/objects'
import type { ImportOptions } from '@shared/project/trace'
import { SURE, type Format } from './format'
import { alibaba } from './formats/alibaba'
import { backblazeDaily } from './formats/backblaze-daily'
import { backblazeSummary } from './formats/backblaze-summary'
import { blkparse } from './formats/blkparse'
import { catalogJson } from './formats/catalog-json'
import { catalogTable } from './formats/catalog-table'
import { ceph } from './formats/ceph'
import { cephJson } from './formats/ceph-json'
import { cloudwatch, cloudwatchCapacity } from './formats/cloudwatch'
import { df } from './formats/df'
import { disksim } from './formats/disksim'
import { du } from './formats/du'
import { find } from './formats/find'
import { fio } from './formats/fio'
import { fioJson } from './formats/fio-json'
import { ibmCos } from './formats/ibm-cos'
import { inventoryTable } from './formats/inventory-table'
import { iostat } from './formats/iostat'
import { iostatJson } from './formats/iostat-json'
import { ls } from './formats/ls'
import { lsblk } from './formats/lsblk'
import { msr } from './formats/msr'
import { ncdu } from './formats/ncdu'
import { poolTable } from './formats/pool-table'
import { prometheus, prometheusCapacity } from './formats/prometheus'
import { proxyLog } from './formats/proxy-log'
import { s3Inventory } from './formats/s3-inventory'
import { s3Log } from './formats/s3-log'
import { sadf } from './formats/sadf'
import { sar } from './formats/sar'
import { capacityTable, rateTable } from './formats/series-table'
import { smartctlJson } from './formats/smartctl-json'
import { smartctlText } from './formats/smartctl-text'
import { spc } from './formats/spc'
import { tencent } from './formats/tencent'
import { traceTable } from './formats/trace-table'
import { w3c } from './formats/w3c'
import { webTable } from './formats/web-table'
import { weblog } from './formats/weblog'
import { zfs } from './formats/zfs'
import { uselessFile } from './known-files'
import { askHolds, kindHeld, quote } from './questions'
import { compact } from './table/header'
import { jsonLinesAsTable } from './text/json-lines'
import { lineTooLong } from './text/lines'
import { isJson, type Sample } from './text/sample'
import type { Source } from './text/source'
import { transposed } from './text/transposed'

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
  proxyLog,
  weblog,
  w3c,
  ibmCos,
  webTable,
  traceTable,
  iostat,
  iostatJson,
  sar,
  sadf,
  prometheus,
  prometheusCapacity,
  cloudwatch,
  cloudwatchCapacity,
  rateTable,
  capacityTable,
  zfs,
  ceph,
  cephJson,
  df,
  lsblk,
  poolTable,
  du,
  find,
  ls,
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

/** One for each kind of table. They also take JSON lines, and a table that only the planner could name. */
const TABLES: Format[] = [traceTable, webTable, rateTable, capacityTable, inventoryTable, poolTable, catalogTable]

const namesOf = oncePer(({ id }: Format) => [id, id.split('-')[0]].map(compact))

/** An id, or the first word of several: `smartctl` is the text or the JSON, whichever fits. */
function named(id: string): Format[] {
  const wanted = compact(id)
  const formats = FORMATS.filter((format) => namesOf(format).includes(wanted))
  if (formats.length === 0)
    throw new InputError(
      `${quote(id)} is not a format. Give --format ${FORMATS.map((format) => format.id).join(' | ')}.`
    )
  return formats
}

export interface Opened {
  source: Source
  sample: Sample
}

function bestOf(formats: Format[], { source, sample }: Opened, options: ImportOptions) {
  const scores = formats.map((format) => format.detect(sample, options))
  const score = Math.max(0, ...scores)
  return { format: formats.at(scores.indexOf(score)), score, source, sample }
}

/** First what the file is, by content alone, and with it the text that its format reads. */
export function detectFormat(file: Opened, options: ImportOptions): Opened & { format: Format } {
  const held = options.holds === undefined ? undefined : kindHeld(options.holds)
  const formats =
    options.format === undefined ? FORMATS.filter(({ kind }) => kind === (held ?? kind)) : named(options.format)
  let best = bestOf(formats, file, options)
  const lines =
    best.score < SURE.header ? (jsonLinesAsTable(file.source) ?? transposed(file.source, file.sample)) : null
  const asTable =
    lines &&
    bestOf(
      formats.filter((format) => TABLES.includes(format) || format === weblog),
      lines,
      options
    )
  if (asTable?.format && (asTable.score > best.score || best.score === 0)) best = asTable
  if (options.format !== undefined) return { ...best, format: best.format ?? formats[0] }
  const useless = !held && best.score < SURE.answer && uselessFile(file.sample)
  if (useless) throw useless
  const format = best.score > 0 ? best.format : TABLES.find(({ kind }) => kind === held)
  const doubt = format?.doubt?.(best.sample, options)
  if (doubt) throw doubt
  if (format) return { ...best, format }
  if (isJson(file.sample.text) && (!lines || file.sample.lines.length === 1))
    throw new InputError(
      'This JSON is not from a tool that Spindle knows. Save its records as CSV, or as JSON with one record on each line.'
    )
  if (!file.source.short && !file.source.head.includes('\n')) throw lineTooLong()
  throw askHolds('Its format is not recognised.', file.sample)
}
