import type { FieldRow } from '../drives/field-rows'
import type { Drive } from '../project/drive'

/** What a closed loop reaches with `depth` requests outstanding. */
export interface DepthPoint {
  depth: number
  iops: number
  bytesPerSecond: number
  meanResponseSeconds: number
  p99ResponseSeconds: number
}

export interface DriveFit {
  /** With the fitted figures and their sources. */
  drive: Drive
  /** What the runs could not tell, and why. */
  notes: string[]
  /** The IOPS of the run that is missed by most, as a share of the measured ones. */
  worstMiss: { before: number; after: number }
}

export interface MirrorFigures {
  mttdlYears: number
  /** Of the pair. */
  averageWatts: number
}

export interface TradeOffPoint extends MirrorFigures {
  toLow: number
  /** Against the same pair at t = 0.1. */
  relativeMttdl: number
  relativeEnergy: number
}

export interface MirrorStudy {
  twoMode: MirrorFigures
  /** Always in the high mode. */
  oneMode: MirrorFigures
  /** How many times as often a disk fails in the low mode. */
  lowModeFactor: number
  weibull: {
    /** In the long run, with its 95% interval. */
    mttdlYears: number
    low: number
    high: number
    /** The chance of loss in the first `years`, from new disks, and the same with exponential lifetimes. */
    earlyLoss: { years: number; weibull: number; exponential: number }
  }
  curve: TradeOffPoint[]
  /** The least energy that keeps to the reliability floor. */
  best: TradeOffPoint
}

export interface Coefficient {
  value: number
  /** The 95% interval; null for a coefficient that the data could not set, and that keeps its value. */
  interval: { low: number; high: number } | null
}

export interface WearFit {
  alpha: Coefficient
  beta: Coefficient
  /** One for each field row: the AFR seen, and the model's before and after the fit. */
  rows: (FieldRow & { observed: number; before: number; fitted: number })[]
  notes: string[]
}
