import { diskAfrChart, survivalChart } from '../../charts/results'
import {
  formatBytes,
  formatCount,
  formatNines,
  formatNumber,
  formatPercent,
  formatSeconds
} from '../../quantities/format'
import { LOSS_COLUMNS, lossRow } from '../../wording/loss-table'
import { FAILURE_MODELS, LOSS_MODELS } from '../../project/reliability'
import type { Loss } from '../../results/reliability'
import type { Content } from '../markup'
import { charts, facts, heading, inYears, lead, note, table, tag } from '../parts'
import type { Subject } from '../subject'

const CAUSES = {
  'disk-failures': 'The main cause is more failed disks than a group has parity.',
  'read-errors':
    'The main cause is a read error in a rebuild with no redundancy left, which costs a stripe and not a group.',
  none: ''
}
const RATINGS = [
  ['startStopYears', 'Start/stop rating lasts'],
  ['loadUnloadYears', 'Load/unload rating lasts'],
  ['workloadYears', 'Workload rating lasts'],
  ['enduranceYears', 'Write endurance lasts']
] as const

function lossText({ annualLossProbability, interval }: Loss): string {
  const chance = formatNumber(annualLossProbability)
  if (!interval) return chance
  if (interval.upperBoundOnly) return `at most ${chance}`
  return `${chance} (95%: ${formatNumber(interval.low)} to ${formatNumber(interval.high)})`
}

export function reliability({ result, project }: Subject): Content {
  const { reliability } = result
  const { loss, wear } = reliability
  const settings = project.reliability
  const used = (yes: boolean) => yes && ' (used here)'
  const otherRepair = settings.repair === 'serial' ? 'parallel' : 'serial'
  const lossRows = [
    ...reliability.byLossModel.map((each) => {
      const [name, ...cells] = lossRow(each, settings.repair)
      return [[name, used(each.model === loss.model)], ...cells]
    }),
    lossRow(reliability.withOtherRepair, otherRepair)
  ]
  const failureRows = reliability.byFailureModel.map(({ model, afr, annualLossProbability }) => [
    [FAILURE_MODELS[model], used(model === settings.failureModel)],
    formatPercent(afr),
    formatNumber(annualLossProbability)
  ])
  return [
    lead(
      `By the ${LOSS_MODELS[loss.model]} model, the chance of losing any data is ${lossText(loss)} a year (${formatNines(loss.nines)}), `,
      `and ${formatNumber(reliability.lifeLossProbability)} over the service life. ${CAUSES[reliability.mainCause]}`
    ),
    facts([
      ['Mean AFR', [formatPercent(reliability.afr), reliability.extrapolated && tag('extrapolated')]],
      ['AFR of the weakest disk', formatPercent(reliability.weakest.afr)],
      ['Replacements over the service life', formatNumber(reliability.replacements)],
      [`Spares that cover ${formatSeconds(settings.restockSeconds)}, 99% sure`, formatCount(reliability.sparesFor99)],
      ['Loss a year from disk failures', formatNumber(reliability.causes.diskFailures)],
      ['Loss a year from read errors', formatNumber(reliability.causes.readErrors)],
      ['Rebuild time', formatSeconds(reliability.rebuildSeconds)],
      ['Expected data lost a year', formatBytes(reliability.expectedBytesLostPerYear)],
      ['Survives the loss of an enclosure', reliability.survivesEnclosureLoss ? 'yes' : 'no'],
      ['Survives the loss of a rack', reliability.survivesRackLoss ? 'yes' : 'no'],
      ...RATINGS.map(([key, label]) => wear[key] !== null && ([label, inYears(wear[key])] as const))
    ]),
    charts(survivalChart(result), diskAfrChart(result)),
    heading('How far the choice of model matters'),
    table(LOSS_COLUMNS, lossRows),
    table(['Failure model', 'Mean AFR', 'Chance of loss a year'], failureRows),
    note(
      'These figures cover the failure of disks. Fire, software faults and mistakes are outside the models, and need a backup.'
    )
  ]
}
