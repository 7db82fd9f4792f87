import { driveAfr, driveName, estimatedFields } from '@shared/drives/drive-facts'
import { isPlaceholderPrice } from '@shared/drives/prices'
import { formatNumber, formatPercent, formatSeconds } from '@shared/quantities/format'
import { driveSchema, type Drive } from '@shared/project/drive'
import { fieldAt } from '@shared/project/field'
import { placeholdersOf, siteSchema, type Site } from '@shared/project/site'
import { listText } from '@shared/wording/phrases'
import { sentences, type Note } from '@shared/wording/sentences'
import { serviceOf } from '../disk/service'
import { hasCacheDisks } from '../placement/registry'
import { policyFor } from '../power/registry'
import { type Findings } from './findings'
import { orderAssumptions } from './order'
import { riskAssumptions } from './risk'
import { samplingAssumptions } from './sampling'
import { workloadAssumptions } from './workload'

const inSentence = (label: string) => (/^.[a-z/ -]*$/.test(label) ? label.toLowerCase() : label)

function aboutDrive(drive: Drive, site: Site): Note[] {
  const labels = estimatedFields(drive)
    .filter((field) => field !== 'price' || isPlaceholderPrice(drive, site))
    .flatMap((field) => fieldAt(driveSchema, [field])?.label ?? [])
  const { afr, basis } = driveAfr(drive)
  return [
    labels.length > 0 && `Estimated for the ${driveName(drive)}: ${listText(labels.map(inSentence))}.`,
    basis === 'fleet' &&
      `The ${driveName(drive)} has under a million drive-days of field data, so it is given the hard-disk fleet’s AFR of ${formatPercent(afr)}.`
  ]
}

function aboutRequests(findings: Findings, sampled: boolean): Note[] {
  const {
    scenario,
    design,
    model: { described },
    basis
  } = findings
  const [main] = design.tiers
  const exact = described?.arrivals === 'poisson' && policyFor(main.drive, scenario.power).exact
  return [
    basis === 'estimate' &&
      (exact
        ? 'These figures come from closed forms; the percentiles among them are approximate.'
        : 'These figures come from closed forms for Poisson arrivals and simple timers, which only approximate this scenario.'),
    ...samplingAssumptions(findings, sampled)
  ]
}

function aboutService({ project, scenario, design, polls }: Findings): Note[] {
  const [{ drive, geometry }] = design.tiers
  const { scrubSeconds } = project.reliability
  const { placement, power } = scenario
  const { isPlain } = serviceOf(drive)
  return [
    isPlain
      ? `The ${driveName(drive)} is taken to serve one request at a time, in turn, at its average seek${power.policy === 'predictor' ? ', as the predictor’s paper has it' : ''}. A current drive does up to 2.6 times as many small requests when its queue is deep.`
      : drive.media === 'hdd' &&
        'Reordering shortens the seeks of requests up to 64 KiB, and is given no gain from 256 KiB, where none has been measured.',
    drive.writeCacheBytes !== null &&
      drive.media === 'hdd' &&
      ['generic', 'raid'].includes(scenario.platform.kind) &&
      design.tiers[0].effort.writtenBytes > 0 &&
      'The drives’ write caches are on, and answer writes. Software that flushes each write will wait longer.',
    placement.writeCacheBytes > 0 &&
      (power.policy === 'predictor'
        ? 'The write-back cache is left out under the predictor.'
        : 'The write-back cache is taken to be safe from power cuts, and is not priced.'),
    geometry.spreadsEvenly &&
      'Requests are taken to fall evenly on all disks. A very hot object would be served from memory, or would load its own disks more.',
    scrubSeconds === null
      ? 'The disks are never scrubbed.'
      : `A scrub runs every ${formatSeconds(scrubSeconds)}, in the time that requests leave. Scrubs and rebuild times are added by formula.`,
    polls && power.wakeUpsPerDay === 0 && 'No monitoring wakes the disks.',
    'Response times are the disks’ alone, without the network or the software.'
  ]
}

function aboutHeat({ scenario: { hotTier, placement }, design, model: { described } }: Findings): Note[] {
  const dependsOnSkew =
    hotTier || design.tiers[0].method.gathers || placement.memoryCacheBytes > 0 || hasCacheDisks(placement.kind)
  return [
    described &&
      dependsOnSkew &&
      `The popularity skew of ${formatNumber(described.zipfExponent)} is an assumption, and decides how many requests the hottest data takes. A lower skew can need many more disks or spin-ups.`,
    hotTier &&
      `The hot data is taken to change every ${formatSeconds(hotTier.turnoverSeconds)}. What becomes hot is first served by the main tier, and the moves up and down are charged to both tiers.`
  ]
}

export function assumptionsOf(findings: Findings, sampled: boolean): string[] {
  const { project, scenario, design } = findings
  const { power, placement } = scenario
  const isUsed = (key: string) =>
    key.startsWith('enclosure')
      ? findings.cost.enclosure?.id === 'site'
      : key !== 'rackPrice' || findings.cost.parts.racks > 0
  const placeholders = placeholdersOf(project.site)
    .filter(isUsed)
    .map((key) =>
      inSentence(fieldAt(siteSchema, [key])?.label ?? key).replace(/^Power|^Carbon/, (word) => word.toLowerCase())
    )
  return sentences(
    ...aboutRequests(findings, sampled),
    ...workloadAssumptions(findings),
    ...aboutHeat(findings),
    ...new Set(design.tiers.flatMap(({ geometry, groups }) => geometry.assumptions(groups))),
    ...aboutService(findings),
    ...[...new Set(design.tiers.map((tier) => tier.drive))].flatMap((drive) => aboutDrive(drive, project.site)),
    placeholders.length > 0 && `Placeholders, to be replaced by your own figures: ${listText(placeholders)}.`,
    power.policy === 'epc' && 'Recovery from Idle_B is charged at seek power, and from Idle_C at spin-up power.',
    (power.policy === 'drpm' || (power.policy === 'predictor' && power.speeds !== '2')) &&
      'At lower speeds, power above standby is assumed to go with rpm², rotation and transfer time with 1/rpm, and transitions with the change in rpm. Only stops count as wear.',
    hasCacheDisks(placement.kind) && 'Writes go through the cache disks to the data disks.',
    ...riskAssumptions(findings),
    ...orderAssumptions(findings)
  )
}
