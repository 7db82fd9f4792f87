import { driveAfr } from '@shared/drives/drive-facts'
import { drivePrice, isPlaceholderPrice } from '@shared/drives/prices'
import { isEstimated } from '@shared/project/chassis'
import { nullIfRefused } from '@shared/basics/errors'
import { formatPercent } from '@shared/quantities/format'
import { max } from '@shared/basics/maths'
import type { Drive } from '@shared/project/drive'
import { inputKey } from '@shared/project/input-key'
import { driveById, type Project } from '@shared/project/project'
import { FAILURE_MODELS, type Reliability } from '@shared/project/reliability'
import type { Scenario } from '@shared/project/scenario'
import { placeholdersOf } from '@shared/project/site'
import type { SensitivityResult } from '@shared/results/explore'
import type { Figures } from '@shared/results/figures'
import { grows } from '@shared/workload/growth'
import { listText } from '@shared/wording/phrases'
import { sentences } from '@shared/wording/sentences'
import { kitsOf } from '../array/kit'
import { asOrdered } from '../planning/ahead'
import { evaluateByFormula } from '../planning/evaluate'
import { targetName } from '../explanation/verdict'
import { figuresOf } from '../planning/figures'
import { workloadModel } from '../workload/workload-model'

interface Assumption {
  label: string
  estimated: boolean
  cases: { label: string; project: Project }[]
}

type NumberKey<T> = { [K in keyof T]: T[K] extends number | null ? K : never }[keyof T] & string

/** A rival must be this much cheaper before the recommendation counts as overturned. */
const CLEARLY_CHEAPER = 0.99

const byFactors = (factors: number[], change: (factor: number) => Project) =>
  factors.map((factor) => ({
    label:
      factor >= 2
        ? `× ${factor}`
        : factor <= 0.5
          ? `÷ ${1 / factor}`
          : `${factor > 1 ? '+' : '−'}${formatPercent(Math.abs(factor - 1))}`,
    project: change(factor)
  }))

function assumptionsOf(project: Project, scenario: Scenario): Assumption[] {
  const { workload, site, reliability } = project
  const drive = driveById(project.drives, scenario.driveId)
  const withDrive = (change: Partial<Drive>) => ({
    ...project,
    drives: project.drives.map((each) => (each === drive ? { ...drive, ...change } : each))
  })
  const withReliability = (change: Partial<Reliability>) => ({ ...project, reliability: { ...reliability, ...change } })
  const ofDrive = (label: string, keys: NumberKey<Drive>[], factors: number[]): Assumption => ({
    label,
    estimated: keys.some((key) => drive.sources[key]?.kind === 'estimate'),
    cases: byFactors(factors, (factor) =>
      withDrive(Object.fromEntries(keys.map((key) => [key, drive[key] && (drive[key] as number) * factor])))
    )
  })
  const ofSite = (label: string, key: 'pricePerKwh' | 'enclosurePrice', factors: number[]): Assumption => ({
    label,
    estimated: placeholdersOf(site).includes(key),
    cases: byFactors(factors, (factor) => ({ ...project, site: { ...site, [key]: site[key] * factor } }))
  })
  const ofWorkload = (label: string, cases: Assumption['cases']): Assumption => ({ label, estimated: false, cases })
  const withWorkload = (change: Partial<Project['workload']>) => ({ ...project, workload: { ...workload, ...change } })
  const { described } = workload
  const withDescribed = (key: 'requestsPerSecond' | 'zipfExponent') => (factor: number) =>
    withWorkload({ described: { ...described, [key]: described[key] * factor } })
  const { enclosure, server } = scenario.hardware
  const rests = scenario.power.policy !== 'always-on'
  return [
    ofWorkload(
      'Data stored',
      byFactors([0.8, 1.2], (factor) => withWorkload({ storedBytes: workload.storedBytes * factor }))
    ),
    ...(grows(workload)
      ? [
          ofWorkload(
            'Growth',
            byFactors([0.7, 1.3], (factor) =>
              withWorkload({
                growthPerYear: workload.growthPerYear * factor,
                growthBytesPerYear: workload.growthBytesPerYear * factor
              })
            )
          )
        ]
      : []),
    ...(workload.kind === 'described'
      ? [
          ofWorkload('Request rate', byFactors([0.5, 2], withDescribed('requestsPerSecond'))),
          ofWorkload('Popularity skew', byFactors([0.8, 1.2], withDescribed('zipfExponent')))
        ]
      : [
          ofWorkload(
            'Request rate',
            byFactors([2], (factor) => withWorkload({ traceCopies: workload.traceCopies * factor }))
          )
        ]),
    {
      label: 'Drive price',
      estimated: isPlaceholderPrice(drive, site),
      // Placeholders are old enough for prices to have doubled.
      cases: byFactors([0.8, isPlaceholderPrice(drive, site) ? 2 : 1.2], (factor) =>
        withDrive({ price: drivePrice(drive, site) * factor, sources: {} })
      )
    },
    ofDrive('Drive power, spinning', ['idleWatts', 'activeWatts', 'seekWatts'], [0.8, 1.2]),
    ...(rests
      ? [
          ofDrive('Drive power, resting', ['standbyWatts', 'idleBWatts', 'idleCWatts'], [0.7, 1.3]),
          ofDrive(
            'Spin-up and recovery time',
            ['spinUpSeconds', 'idleBRecoverySeconds', 'idleCRecoverySeconds'],
            [0.5, 2]
          )
        ]
      : []),
    ofDrive('Transfer rate', ['bytesPerSecond'], [0.75, 1.25]),
    ofDrive('Seek time', ['seekSeconds'], [0.8, 1.2]),
    {
      label: 'Drive AFR',
      estimated: driveAfr(drive).basis === 'fleet',
      cases: byFactors([0.5, 2], (factor) => withDrive({ afr: Math.min(1, driveAfr(drive).afr * factor) }))
    },
    {
      label: 'Failure model',
      estimated: true,
      cases: (Object.keys(FAILURE_MODELS) as Reliability['failureModel'][])
        .filter((model) => model !== reliability.failureModel)
        .map((failureModel) => ({ label: FAILURE_MODELS[failureModel], project: withReliability({ failureModel }) }))
    },
    {
      label: 'Read error rate',
      estimated: true,
      cases: byFactors([0.1, 10], (factor) =>
        withReliability({ errorsPerBit: (reliability.errorsPerBit ?? drive.errorsPerBit) * factor })
      )
    },
    ofSite('Power price', 'pricePerKwh', [0.5, 2]),
    enclosure === 'site' && server === 'none'
      ? ofSite('Enclosure price', 'enclosurePrice', [0.7, 1.3])
      : {
          label: 'Enclosure and server prices',
          estimated: kitsOf(scenario.hardware, site).some((kit) =>
            [kit.enclosure, kit.server].some((each) => each && isEstimated(each, 'price'))
          ),
          cases: byFactors([0.7, 1.3], (factor) => {
            const chassis = site.chassis.map((each) => ({ ...each, price: each.price * factor }))
            return { ...project, site: { ...site, chassis, enclosurePrice: site.enclosurePrice * factor } }
          })
        }
  ]
}

