import type { Figures } from '@shared/results/figures'
import { assessReliability } from '../reliability/assess'
import { figuresOf, reliabilityInput, type Evaluation } from './figures'

/** Only a simulation has time for the Monte Carlo model. */
export function assess(evaluation: Evaluation) {
  const assessment = assessReliability(reliabilityInput(evaluation), { monteCarlo: evaluation.basis === 'simulation' })
  const { afrPerEntry, tiers, ...reliability } = assessment
  return { reliability, afrPerEntry, headline: { ...reliability, ...reliability.loss, tiers } }
}

/** The figures as a result shows them: by the Monte Carlo model, if that is the project's. */
export const finalFigures = (evaluation: Evaluation): Figures =>
  evaluation.project.reliability.lossModel === 'monte-carlo'
    ? figuresOf(evaluation, assess(evaluation).headline)
    : figuresOf(evaluation)
