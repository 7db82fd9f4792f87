import type { Drive } from '../project/drive'
import type { Scenario } from '../project/scenario'

export type RunwayLimitId = 'capacity' | 'load' | 'latency' | 'network' | 'power' | 'racks' | 'warranty'

/** A time from the project's start date, and that day as YYYY-MM-DD. Both are null for never, or not within a century. */
export interface Moment {
  years: number | null
  date: string | null
}

/** When a limit is reached. `years` is 0 for one that has passed. */
export interface RunwayLimit extends Moment {
  limit: RunwayLimitId
  /** `unchecked`: the project does not say what is allowed. */
  state: 'passed' | 'ahead' | 'never' | 'unchecked'
  /** By the edges of the forecast's band. */
  earliest: Moment
  latest: Moment
  /** Today's figure and the most that is allowed: bytes, requests a second, seconds, bytes a second, watts, racks or years. */
  today: number | null
  allowed: number | null
  /** The data stored when it is reached; null for the warranty, and for a limit that no growth reaches. */
  atBytes: number | null
  /** Whether only an expansion reaches it, and not the array as it is. */
  afterExpanding: boolean
}

/** What is bought in a year, counted from 1. */
export interface Purchase {
  year: number
  disks: number
  enclosures: number
  servers: number
  cost: number
}

/** What speaks against an option: the age of its disks, or a target that it misses. */
export type Objection = 'age' | 'durability' | 'survival' | 'latency' | 'power' | 'racks' | 'budget'

export interface RunwayOption {
  kind: 'expand' | 'replace'
  /** The years until the old array is replaced; null if it is kept. */
  afterYears: number | null
  /** All that is paid within the horizon. What is already owned is not in it. */
  totalCost: number
  /** They add up to `totalCost`. `support` includes the rent of racks. */
  parts: { purchases: number; energy: number; support: number; replacements: number; migration: number }
  /** What the purchases are still worth at the end, and the total less that. */
  valueLeft: number
  netCost: number
  purchases: Purchase[]
  /** At the site, with cooling. */
  kwh: number
  kgCo2: number
  /** The most in any year. */
  siteWatts: number
  racks: number
  /** Expected within the horizon. */
  diskFailures: number
  /** Of losing data: in the worst year, and at any time within the horizon. */
  annualLossProbability: number
  lossProbability: number
  /** The age that the disks which are owned today come to. */
  oldestYears: number
  objections: Objection[]
  recommended: boolean
}

/** Letting idle disks stop, against the same array always on, at today's workload. */
export type SpinDown =
  | { possible: false; reason: string }
  | {
      possible: true
      /** Whether the cold data must first be moved onto groups of its own. */
      movesData: boolean
      /** The disks in standby, on average. */
      disksAsleep: number
      timeoutSeconds: number | null
      kwhPerYear: number
      energyCostPerYear: number
      /** The saving on energy, less the replacements that spin-ups add. */
      savingPerYear: number
      p99BeforeSeconds: number | null
      p99AfterSeconds: number | null
      missesP99: boolean
    }

/** When an owned array runs out, and what can be done about it. Every figure is an estimate by closed form. */
export interface Runway {
  inputKey: string
  basis: 'estimate'
  /** Until the first limit that is still ahead, or 0 if any but the warranty has passed. Null for never. */
  yearsLeft: number | null
  limitedBy: RunwayLimitId | null
  runsOutOn: string | null
  /** `spread` is an assumed doubt in the growth, for want of a capacity history. */
  range: { basis: 'forecast' | 'spread'; earliest: Moment; latest: Moment }
  /** The lead time before the first limit other than the warranty. It can be before the start date. */
  orderBy: string | null
  warrantyEnded: boolean
  limits: RunwayLimit[]
  array: {
    design: string
    groups: number
    groupName: string
    /** In service, without those on the shelf. */
    disks: number
    ageYears: number
    storedBytes: number
    /** What the platform shows when it is empty, the data that would use all raw space, and what is safe to store. */
    usableBytes: number
    brimBytes: number
    safeBytes: number
    siteWatts: number
    racks: number
    /** In the coming year. */
    afr: number
    annualLossProbability: number
  }
  /** The data stored, with its band. */
  forecast: { years: number; bytes: number; low: number; high: number }[]
  horizonYears: number
  options: RunwayOption[]
  /** `chosen` is true where Spindle chose the drive. */
  replacement: { design: string; chosen: boolean; scenario: Scenario; drive: Drive }
  spinDown: SpinDown
  warnings: string[]
  assumptions: string[]
}
