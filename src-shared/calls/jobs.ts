import { z } from 'zod'
import { MAX_FIELD_ROWS, fieldRowSchema } from '../drives/field-rows'
import { measuredPointSchema, patternSchema } from '../drives/measured-point'
import type { Inspection } from '../workload/inspection'
import { driveSchema } from '../project/drive'
import { PLATFORM_IDS, platformSchema } from '../project/platform'
import { projectSchema } from '../project/project'
import { mirrorSchema, reliabilitySchema } from '../project/reliability'
import { layoutSchema, scenarioSchema } from '../project/scenario'
import { siteSchema } from '../project/site'
import { importOptionsSchema } from '../project/trace'
import type { SearchResult, SensitivityResult, SweepResult } from '../results/explore'
import type { ScenarioResult } from '../results/plan'
import type { Runway } from '../results/runway'
import type { DepthPoint, DriveFit, MirrorStudy, WearFit } from '../results/studies'

const ofScenario = z.object({ project: projectSchema, scenarioId: z.string() })
/** The fewest disks of a drive on which a layout can be built. */
const ofLayout = z.object({ drive: driveSchema, layout: layoutSchema, platform: platformSchema })

/** The work that the window and the command line can ask for, with the input of each. */
export const JOB_INPUTS = {
  /** Closed forms alone. It never reads a file. */
  estimate: ofScenario,
  simulate: ofScenario,
  inspect: z.object({ paths: z.array(z.string()).min(1).max(10_000), options: importOptionsSchema }),
  search: z.object({
    project: projectSchema,
    drives: z.array(driveSchema).min(1).max(1000),
    exhaustive: z.boolean(),
    /** By default, that of the chosen scenario. */
    platforms: z.array(z.enum(PLATFORM_IDS)).min(1).optional(),
    /** Sizes that the search must not choose. */
    fixed: z.array(z.enum(['recordBytes', 'chunkBytes'])).optional()
  }),
  /** `input` is a path from `numericInputs`. */
  sweep: ofScenario.extend({
    input: z.string(),
    values: z.array(z.number()).min(1).max(100),
    seeds: z.int().min(1).max(30)
  }),
  /** `rivals` are designs that might overtake the scenario; their drives must be in the project. */
  sensitivity: ofScenario.extend({ rivals: z.array(scenarioSchema).max(20) }),
  /** Of the project's owned array, by closed forms. */
  runway: z.object({ project: projectSchema }),
  mirrorStudy: z.object({
    mirror: mirrorSchema,
    serviceYears: siteSchema.shape.serviceYears,
    seed: projectSchema.shape.seed
  }),
  depthCurve: ofLayout.extend({ pattern: patternSchema, depths: z.array(measuredPointSchema.shape.depth).max(64) }),
  /** With `outerTracks`, the sequential runs covered only the start of the disk. */
  fitDrive: ofLayout.extend({ points: z.array(measuredPointSchema).min(1).max(10_000), outerTracks: z.boolean() }),
  fitWear: z.object({
    rows: z.array(fieldRowSchema).min(1).max(MAX_FIELD_ROWS),
    drive: driveSchema,
    settings: reliabilitySchema,
    celsius: siteSchema.shape.temperatureCelsius
  })
}

export interface JobOutputs {
  estimate: ScenarioResult
  simulate: ScenarioResult
  inspect: Inspection
  search: SearchResult
  sweep: SweepResult
  sensitivity: SensitivityResult
  runway: Runway
  mirrorStudy: MirrorStudy
  depthCurve: { name: string; points: DepthPoint[] }
  fitDrive: DriveFit
  fitWear: WearFit
}

export type JobName = keyof JobOutputs
export type JobInput<N extends JobName> = z.infer<(typeof JOB_INPUTS)[N]>

export interface Progress<Partial = unknown> {
  /** From 0 to 1. */
  done: number
  label: string
  /** The result so far, from a search or a sweep. */
  partial?: Partial
}

export type Report = (progress: Progress) => void
