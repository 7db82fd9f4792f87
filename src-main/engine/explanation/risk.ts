import { driveAfr, driveName } from '@shared/drives/drive-facts'
import { FAILURE_MODELS, FIELD_READ_ERRORS, LOSS_MODELS } from '@shared/project/reliability'
import { LOSSES_COUNTED } from '@shared/project/site'
import { formatBytes, formatNines, formatNumber, formatPercent, formatSeconds, plural } from '@shared/quantities/format'
import { MONTH } from '@shared/quantities/units'
import { EXTRAPOLATED, OUTSIDE_THE_MODELS, lossPeriod, ratingsOf, riskFacts, survivalOf } from '@shared/wording/risk'
import { grows } from '@shared/workload/growth'
import type { Note } from '@shared/wording/sentences'
import { NO_REDUNDANCY } from '../platform/notes'
import { step, type Findings, type Steps } from './findings'

/** It is worth a mention if more than this share of failed disks wait for a spare. */
const OFTEN_NO_SPARE = 0.05

const hasParity = ({ design }: Findings) => design.tiers.some((tier) => tier.role !== 'cache' && tier.layout.parity > 0)

function ratingWarnings(findings: Findings): Note[] {
  const { site, reliability: settings } = findings.project
  const { scrubWear } = findings.reliability
  const age = settings.ageYears > 0 ? ` of disks that are already ${formatNumber(settings.ageYears)} years old` : ''
  return ratingsOf(findings, findings.project).map(({ key, name, years, usedUp }) => {
    if (!usedUp) return false
    const fact = `The hardest-worked disk uses up its ${name.toLowerCase()} rating in ${formatNumber(years)} years, within the ${formatNumber(site.serviceYears)}-year service life${age}.`
    if (key !== 'workloadYears' || !scrubWear) return fact
    const { bytesPerYear, share, yearsWithout } = scrubWear
    const decisive = (yearsWithout ?? Infinity) >= 0.995 * (settings.ageYears + site.serviceYears)
    return `${fact} Scrubs ${decisive ? 'are the cause' : 'add to that'}: they read ${formatBytes(bytesPerYear)} a year from it, ${formatPercent(share)} of all that it moves. A longer scrub period helps.`
  })
}

function rebuildWarnings({ reliability, project, scenario }: Findings): Note[] {
  const { rebuildFinishes, rebuildSeconds, spareWaitSeconds, noSpareProbability, sparesFor99 } = reliability
  const restock = formatSeconds(project.reliability.restockSeconds)
  const shortage =
    noSpareProbability > 0.999
      ? `No spare is at hand, so a failed disk waits ${formatSeconds(spareWaitSeconds)} for a new one before its rebuild starts.`
      : `Spares run short: ${formatPercent(noSpareProbability)} of failed disks wait for restocking, which takes ${restock}.`
  return [
    !rebuildFinishes &&
      `A rebuild cannot finish: with one disk down, requests take all of its group’s time. The loss figures count that disk as down for ${formatSeconds(rebuildSeconds)}. Add groups, or lower the load limit.`,
    rebuildFinishes &&
      rebuildSeconds - spareWaitSeconds > MONTH &&
      `A rebuild takes ${formatSeconds(rebuildSeconds)}, which is over a month with less redundancy. Less load, a larger rebuild share or smaller disks shorten it.`,
    scenario.spares !== null &&
      scenario.spares < sparesFor99 &&
      noSpareProbability > OFTEN_NO_SPARE &&
      `${shortage} The loss figures count that. ${plural(sparesFor99, 'spare')} would cover the day-one disks.`
  ]
}

function survivalWarnings(findings: Findings): Note[] {
  const { site, targets } = findings.project
  // Where a server holds all its disks, the warning about the host says it all.
  const isWorthTelling = { host: true, rack: false, enclosure: findings.cost.enclosure !== null }
  const lost = survivalOf(findings).filter(
    ({ domain, survives }) => !survives && (isWorthTelling[domain] || targets.survive === domain)
  )
  const remedy = (domain: string) => {
    if (domain === 'host') return findings.cost.hosts > 0 ? ' More hosts or more parity would help.' : ''
    if (domain === 'rack' && !findings.reliability.survivesEnclosureLoss) return ''
    if (site.spread === 'together') return ' Spread each group over the enclosures.'
    return targets.survive === domain
      ? ''
      : ' To spread the disks over enough enclosures, set the target “Must survive the loss of”.'
  }
  return lost.map(({ domain, text }) => text + remedy(domain))
}

