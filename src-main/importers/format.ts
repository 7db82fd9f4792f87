import type { Inspection } from '@shared/workload/inspection'
import type { MeasuredPoint } from '@shared/drives/measured-point'
import type { Drive } from '@shared/project/drive'
import type { ImportOptions } from '@shared/project/trace'
import type { FailureTally } from './drives/failure-tally'
import type { FileTally } from './inventory/file-tally'
import type { Journal } from './journal'
import type { RequestSink } from './requests/sink'
import type { Sample } from './text/sample'
import type { Source } from './text/source'

/** One file, ready to be read. */
export interface Input {
  source: Source
  sample: Sample
  options: ImportOptions
  journal: Journal
}

/** How sure a format is of a file; the highest wins. A header outranks the shape of the lines below it. */
export const SURE = { signature: 1, header: 0.9, shape: 0.8, guess: 0.1 }

interface Described<Kind, Collector> {
  id: string
  name: string
  kind: Kind
  /** From 0 to 1, by content alone. */
  detect(sample: Sample, options: ImportOptions): number
  read(input: Input, collector: Collector): Promise<void>
}

export type Device = Pick<Extract<Inspection, { kind: 'smart' }>, 'reading' | 'drive'>

export type RequestFormat = Described<'requests', RequestSink>
export type InventoryFormat = Described<'inventory', FileTally>
export type FieldRateFormat = Described<'field-rates', FailureTally>
export type SmartFormat = Described<'smart', Device[]>
export type CatalogFormat = Described<'catalog', Drive[]>
export type BenchmarkFormat = Described<'benchmark', MeasuredPoint[]>
export type Format = BenchmarkFormat | RequestFormat | InventoryFormat | FieldRateFormat | SmartFormat | CatalogFormat
