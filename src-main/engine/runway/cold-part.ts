import { nullIfRefused } from '@shared/basics/errors'
import { sumBy } from '@shared/basics/maths'
import { canSpinDown } from '@shared/drives/drive-facts'
import { PLATFORMS } from '@shared/project/platform'
import { canRest } from '@shared/project/platform-abilities'
import type { PlacementKind, PolicyKind, Scenario } from '@shared/project/scenario'
import type { SpinDown } from '@shared/results/runway'
import { STANDBY } from '../disk/states'
import { PLACEMENT_METHODS } from '../placement/registry'
import { lifeCostOf } from '../planning/figures'
import { p99Of } from '../planning/size-for-targets'
import { policyFor } from '../power/registry'
import { estimateAt, type FixedArray } from './fixed-array'

/** Data is moved only if that saves this much more than leaving it. */
const WORTH_MOVING = 1.1

/** A timeout on the same disks, with the data where it is or gathered by heat, whichever saves more. */
export function spinDownOf(array: FixedArray): SpinDown {
  const { scenario, project, main } = array
  const { kind } = scenario.platform
  if (!canSpinDown(main.drive)) return { possible: false, reason: 'This drive saves nothing in standby.' }
  if (!canRest(kind))
    return {
      possible: false,
      reason: `${PLATFORMS[kind]} spreads data over all disks by a hash, and keeps them busy with background work. Cold data would have to move to other storage.`
    }
  const variant = (placement: PlacementKind, policy: PolicyKind): Scenario => ({
    ...scenario,
    placement: { ...scenario.placement, kind: placement },
    power: { ...scenario.power, policy }
  })
  function measured(own: Scenario) {
    const estimate = estimateAt(array, 1, main.groups, own)
    const { years, parts } = lifeCostOf(estimate)
    const { serviceYears } = project.site
    return {
      own,
      kwh: sumBy(years, ({ kwh }) => kwh) / serviceYears,
      energy: parts.energy / serviceYears,
      running: (parts.energy + parts.replacements) / serviceYears,
      asleep: estimate.measurement.tiers[0].totals.seconds[STANDBY],
      p99: p99Of(estimate)
    }
  }
  const awake = measured(variant(scenario.placement.kind, 'always-on'))
  const inPlace = measured(variant(scenario.placement.kind, 'timeout'))
  const gathered =
    main.groups > 1 && !PLACEMENT_METHODS[scenario.placement.kind].gathers
      ? nullIfRefused(() => measured(variant('energy-aware', 'timeout')))
      : null
  const saving = ({ running }: typeof awake) => awake.running - running
  const best = gathered && saving(gathered) > WORTH_MOVING * Math.max(0, saving(inPlace)) ? gathered : inPlace
  const finite = (seconds: number) => (seconds > 0 && seconds < Infinity ? seconds : null)
  const target = project.targets.maxP99Seconds ?? Infinity
  return {
    possible: true,
    movesData: best === gathered,
    disksAsleep: Math.max(0, best.asleep),
    timeoutSeconds: policyFor(main.drive, best.own.power).timeoutSeconds,
    kwhPerYear: awake.kwh - best.kwh,
    energyCostPerYear: awake.energy - best.energy,
    savingPerYear: saving(best),
    p99BeforeSeconds: finite(awake.p99),
    p99AfterSeconds: finite(best.p99),
    missesP99: best.p99 > target && awake.p99 <= target
  }
}
