import { grows } from '../workload/growth'
import { settingApplies } from './platform'
import type { Project } from './project'
import type { Scenario } from './scenario'

type Rule = [paths: RegExp, applies: (project: Project, scenario: Scenario, path: string) => boolean]

const RULES: Rule[] = [
  [/^site\.(buyAheadYears|leadSeconds)$/, ({ workload }) => grows(workload)],
  [/^site\.memoryPricePerGb$/, (_, { hardware }) => hardware.server !== 'none'],
  [/^site\.flashPricePerTb$/, (_, { hardware, platform }) => hardware.server !== 'none' && platform.kind === 'ceph'],
  [
    /^site\.enclosure(Slots|Watts|Price)$/,
    ({ site }, { hardware: { enclosure, server } }) =>
      enclosure === 'site' ||
      (enclosure === 'auto' &&
        (server === 'none' || !site.chassis.some(({ kind, automatic }) => kind === 'enclosure' && automatic)))
  ],
  [
    /^site\.enclosuresPerRack$/,
    (_, { hardware: { enclosure, server } }) => server === 'none' && (enclosure === 'site' || enclosure === 'auto')
  ],
  [/^site\.rackPrice$/, ({ site }) => site.rackRentPerMonth === null],
  [/^workload\.described\./, ({ workload }) => workload.kind === 'described'],
  [/\.traceCopies$/, ({ workload }) => workload.kind === 'trace'],
  [/\.sizeSigma$/, ({ workload }) => workload.described.sizes === 'log-normal'],
  [/\.paretoShape$/, ({ workload }) => workload.described.arrivals === 'pareto'],
  [/\.batchSize$/, ({ workload }) => workload.described.arrivals === 'batch'],
  [/\.described\.phaseSeconds$/, ({ workload }) => workload.described.popularityShift > 0],
  [/^scenario\.(fillLimit|overhead)$/, (_, { platform }) => platform.kind === 'generic'],
  [/\.chunkBytes$/, (_, { platform }) => platform.kind === 'generic' || platform.kind === 'raid'],
  [/\.draidSpares$/, (_, { platform }) => platform.draidChildren !== null],
  [
    /^scenario\.platform\./,
    (_, { platform }, path) => settingApplies(platform.kind, path.split('.')[2] as keyof typeof platform)
  ],
  [/\.hotTier\./, (_, { hotTier }) => hotTier !== null],
  [/\.placement\.width$/, (_, { placement }) => placement.kind === 'packdisks'],
  [/\.placement\.phaseSeconds$/, (_, { placement }) => placement.kind === 'pdc'],
  [/\.cacheDisks$/, (_, { placement }) => placement.kind.startsWith('maid')],
  [/\.timeoutSeconds$/, (_, { power }) => power.policy === 'timeout'],
  [/\.(idleB|idleC|standby)Seconds$/, (_, { power }) => power.policy === 'epc'],
  [/\.(scheme|periodSeconds|offThreshold|warmUpSamples)$/, (_, { power }) => power.policy === 'predictor'],
  [/\.speeds$/, (_, { power }) => power.policy === 'predictor' || power.policy === 'drpm'],
  [/\.(wakeUpsPerDay|staggerSeconds)$/, (_, { power }) => power.policy !== 'always-on']
]

/** Whether an input, such as `scenario.power.timeoutSeconds`, has any effect given the choices beside it. */
export const inputApplies = (project: Project, scenario: Scenario, path: string): boolean =>
  RULES.every(([paths, applies]) => !paths.test(path) || applies(project, scenario, path))