export function riskWarnings(findings: Findings): Note[] {
  const unprotected = findings.design.tiers.some((tier) => tier.role !== 'cache' && tier.layout.parity === 0)
  return [
    unprotected && NO_REDUNDANCY,
    ...(hasParity(findings) ? [...rebuildWarnings(findings), ...survivalWarnings(findings)] : []),
    ...ratingWarnings(findings),
    findings.reliability.extrapolated && EXTRAPOLATED
  ]
}

export function riskAssumptions(findings: Findings): Note[] {
  const { project, design, figures, reliability } = findings
  const { reliability: settings, site, targets, workload } = project
  const spreads = design.tiers.map(({ geometry, groups }) => ({ groups, ...geometry.spread(groups) }))
  const distributed = spreads.reduce((total, { groups, sparesInGroup }) => total + groups * sparesInGroup, 0)
  const isPlaced = spreads.some(({ kind }) => kind === 'placed')
  const errorRate =
    settings.errorsPerBit === null
      ? `The error rate is the datasheet’s upper bound; field counters give ${formatNumber(FIELD_READ_ERRORS.errorsPerBit)} a bit.`
      : settings.errorsPerBit === FIELD_READ_ERRORS.errorsPerBit
        ? `The error rate is the field rate. ${FIELD_READ_ERRORS.source}`
        : 'The error rate is your own figure.'
  return [
    settings.failureModel === 'field' &&
      design.tiers.some(({ drive }) => drive.media === 'hdd') &&
      `Failure rates follow Backblaze’s fleet by age, whatever the load. Heat counts above ${formatNumber(settings.fleetCelsius)} °C. Its effect and the wear of spin-ups are estimates, from studies of older drives.`,
    reliability.mainCause === 'read-errors' &&
      `Most of the risk is a read error during a rebuild, which loses a stripe and not a group. ${errorRate}`,
    `The nines count failed disks and read errors alone, ${lossPeriod(reliability)}. ${OUTSIDE_THE_MODELS}`,
    grows(workload) &&
      'Each year’s purchase ages on its own and is as busy as the day-one disks. A replacement counts as being as old as the disk that it replaces.',
    `Availability and the loss of hosts, enclosures and racks rest on assumed rates. Losses a year are ${formatNumber(settings.hostLossesPerYear)} for each host, ${formatNumber(settings.enclosureLossesPerYear)} for each enclosure and ${formatNumber(settings.rackLossesPerYear)} for each rack.`,
    isPlaced &&
      'A placement group is taken to stay short until its failed disk is wholly rebuilt, which errs on the safe side.',
    isPlaced &&
      targets.survive === 'rack' &&
      'Each shard gets a rack of its own. The capacity assumes that those racks hold equal shares of the disks.',
    site.supplyLoss > 0 && `Supplies and fans are taken to add ${formatPercent(site.supplyLoss)} to the disks’ power.`,
    findings.scenario.spares === null &&
      reliability.noSpareProbability > OFTEN_NO_SPARE &&
      `With these spares, ${formatPercent(reliability.noSpareProbability)} of failed disks wait for a delivery, which the loss figures count. One more would cut that.`,
    figures.disks.spare > distributed &&
      `Spares${distributed > 0 ? ` beyond the ${formatNumber(distributed)} distributed ones` : ''} are kept on a shelf, and take no power and no bay.`
  ]
}

export function ninesSteps(findings: Findings): Steps {
  const { project, design, reliability, figures } = findings
  const [{ drive, layout }] = design.tiers
  const { afr, basis } = driveAfr(drive)
  const source = {
    user: 'Your own figure',
    field: `${plural(drive.fieldFailures, 'failure')} in ${plural(drive.fieldDriveDays, 'drive-day')}`,
    fleet: 'Assumed: the fleet-wide field rate'
  }
  const { rebuild, groupLoss, stripeLoss } = riskFacts(findings, project)
  return [
    step(`AFR of the ${driveName(drive)}`, formatPercent(afr), source[basis]),
    step(
      'AFR in this array',
      formatPercent(figures.afr),
      `Mean over the service life; failure model: ${FAILURE_MODELS[project.reliability.failureModel]}${reliability.extrapolated ? ' (extrapolated)' : ''}`
    ),
    step(
      rebuild.label,
      rebuild.value,
      `The longest: the delay + a mean wait of ${formatSeconds(reliability.spareWaitSeconds)} for a spare + copying in the time that requests leave`
    ),
    step(LOSSES_COUNTED.group, groupLoss.value, `A year: more than ${layout.parity} of its disks down at once`),
    step(LOSSES_COUNTED.stripe, stripeLoss.value, 'A year: an unreadable sector when no redundancy is left'),
    step(
      'Durability',
      formatNines(figures.nines),
      `−log₁₀ of ${formatNumber(figures.annualLossProbability)}, the chance of either ${lossPeriod(reliability)}, by the ${LOSS_MODELS[reliability.loss.model]}`
    )
  ]
}
