import { expect, it } from 'vitest'
import { pluginAccepts } from '@main/engine/platform/ceph/arrangements'
import { fullestOsd } from '@main/engine/platform/ceph/balance'
import * as ceph from '@main/engine/platform/ceph/pool'
import { hostsThatMayBeDown, writeQuorum } from '@main/engine/platform/minio/sets'
import { dataOffset } from '@main/engine/platform/raid/members'
import { platformOf } from '@main/engine/platform/registry'
import * as zfs from '@main/engine/platform/zfs/vdev'
import { binomial, likeGroups } from '@main/engine/reliability/fatal-sets'
import { buildOf, geometryOf, MIB } from '../engine/platform/support'
import { referenceJson, spindle, spindleJson } from '../support/cli'

type Tolerance = { abs?: number; rel?: number; ratio?: [number, number] }
const { cases } = referenceJson('platforms.json')

const words = (flags: string) => ['capacity', ...flags.trim().split(/ +/)]
const capacity = (flags: string) => spindleJson(...words(flags))
const stepTo = ({ steps }, label: string) => steps.find((step) => step.label === label)

function expectMatch(key: string, actual, expected, { abs, rel, ratio }: Tolerance = {}) {
  if (ratio) {
    expect(actual / expected, key).toBeGreaterThanOrEqual(ratio[0])
    expect(actual / expected, key).toBeLessThanOrEqual(ratio[1])
  } else if (abs ?? rel) expect(Math.abs(actual - expected), key).toBeLessThanOrEqual(abs ?? rel! * expected)
  else expect(actual, key).toEqual(expected)
}

