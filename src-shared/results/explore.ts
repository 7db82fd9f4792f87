import { z } from 'zod'
import type { PlatformKind } from '../project/platform'
import type { Scenario } from '../project/scenario'
import { figuresSchema, type Figures, type TargetCheck } from './figures'
import type { ScenarioResult } from './plan'

/** A candidate of the search. Its scenario names drives from the list that the search was given. */
export interface Design {
  scenario: Scenario
  figures: Figures
}

export interface ConfirmedDesign {
  scenario: Scenario
  result: ScenarioResult
}

export interface SearchResult {
  /** Candidates considered; `pruned` of them were ruled out by a bound, and `confirmed` were simulated. */
  evaluated: number
  pruned: number
  confirmed: number
  /** False if the work was capped while a cheaper design might still exist. */
  complete: boolean
  best: ConfirmedDesign | null
  /** The cheapest of each platform that was searched; null where none meets the targets. */
  platforms: { platform: PlatformKind; design: Design | null }[]
  /** A design that rests its disks on generic groups, if those were not searched and it would cost less. */
  onGenericGroups: Design | null
  /** When nothing meets the targets: the design that comes closest, and what to relax for it. */
  nearest: ConfirmedDesign | null
  relax: TargetCheck[]
  /** Designs that no other beats on cost, energy, p99 and nines at once; cheapest first. */
  frontier: Design[]
  /** The cheapest other designs that meet the targets in simulation, each with another drive or layout. */
  runnersUp: Design[]
  explanation: string[]
}

export interface SweepPoint {
  value: number
  /** One for each seed; empty, with the reason, where the value gives no valid design. */
  runs: Figures[]
  error: string | null
}

export interface SweepResult {
  input: string
  points: SweepPoint[]
}

const sensitivityCaseSchema = z.object({
  /** The changed assumption, such as "−20%" or "MINT, as published". */
  label: z.string(),
  figures: figuresSchema,
  /** It still meets every target that it met, and no rival that meets the targets has become clearly cheaper. */
  survives: z.boolean()
})

export const sensitivityResultSchema = z.object({
  inputKey: z.string(),
  base: figuresSchema,
  /** Largest effect on cost first. */
  rows: z.array(z.object({ label: z.string(), estimated: z.boolean(), cases: z.array(sensitivityCaseSchema) })),
  summary: z.string()
})

export type SensitivityResult = z.infer<typeof sensitivityResultSchema>

/** Before a search has its winner: the cheapest design that meets the targets, by simulation if there is one. */
export function leaderOf({ platforms, frontier }: SearchResult): Design | null {
  const meeting = [...platforms.flatMap(({ design }) => design ?? []), ...frontier]
    .filter(({ figures }) => figures.meetsTargets)
    .sort((a, b) => a.figures.totalCost - b.figures.totalCost)
  return meeting.find(({ figures }) => figures.basis === 'simulation') ?? meeting[0] ?? null
}
