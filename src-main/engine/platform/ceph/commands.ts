import { groupWidth } from '@shared/project/layouts'
import { sentences } from '@shared/wording/sentences'
import type { Build, CommandContext } from '../platform'
import { hostsOf, NO_SCRUB, plainName, renamed } from '../shell'
import { pluginAccepts } from './arrangements'
import { minSize, placementGroupsOf } from './pool'

/** The default of `mon_max_pool_pg_num`. */
const MOST_POOL_PGS = 65_536

export function commands(build: Build, hosts: number, disksPerHost: number, context: CommandContext): string[] {
  const { layout, settings, wholeObjects } = build
  const { failureDomain, media, scrubSeconds } = context
  const name = plainName(settings.name, 64)
  const shards = groupWidth(layout)
  const pgs = placementGroupsOf(build, hosts * disksPerHost)
  const set = `ceph osd pool set ${name}`
  const create = `ceph osd pool create ${name} ${pgs} ${pgs}`
  // Releases with the optimizations default to isa; jerasure is in every release.
  const plugin = settings.ecOptimizations && pluginAccepts('isa', layout) ? 'isa' : 'jerasure'
  const pool =
    layout.data === 1
      ? sentences(
          `ceph osd crush rule create-replicated ${name}-rule default ${failureDomain} ${media}`,
          `${create} replicated ${name}-rule`,
          shards === 1 && 'ceph config set global mon_allow_pool_size_one true',
          `${set} size ${shards}${shards === 1 ? ' --yes-i-really-mean-it' : ''}`
        )
      : sentences(
          `ceph osd erasure-code-profile set ${name}-profile plugin=${plugin} technique=reed_sol_van ` +
            `k=${layout.data} m=${layout.parity} crush-failure-domain=${failureDomain} crush-device-class=${media}`,
          `${create} erasure ${name}-profile`,
          !wholeObjects && `${set} allow_ec_overwrites true`,
          settings.ecOptimizations && `${set} allow_ec_optimizations true`,
          `# ${wholeObjects ? 'The bucket index' : 'The metadata of images'} needs a replicated pool beside this one.`
        )
  return sentences(
    `# For a running cluster of ${hostsOf(hosts, disksPerHost)}, with an OSD on each disk.`,
    failureDomain === 'rack' && `# The CRUSH map must place the hosts evenly in at least ${shards} racks.`,
    ...renamed(settings.name, name),
    pgs > MOST_POOL_PGS && `ceph config set global mon_max_pool_pg_num ${pgs}`,
    ...pool,
    `${set} min_size ${minSize(layout)}`,
    `${set} pg_autoscale_mode off`,
    settings.compressionRatio > 1 && `${set} compression_mode aggressive`,
    `ceph osd pool application enable ${name} ${wholeObjects ? 'rgw' : 'rbd'}`,
    ...(settings.balancer
      ? ['ceph osd set-require-min-compat-client luminous', 'ceph balancer mode upmap', 'ceph balancer on']
      : ['ceph balancer off']),
    ...(scrubSeconds === null
      ? [NO_SCRUB, `${set} nodeep-scrub 1`]
      : [`${set} deep_scrub_interval ${Math.round(scrubSeconds)}`])
  )
}
