import { sumBy } from '@shared/basics/maths'
import { FIELD_DAYS_PER_YEAR } from '@shared/drives/drive-facts'
import { InputError } from '@shared/basics/errors'
import { formatCount } from '@shared/quantities/format'
import type { FieldRate } from '@shared/workload/inspection'
import { LIMITS } from '../limits'

/** P(X ≤ count) for a Poisson X. Terms are summed outwards from the mode, as multiples of it, so none overflows. */
function poissonAtMost(count: number, mean: number): number {
  const mode = Math.floor(mean)
  const sums = [0, 0]
  for (let k = mode, term = 1; k >= 0 && term > 1e-17; term *= k-- / mean) sums[k <= count ? 0 : 1] += term
  for (let k = mode + 1, term = mean / k; term > 1e-17; term *= mean / ++k) sums[k <= count ? 0 : 1] += term
  return sums[0] / (sums[0] + sums[1])
}

function meanWhere(count: number, probability: number): number {
  const reach = 4 * Math.sqrt(count) + 6
  let [low, high] = [Math.max(0, count - reach), count + reach]
  for (let step = 0; step < 45; step++) {
    const middle = (low + high) / 2
    if (poissonAtMost(count, middle) > probability) low = middle
    else high = middle
  }
  return low
}

type Counts = Pick<FieldRate, 'model' | 'capacityBytes' | 'driveDays' | 'failures'>

/** With Garwood's exact 95% interval. */
function withRate(counts: Counts): FieldRate {
  const { failures } = counts
  const years = counts.driveDays / FIELD_DAYS_PER_YEAR
  const afrLow = failures === 0 ? 0 : meanWhere(failures - 1, 0.975) / years
  return { ...counts, afr: failures / years, afrLow, afrHigh: meanWhere(failures, 0.025) / years }
}

/** Adds up drive-days and failures by model. */
export class FailureTally {
  private readonly models = new Map<string, Counts>()

  add(name: string, capacityBytes: number, driveDays: number, failures: number): void {
    const model = name.replace(/\s+/g, ' ').slice(0, 200)
    const counts = this.models.get(model.toUpperCase()) ?? { model, capacityBytes: null, driveDays: 0, failures: 0 }
    // Backblaze records a capacity of -1 on days when it could not be read.
    if (capacityBytes > 0 && capacityBytes < 1e17) counts.capacityBytes ??= Math.round(capacityBytes)
    counts.driveDays += driveDays
    counts.failures += failures
    if (this.models.set(model.toUpperCase(), counts).size > LIMITS.drives)
      throw new InputError(`It is past the limit of ${formatCount(LIMITS.drives)} models. Check the model column.`)
  }

  /** Null if there is nothing to show. The models with the most drive-days come first. */
  result(): { total: FieldRate; models: FieldRate[] } | null {
    const models = [...this.models.values()].sort((a, b) => b.driveDays - a.driveDays).map(withRate)
    if (models.length === 0) return null
    return {
      total: withRate({
        model: 'All models',
        capacityBytes: null,
        driveDays: sumBy(models, ({ driveDays }) => driveDays),
        failures: sumBy(models, ({ failures }) => failures)
      }),
      models
    }
  }
}
