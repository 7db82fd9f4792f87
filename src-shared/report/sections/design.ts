import {
  formatCapacity,
  formatCount,
  formatMoney,
  formatNines,
  formatSeconds,
  formatWatts
} from '../../quantities/format'
import { basisText } from '../../wording/signing'
import { lossOdds } from '../../wording/verdict'
import { markup, type Content } from '../markup'
import { bold, facts, heading, lead, list, note, own } from '../parts'
import type { Subject } from '../subject'
import { notesFitPageOne } from './decision'

export function keyFigures({ result, currency }: Subject): Content {
  const { disks, cost, overloaded, percentiles, reliability } = result
  const response = overloaded
    ? 'overloaded'
    : percentiles.length
      ? `${formatSeconds(result.meanResponseSeconds)} and ${formatSeconds(result.p99ResponseSeconds)}`
      : 'no requests'
  const atLeast = reliability.loss.interval?.upperBoundOnly ? 'at least ' : ''
  return [
    facts([
      ['Disks', `${formatCount(disks.total)}, set by ${result.sizedBy}`],
      ['Usable capacity', formatCapacity(result.usableBytes)],
      ['Mean and p99 response', response],
      ['Rebuild time', reliability.rebuildFinishes ? formatSeconds(reliability.rebuildSeconds) : 'cannot finish'],
      ['Disk power', formatWatts(result.averageWatts)],
      ['With chassis and cooling', formatWatts(cost.siteWatts)],
      ['Loss a year', `${lossOdds(result)} (${atLeast}${formatNines(result.nines)})`],
      ['Cost of a usable TB-month', formatMoney(result.costPerTbMonth, currency)]
    ]),
    note(basisText(result))
  ]
}

export function design(subject: Subject): Content {
  const { result, project } = subject
  const { notes } = project.report
  return [
    lead(!result.design.startsWith(result.name) && [bold(own(result.name)), ': '], own(result.design), '.'),
    subject.owned
      ? lead(
          'The next section is about the array as it stands. The later ones plan its design as if it were bought new, at the size that the next order needs.'
        )
      : keyFigures(subject),
    result.warnings.length > 0 && [heading('Warnings'), list(result.warnings)],
    !notesFitPageOne(notes) && [heading('Notes, in full'), markup`<p class="notes">${notes.trim()}</p>`]
  ]
}
