import { Option, type Command } from 'commander'
import { InputError } from '@shared/basics/errors'
import { parseProject, projectSchema, type Project } from '@shared/project/project'
import { reliabilitySchema } from '@shared/project/reliability'
import { placementSchema, scenarioSchema } from '@shared/project/scenario'
import { siteSchema, targetsSchema, type Targets } from '@shared/project/site'
import { hotShareOf } from '@shared/workload/listing'
import { blankProject } from '../projects/blank'
import { DEFAULT_EXAMPLE, openExample } from '../projects/examples'
import { readProjectFile } from '../projects/project-file'
import { missingTraceError } from '../projects/trace-paths'
import { hardwareOptions, type HardwareFlags } from './hardware-flags'
import { platformFrom, platformOptions, type PlatformFlags } from './platform-flags'
import { addSetting } from './set-flag'
import { given, override } from './shared-flags'
import type { Reader } from './workload-files'
import { addWorkloadFlags, workloadFrom, type WorkloadFlags } from './workload-flags'

/** What `plan` and `optimize` have in common: the workload, the targets, and how full a disk may get. */
export interface ProjectFlags extends WorkloadFlags, PlatformFlags, HardwareFlags {
  json?: boolean
  example?: string
  fill?: number
  overhead?: number
  maxLoad?: number
  spares?: number | null
  minNines?: number | null
  maxP99?: number | null
  maxPower?: number | null
  maxRacks?: number | null
  budget?: number | null
  minWear?: number | null
  survive?: Targets['survive']
  loss?: Targets['lossCounted']
  degraded?: boolean
  scrub?: number | null
  ure?: number | null
  writeCache?: number
  memoryCache?: number
  buyAhead?: number
  leadTime?: number
  pricePerTb?: number | null
  rackRent?: number | null
  seed?: number
  save?: string
}

export function addProjectFlags(command: Command): Command {
  const [scenario, site, targets] = [scenarioSchema.shape, siteSchema.shape, targetsSchema.shape]
  addWorkloadFlags(command.option('--example <id>', 'start from a bundled example'))
  for (const option of [
    override('--fill <share>', scenario.fillLimit),
    override('--overhead <share>', scenario.overhead),
    override('--max-load <share>', scenario.maxLoad),
    override('--spares <count>', scenario.spares),
    override('--buy-ahead <time>', site.buyAheadYears),
    override('--lead-time <time>', site.leadSeconds),
    override('--price-per-tb <amount>', site.pricePerTb),
    override('--rack-rent <amount>', site.rackRentPerMonth),
    ...hardwareOptions(),
    override('--min-nines <nines>', targets.minNines),
    override('--max-p99 <time>', targets.maxP99Seconds),
    override('--max-power <watts>', targets.maxSiteWatts),
    override('--max-racks <count>', targets.maxRacks),
    override('--budget <amount>', targets.maxCost),
    override('--min-wear <time>', targets.minWearYears),
    override('--survive <enclosure|host|rack>', targets.survive),
    override('--loss <kind>', targets.lossCounted),
    new Option('--degraded', 'the p99 target also holds with one disk down and rebuilding'),
    override('--scrub <time|never>', reliabilitySchema.shape.scrubSeconds),
    override('--ure <rate>', reliabilitySchema.shape.errorsPerBit),
    override('--memory-cache <size>', placementSchema.shape.memoryCacheBytes),
    override('--write-cache <size>', placementSchema.shape.writeCacheBytes),
    ...platformOptions(),
    new Option('--set <key=value>', 'any other input, such as site.pue=1.2; repeatable').argParser(addSetting),
    override('--seed <number>', projectSchema.shape.seed)
  ])
    command.addOption(option)
  return command.option('--save <file>', 'write a .spindle project with the results')
}

/** Whether the flags alone describe the project. */
export const isFromFlags = (path: string | undefined, flags: ProjectFlags): boolean =>
  path === undefined &&
  flags.example === undefined &&
  [flags.workload, flags.rate, flags.data].some((flag) => flag !== undefined)

async function startingProject(
  path: string | undefined,
  flags: ProjectFlags
): Promise<{ project: Project; isBlank: boolean }> {
  if (path !== undefined && flags.example !== undefined) throw new InputError('Give a project or --example, not both.')
  if (path !== undefined) {
    const { project, missingFiles } = await readProjectFile(path)
    const needsTrace = project.workload.kind === 'trace' && !flags.workload && flags.rate === undefined
    if (needsTrace && missingFiles.length > 0) throw missingTraceError(missingFiles[0])
    return { project, isBlank: false }
  }
  const isBlank = isFromFlags(path, flags)
  if (!isBlank) return { project: openExample(flags.example ?? DEFAULT_EXAMPLE).project, isBlank }
  const project = blankProject()
  project.workload.described.requestsPerSecond = 0
  return { project, isBlank }
}

/** The named project or example, or a blank one if the flags give a workload, with the flags laid over it. */
export async function projectFrom(path: string | undefined, flags: ProjectFlags, read?: Reader): Promise<Project> {
  const { project, isBlank } = await startingProject(path, flags)
  const workload = await workloadFrom(project.workload, flags, isBlank, read)
  const ages = flags.workload && workload.ages?.basis === 'read' ? workload.ages : null
  const sizing = given({
    fillLimit: flags.fill,
    overhead: flags.overhead,
    maxLoad: flags.maxLoad,
    spares: flags.spares
  })
  const site = given({
    buyAheadYears: flags.buyAhead,
    leadSeconds: flags.leadTime,
    pricePerTb: flags.pricePerTb,
    rackRentPerMonth: flags.rackRent
  })
  const targets = given({
    minNines: flags.minNines,
    maxP99Seconds: flags.maxP99,
    maxSiteWatts: flags.maxPower,
    maxRacks: flags.maxRacks,
    maxCost: flags.budget,
    minWearYears: flags.minWear,
    survive: flags.survive,
    lossCounted: flags.loss,
    p99WhenDegraded: flags.degraded
  })
  return parseProject({
    ...project,
    seed: flags.seed ?? project.seed,
    workload,
    site: { ...project.site, ...site },
    targets: { ...project.targets, ...targets },
    reliability: { ...project.reliability, ...given({ scrubSeconds: flags.scrub, errorsPerBit: flags.ure }) },
    scenarios: project.scenarios.map((scenario) => ({
      ...scenario,
      ...sizing,
      hotTier: scenario.hotTier && ages ? { ...scenario.hotTier, dataShare: hotShareOf(ages) } : scenario.hotTier,
      layout: { ...scenario.layout, ...given({ chunkBytes: flags.chunk }) },
      platform: {
        ...scenario.platform,
        ...given({ fillLimit: flags.fill, overhead: flags.overhead }),
        ...platformFrom(flags)
      },
      placement: {
        ...scenario.placement,
        ...given({ memoryCacheBytes: flags.memoryCache, writeCacheBytes: flags.writeCache })
      }
    }))
  })
}
