import { Matrix, inverse } from 'ml-matrix'
import { InputError } from '@shared/basics/errors'
import { lastWhere } from '@shared/basics/maths'
import type { FieldRow } from '@shared/drives/field-rows'
import type { Drive } from '@shared/project/drive'
import type { Reliability } from '@shared/project/reliability'
import type { Coefficient, WearFit } from '@shared/results/studies'
import { ageFactor, failureRate } from './failure-rate'
import { Z_95 } from './group'

/** With fewer failures than this, the intervals are only a rough guide. */
const FEW_FAILURES = 20

export interface FitInput {
  rows: FieldRow[]
  drive: Drive
  settings: Reliability
  /** For rows that give no temperature. */
  celsius: number
}

/** The failures that each row is expected to have from α = 1 and from β = 1, as two columns. */
function designOf({ rows, drive, settings, celsius }: FitInput): Matrix {
  return new Matrix(
    rows.map((row) => {
      const rate = failureRate(drive, { ...settings, alpha: 1, beta: 1 }, row.celsius ?? celsius)
      if (!rate.followsMint)
        throw new InputError(
          'α and β belong to the field and MINT models of hard disks. Choose one of those, and a hard disk.'
        )
      const age = rate.ages && row.ageYears !== null ? ageFactor(row.ageYears) : 1
      return [rate.base(row.load) * age * row.diskYears, rate.adder(row.spinUpsPerDay) * row.diskYears]
    })
  )
}

const coefficient = (value: number, variance: number): Coefficient => ({
  value,
  interval: { low: Math.max(0, value - Z_95 * Math.sqrt(variance)), high: value + Z_95 * Math.sqrt(variance) }
})

/**
 * Poisson regression, so that a row counts by its evidence and a row without failures still counts. At the best fit
 * the expected failures add up to those seen, which leaves one unknown: the share of them that spin-ups explain.
 */
function fitBoth(design: Matrix, failures: number[], seen: number): [Coefficient, Coefficient] {
  const totals = design.sum('column')
  const shares = design.clone().divRowVector(totals).to2DArray()
  const slope = (mix: number) =>
    shares.reduce((sum, [a, b], row) => sum + (failures[row] && (failures[row] * (b - a)) / (a + mix * (b - a))), 0)
  const mix = slope(1) > 0 ? 1 : lastWhere(0, 1, 50, (value) => slope(value) > 0)
  const values = [((1 - mix) * seen) / totals[0], (mix * seen) / totals[1]]
  const expected = design.mmul(Matrix.columnVector(values)).to1DArray()
  const weighted = design.clone().divColumnVector(expected.map((count) => count || Infinity))
  const covariance = inverse(design.transpose().mmul(weighted), true)
  return [coefficient(values[0], covariance.get(0, 0)), coefficient(values[1], covariance.get(1, 1))]
}

/** Fits α and β to field data by maximum likelihood, keeping both at or above 0. */
export function fitWear(input: FitInput): WearFit {
  const { rows, settings } = input
  const failures = rows.map((row) => row.failures)
  const seen = failures.reduce((sum, count) => sum + count, 0)
  if (seen === 0) throw new InputError('No row has a failure, so there is nothing to fit. Add rows with failures.')
  const design = designOf(input)
  const [fromAlpha, fromBeta] = design.sum('column')
  if (fromAlpha === 0)
    throw new InputError('The drive’s AFR or the temperature factor is 0, so α has no effect. Raise it.')
  const mixes = design.to2DArray().map(([base, adder]) => adder / (base + adder))
  const separable = Math.max(...mixes) > 1.001 * Math.min(...mixes)
  const [alpha, beta]: Coefficient[] = separable
    ? fitBoth(design, failures, seen)
    : [
        coefficient(Math.max(0, seen - settings.beta * fromBeta) / fromAlpha, seen / fromAlpha ** 2),
        { value: settings.beta, interval: null }
      ]
  const notes = [
    !separable && 'The rows are too alike to tell α from β, so β keeps its value. Add disks that spin up more or less.',
    beta.interval?.low === 0 && 'These rows do not show that spin-ups matter: β may be 0.',
    seen < FEW_FAILURES && `With fewer than ${FEW_FAILURES} failures, the fit and its intervals are rough.`
  ]
  const afrOf = (row: number, a: number, b: number) =>
    (a * design.get(row, 0) + b * design.get(row, 1)) / rows[row].diskYears
  return {
    alpha,
    beta,
    rows: rows.map((given, row) => ({
      ...given,
      observed: given.failures / given.diskYears,
      before: afrOf(row, settings.alpha, settings.beta),
      fitted: afrOf(row, alpha.value, beta.value)
    })),
    notes: notes.filter((note) => note !== false)
  }
}
