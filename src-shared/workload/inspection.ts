import type { MeasuredPoint } from '../drives/measured-point'
import type { Question } from '../basics/errors'
import type { Ages, History, Rates } from '../project/measured'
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
  /** Files that came with these and are of another format. They need an import of their own. */
  unread: string[]
}

/** A question that shows the first lines of the file. */
export interface FileQuestion extends Question {
  preview?: string[]
}

/** A device, volume or pool that the planner can count or leave out. */
export interface Member {
  name: string
  counted: boolean
  /** Why it is left out unless it is asked for. */
  reason: string | null
  /** Its mean load or its size, in words. */
  figure: string
}

/** A figure that the file does not give is null. */
export interface Space {
  /** Of the disks, before redundancy. */
  rawBytes: number | null
  /** With parity and replicas. */
  rawUsedBytes: number | null
  /** The data itself. */
  storedBytes: number | null
  /** The data and the room left for more. */
  usableBytes: number | null
  /** Disks or OSDs. */
  disks: number | null
}

export interface Pool extends Space {
  name: string
  /** Groups of disks, where the file lists them: a ZFS vdev such as `raidz2`, or a Ceph class such as `hdd`. */
  groups: { kind: string; disks: number; rawBytes: number | null }[]
}

export interface Pools extends Space {
  platform: 'zfs' | 'ceph' | null
  pools: Pool[]
  members: Member[]
}

/** The disks of one model. The means are over those that report the figure. */
export interface FleetModel {
  drive: Drive
  count: number
  powerOnHours: { mean: number; least: number; most: number } | null
  temperatureCelsius: number | null
  startStopCycles: number | null
  loadUnloadCycles: number | null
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
        /** The space that the files take on disk, where the file gives it. */
        allocatedBytes: number | null
        ages: Ages | null
      }
    | { kind: 'rates'; rates: Rates; members: Member[] }
    | { kind: 'capacity'; history: History; members: Member[] }
    | ({ kind: 'pools' } & Pools)
    | {
        kind: 'smart'
        /** A disk of middling age, of the commonest model. */
        reading: SmartReading
        drive: Drive
        readings: SmartReading[]
        /** The commonest model first. */
        fleet: FleetModel[]
      }
    | { kind: 'field-rates'; total: FieldRate; models: FieldRate[] }
    | { kind: 'benchmark'; points: MeasuredPoint[] }
    | { kind: 'catalog'; drives: Drive[] }
  )

export type InspectionOf<K extends Inspection['kind']> = Extract<Inspection, { kind: K }>
