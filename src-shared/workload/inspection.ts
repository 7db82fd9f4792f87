import type { MeasuredPoint } from '../drives/measured-point'
import type { Drive } from '../project/drive'
import type { PopularityClass, Skipped, TraceReference } from '../project/trace'

interface Common {
  format: string
  formatName: string
  skipped: Skipped[]
  /** What was decided on the way: the encoding, the columns matched, the units. */
  notes: string[]
  /** The first records as they were understood. */
  preview: { columns: string[]; rows: string[][] }
}

export interface FieldRate {
  model: string
  capacityBytes: number | null
  driveDays: number
  failures: number
  afr: number
  /** The exact 95% Poisson interval. */
  afrLow: number
  afrHigh: number
}

export interface SmartReading {
  model: string
  capacityBytes: number | null
  rpm: number | null
  powerOnHours: number | null
  temperatureCelsius: number | null
  startStopCycles: number | null
  loadUnloadCycles: number | null
}

/** What Spindle understood of a file. */
export type Inspection = Common &
  (
    | { kind: 'requests'; trace: TraceReference }
    | {
        kind: 'inventory'
        storedBytes: number
        /** Null where the file lists directories and not files. */
        files: number | null
        /** Of the logarithm of the file sizes. */
        sizeSigma: number | null
        /** Where the file counts accesses: hottest first, with the accesses as reads. */
        classes: PopularityClass[] | null
        zipfExponent: number | null
      }
    | { kind: 'smart'; reading: SmartReading; drive: Drive }
    | { kind: 'field-rates'; total: FieldRate; models: FieldRate[] }
    | { kind: 'benchmark'; points: MeasuredPoint[] }
    | { kind: 'catalog'; drives: Drive[] }
  )
