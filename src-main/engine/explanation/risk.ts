import { driveAfr, driveName } from '@shared/drives/drive-facts'
import { FAILURE_MODELS, LOSS_MODELS } from '@shared/project/reliability'
import { formatNines, formatNumber, formatPercent, formatSeconds, plural } from '@shared/quantities/format'
import { step, type Findings, type Note, type Steps } from './findings'

export function riskWarnings({ project, design, reliability }: Findings): Note[] {
  const { serviceYears } = project.site
  const { startStopYears, loadUnloadYears, workloadYears, enduranceYears } = reliability.wear
  const ratings = {
    'start/stop': startStopYears,
    'load/unload': loadUnloadYears,
    workload: workloadYears,
    'write endurance': enduranceYears
  }
  const unprotected = design.tiers.some((tier) => tier.role !== 'cache' && tier.layout.parity === 0)
  return [
    unprotected && 'This layout has no redundancy: any disk that fails loses data.',
    ...Object.entries(ratings).map(
      ([name, years]) =>
        years !== null &&
        years < serviceYears * 0.995 &&
        `The hardest-worked disk uses up its ${name} rating in ${formatNumber(years)} years, within the ${formatNumber(serviceYears)}-year service life.`
    ),
    reliability.extrapolated &&
      'Some disks change state more than 500 times a month, beyond the data behind the failure model. Their AFR is extrapolated.'
  ]
}

export function riskAssumptions({ figures, reliability }: Findings): Note[] {
  return [
    reliability.mainCause === 'read-errors' &&
      'Most of the risk is a read error during a rebuild. That loses a stripe and not a group, and the error rate used is an upper bound.',
    'Loss figures count disk failures and read errors alone, and not fire, software faults or mistakes.',
    figures.disks.spare > 0 && 'Spares are kept on a shelf, and take no power and no bay.'
  ]
}

export function ninesSteps({ project, design, reliability, figures }: Findings): Steps {
  const [{ drive, layout }] = design.tiers
  const { afr, basis } = driveAfr(drive)
  const source = {
    user: 'Your own figure',
    field: `${plural(drive.fieldFailures, 'failure')} in ${plural(drive.fieldDriveDays, 'drive-day')}`,
    fleet: 'Assumed: the fleet-wide field rate'
  }
  return [
    step(`AFR of the ${driveName(drive)}`, formatPercent(afr), source[basis]),
    step(
      'AFR in this array',
      formatPercent(figures.afr),
      `Mean over the service life; failure model: ${FAILURE_MODELS[project.reliability.failureModel]}${reliability.extrapolated ? ' (extrapolated)' : ''}`
    ),
    step(
      'Rebuild time',
      formatSeconds(reliability.rebuildSeconds),
      'The longest: replacement delay + bytes on the disk ÷ the rate that requests leave'
    ),
    step(
      'Loss by disk failures',
      formatNumber(reliability.causes.diskFailures),
      `A year: more than ${layout.parity} down at once in any group`
    ),
    step(
      'Loss by read errors',
      formatNumber(reliability.causes.readErrors),
      'A year: an unreadable sector when no redundancy is left'
    ),
    step(
      'Durability',
      formatNines(figures.nines),
      `−log₁₀ of ${formatNumber(figures.annualLossProbability)} a year, by the ${LOSS_MODELS[reliability.loss.model]}`
    )
  ]
}