/** Each model gives every figure that a case of it can ask for. */
const MODELS: Record<string, (inputs) => Record<string, unknown>> = {
  zfs_partition: ({ disk_bytes }) => ({ partition_bytes: zfs.partitionBytes(disk_bytes) }),

  zfs_pool({ kind, vdevs, width, ashift, parity, data, spares, device_bytes, disk_bytes, block_sizes = [] }) {
    const layout = {
      disk: 'none',
      mirror: `mirror:${width}`,
      raidz: `raidz${parity}:${width}`,
      draid: `draid${parity}:${data}d:${width}c:${spares}s`
    }[kind as string]!
    const disk = disk_bytes ?? device_bytes + 10 * MIB
    const pool = capacity(`--platform zfs --layout ${layout} --groups ${vdevs} --ashift ${ashift} --disk-size ${disk}B`)
    const vdev = zfs.vdevOf(buildOf('zfs', layout, { ashift }))
    const allocated = block_sizes.map((bytes) => zfs.allocatedBytes(vdev, bytes))
    return {
      zpool_size: pool.poolBytes,
      slop: stepTo(pool, 'Slop space').bytes,
      usable: pool.usableBytes,
      available: pool.usableBytes,
      usable_tib: pool.usableBytes / 2 ** 40,
      block_allocated: allocated,
      // What a block is charged follows from how many of them fit.
      block_charged: block_sizes.map((recordBytes) => {
        const { usableBytes, dataBytes } = geometryOf('zfs', layout, { ashift, recordBytes, diskBytes: disk }).capacity(
          vdevs
        )
        return Math.round((usableBytes * recordBytes) / dataBytes)
      })
    }
  },

  md_array({ level, disks, device_bytes, chunk = MIB / 2 }) {
    // RAID 4 has the sizes of RAID 5.
    const layout = `raid${level === 4 ? 5 : level}:${disks}`
    const array = capacity(`--platform raid --layout ${layout} --disk-size ${device_bytes}B --chunk ${chunk}B`)
    return { data_offset: dataOffset(device_bytes, chunk), array_bytes: array.usableBytes }
  },

  megaraid_member({ disk_bytes }) {
    const array = capacity(`--platform raid --controller hardware --layout none --disk-size ${disk_bytes}B`)
    return { before_coercion: stepTo(array, 'RAID metadata').leftBytes, coerced: array.usableBytes }
  },

  ceph_max_avail: ({ size, avail, k, m }) => ({ max_avail: ceph.maxAvail(size, avail, { data: k, parity: m }) }),
  ceph_pool_share: ({ avail_raw, k, m }) => ({ max_avail: ceph.maxAvail(0, avail_raw, { data: k, parity: m }) }),

  ceph_object({ object_bytes, k, m, min_alloc }) {
    if (min_alloc) return { allocated: ceph.allocatedBytes(object_bytes, { data: k, parity: m }, false, min_alloc) }
    const pool = capacity(
      `--platform ceph --layout ${k}+${m} --disks-per-host 12 --disk-size 20TB --object-size ${object_bytes}B`
    )
    return { allocated: Math.round((0.95 * pool.rawBytes * object_bytes) / pool.dataBytes) }
  },

  ceph_placement(inputs) {
    const { hosts, osds_per_host, k, m, pg_num } = inputs
    const placed = { hosts, disksPerHost: osds_per_host, placementGroups: pg_num, width: k + m }
    return {
      fullest_over_mean: cephPool(inputs, 'off').imbalance,
      distinct_sets: likeGroups(placed, k + m),
      fatal_sets: likeGroups(placed, m + 1) * binomial(k + m, m + 1)
    }
  },

  ceph_balanced(inputs) {
    const { hosts, osds_per_host, k, m, pg_num, deviation } = inputs
    const osds = hosts * osds_per_host
    return {
      fullest_pgs:
        deviation === 5
          ? Math.round((cephPool(inputs, 'on').imbalance * pg_num * (k + m)) / osds)
          : fullestOsd(pg_num, k + m, osds, true, deviation)
    }
  },

  // Spindle never writes a clay profile, so it is asked only whether Ceph takes the code.
  ceph_profile: ({ plugin, k, m }) => ({
    valid:
      plugin === 'clay'
        ? platformOf('ceph').objection(buildOf('ceph', `${k}+${m}`)) === null
        : pluginAccepts(plugin, { data: k, parity: m }),
    chunks: geometryOf('ceph', `${k}+${m}`).striping().cut(0, MIB, true)
  }),

  minio_pool({ ranges, set_size, parity }) {
    const hosts = ranges.length > 1 ? ranges[0] : 1
    const drives = ranges.reduce((product, count) => product * count)
    const size = set_size ?? (parity && drives)
    const layout = size ? `--layout ${size - (parity ?? 4)}+${parity ?? 4}` : ''
    const flags = `--platform minio --disk-size 20TB --hosts ${hosts} --disks-per-host ${drives / hosts} ${layout}`
    const { status, stdout, stderr } = spindle(...words(flags), '--json')
    if (status === 2 && stderr.includes('MinIO')) return { valid: false }
    const pool = JSON.parse(stdout)
    const shape = { data: pool.setSize - pool.parity, parity: pool.parity }
    return {
      valid: true,
      set_size: pool.setSize,
      sets: pool.sets,
      parity: pool.parity,
      hosts_down_read: hostsThatMayBeDown(shape, hosts, shape.data),
      hosts_down_write: hostsThatMayBeDown(shape, hosts, writeQuorum(shape))
    }
  }
}

function cephPool({ hosts, osds_per_host, k, m, pg_num }, balancer: string) {
  return capacity(
    `--platform ceph --layout ${k}+${m} --hosts ${hosts} --disks-per-host ${osds_per_host} --pgs ${pg_num} ` +
      `--balancer ${balancer} --disk-size 20TB`
  )
}

it.each(cases.filter(({ model }) => !/^(loss_|unavailability)/.test(model)).map((each) => [each.id, each]))(
  '%s',
  (_, { model, inputs, expected, tolerance }) => {
    const actual = MODELS[model](inputs)
    for (const key of Object.keys(expected)) expectMatch(key, actual[key], expected[key], tolerance[key])
  }
)

it.each(cases.filter(({ model }) => model === 'ceph_placement').map((each) => [each.id, each]))(
  'heals %s about as fast as its busiest receiver allows',
  (_, { inputs: { hosts, osds_per_host, k, m, pg_num }, observed }) => {
    const pool = geometryOf('ceph', `${k}+${m}`, { disksPerHost: osds_per_host, placementGroups: pg_num })
    // The time is that of the busiest receiver's placement groups. One OSD of one map was observed, so this is loose.
    const busiest = observed.mean_pgs / pool.healing(hosts).speedUp
    expectMatch('placement groups', busiest, observed.one_osd_out.most_on_one_target, { rel: 0.25 })
  }
)
