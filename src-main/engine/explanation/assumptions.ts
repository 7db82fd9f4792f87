import { driveAfr, driveName, estimatedFields } from '@shared/drives/drive-facts'
import { formatPercent } from '@shared/quantities/format'
import { driveSchema, type Drive } from '@shared/project/drive'
import { fieldAt } from '@shared/project/field'
import { placeholdersOf, siteSchema } from '@shared/project/site'
import { grows } from '@shared/workload/growth'
import { hasCacheDisks } from '../placement/registry'
import { policyFor } from '../power/registry'
import { listOf, sentences, type Findings, type Note } from './findings'
import { riskAssumptions } from './risk'
import { workloadAssumptions } from './workload'

const inSentence = (label: string) => (/^.[a-z/ -]*$/.test(label) ? label.toLowerCase() : label)

function aboutDrive(drive: Drive): Note[] {
  const labels = estimatedFields(drive).flatMap((field) => fieldAt(driveSchema, [field])?.label ?? [])
  const { afr, basis } = driveAfr(drive)
  return [
    labels.length > 0 && `Estimated for the ${driveName(drive)}: ${listOf(labels.map(inSentence))}.`,
    basis === 'fleet' &&
      `The ${driveName(drive)} has under a million drive-days of field data, so it is given the hard-disk fleet’s AFR of ${formatPercent(afr)}.`
  ]
}

function aboutRequests({ scenario, design, model: { described }, basis }: Findings, sampled: boolean): Note[] {
  const [main] = design.tiers
  const exact = described?.arrivals === 'poisson' && policyFor(main.drive, scenario.power).exact
  return [
    basis === 'estimate' &&
      (exact
        ? 'These figures come from closed forms; the percentiles among them are approximate.'
        : 'These figures come from closed forms for Poisson arrivals and simple timers, which only approximate this scenario.'),
    sampled &&
      'The workload is too large to play object by object. One group is simulated for each set of like groups, and caches by their steady hit rates.',
    (sampled || basis === 'estimate') &&
      scenario.placement.kind === 'pdc' &&
      'PDC’s moves are taken to be spread over each period. Real ones come in runs, so this overstates spin-ups and power.'
  ]
}

export function assumptionsOf(findings: Findings, sampled: boolean): string[] {
  const { project, scenario, design } = findings
  const { power, placement } = scenario
  const placeholders = placeholdersOf(project.site).map((key) =>
    inSentence(fieldAt(siteSchema, [key])?.label ?? key).replace(/^Power|^Carbon/, (word) => word.toLowerCase())
  )
  return sentences([
    ...aboutRequests(findings, sampled),
    ...workloadAssumptions(findings),
    ...[...new Set(design.tiers.map((tier) => tier.drive))].flatMap(aboutDrive),
    placeholders.length > 0 && `Placeholders, to be replaced by your own figures: ${listOf(placeholders)}.`,
    power.policy === 'epc' && 'Recovery from Idle_B is charged at seek power, and from Idle_C at spin-up power.',
    (power.policy === 'drpm' || (power.policy === 'predictor' && power.speeds !== '2')) &&
      'At lower speeds, power above standby is assumed to go with rpm², rotation and transfer time with 1/rpm, and transitions with the change in rpm. Only stops count as wear.',
    hasCacheDisks(placement.kind) && 'Writes go through the cache disks to the data disks.',
    ...riskAssumptions(findings),
    grows(project.workload) &&
      'Disk, power and risk figures are for day one. Later years scale them with the array, at today’s prices and capacities.'
  ])
}
