import type { InputError } from '@shared/basics/errors'
import type { MeasuredPoint } from '@shared/drives/measured-point'
import type { Drive } from '@shared/project/drive'
import type { ImportOptions } from '@shared/project/trace'
import type { FailureTally } from './drives/failure-tally'
import type { Fleet } from './drives/fleet'
import type { FileTally } from './inventory/file-tally'
import type { Journal } from './journal'
import type { PoolTally } from './pools/pool-tally'
import type { RequestSink } from './requests/sink'
import type { CapacityTally } from './series/capacity-tally'
import type { RateTally } from './series/rate-tally'
import type { Sample } from './text/sample'
import type { Source } from './text/source'

/** One file, ready to be read. */
export interface Input {
  /** It tells files apart, and never what they are. */
  name: string
  /** When the file was last changed, in Unix seconds. */
  changed: number
  source: Source
  sample: Sample
  options: ImportOptions
  journal: Journal
}

/** How sure a format is of a file; the highest wins. A column that the planner has named, and then a header, outranks the shape of the lines below it. */
export const SURE = { signature: 1, answer: 0.99, header: 0.9, shape: 0.8, guess: 0.1 }

interface Described<Kind, Collector> {
  id: string
  name: string
  kind: Kind
  /** From 0 to 1, by content alone. */
  detect(sample: Sample, options: ImportOptions): number
  /** The question to ask before a file that it has claimed is taken to be of this kind. */
  doubt?(sample: Sample, options: ImportOptions): InputError | null
  /** Which of several files to read, and in what order. */
  arrange?(paths: string[], journal: Journal): Promise<string[]>
  read(input: Input, collector: Collector): Promise<void>
}

export type RequestFormat = Described<'requests', RequestSink>
export type InventoryFormat = Described<'inventory', FileTally>
export type FieldRateFormat = Described<'field-rates', FailureTally>
export type SmartFormat = Described<'smart', Fleet>
export type CatalogFormat = Described<'catalog', Drive[]>
export type BenchmarkFormat = Described<'benchmark', MeasuredPoint[]>
export type RateFormat = Described<'rates', RateTally>
export type CapacityFormat = Described<'capacity', CapacityTally>
export type PoolFormat = Described<'pools', PoolTally>
export type Format =
  | RateFormat
  | CapacityFormat
  | PoolFormat
  | BenchmarkFormat
  | RequestFormat
  | InventoryFormat
  | FieldRateFormat
  | SmartFormat
  | CatalogFormat