/** Changes one assumption at a time and sizes the array again, by closed form. Drive changes leave other drives alone. */
export function sensitivityOf(project: Project, scenario: Scenario, rivals: Scenario[]): SensitivityResult {
  function figuresIn(changed: Project, of: Scenario) {
    const ordered = asOrdered(changed)
    return figuresOf(evaluateByFormula(ordered, of, workloadModel(ordered)))
  }
  // A rival, or a changed assumption, may give an array that cannot be planned.
  const tryFigures = (changed: Project, of: Scenario) => nullIfRefused(() => figuresIn(changed, of))
  const beats = (rival: Figures | null, own: Figures) =>
    rival?.meetsTargets && rival.totalCost < CLEARLY_CHEAPER * own.totalCost
  const base = figuresIn(project, scenario)
  const beaten = rivals.filter((rival) => !beats(tryFigures(project, rival), base))
  const rows = assumptionsOf(project, scenario).map(({ cases, ...row }) => ({
    ...row,
    cases: cases.flatMap(({ label, project: changed }) => {
      const figures = tryFigures(changed, scenario)
      if (!figures) return []
      const holds =
        figures.targets.every((check, i) => check.met || !base.targets[i].met) && figures.overloaded <= base.overloaded
      return [
        { label, figures, survives: holds && !beaten.some((rival) => beats(tryFigures(changed, rival), figures)) }
      ]
    })
  }))
  const swing = ({ cases }: (typeof rows)[number]) =>
    max(cases.map(({ figures }) => Math.abs(figures.totalCost / base.totalCost - 1)))
  rows.sort((a, b) => swing(b) - swing(a))
  const upsets = rows.flatMap((row) =>
    row.cases
      .filter((each) => !each.survives)
      .map((each) => `${row.label.replace(/^./, (first) => first.toLowerCase())} (${each.label})`)
  )
  const test =
    beaten.length > 0
      ? 'misses a target that it met, or another design becomes cheaper,'
      : 'misses a target that it met'
  const outcome =
    upsets.length > 0
      ? `The design ${test} with ${listText(upsets)}.`
      : `The design ${beaten.length === rivals.length && rivals.length > 0 ? 'stays the cheapest and ' : ''}keeps the targets that it meets under every change tried.`
  const missed = base.targets.filter((check) => !check.met).map(targetName)
  const faults = sentences(
    base.overloaded && 'is overloaded',
    missed.length > 0 && `misses the ${listText(missed)} target${missed.length > 1 ? 's' : ''}`,
    beaten.length < rivals.length && 'costs more than another design that meets the targets'
  )
  const opening = faults.length > 0 ? `As planned, by its estimate, the design ${listText(faults)}. ` : ''
  return {
    inputKey: inputKey(project, scenario),
    base,
    rows,
    summary: `${opening}${rows[0].label} moves the estimated cost most, by up to ${formatPercent(swing(rows[0]))}. ${outcome}`
  }
}
