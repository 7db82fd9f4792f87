import { spawnSync } from 'node:child_process'
import { readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { platformOf } from '@main/engine/platform/registry'
import { layoutName } from '@shared/project/layouts'
import { buildOf, CONTEXT, geometryOf } from '../engine/platform/support'
import { scratchFolder } from '../support/cli'

/** Where Debian's ceph-base and ceph-osd are unpacked, as .ci/run does it; `/` if they are installed. */
const ROOT = process.env.SPINDLE_CEPH ?? ''
const DISKS_PER_HOST = 6

function run(tool: string, ...args: string[]): string {
  const libraries = join(ROOT, 'usr/lib')
  const architecture = readdirSync(libraries).find((name) => name.includes('-linux-'))!
  const env = { ...process.env, CEPH_CONF: '/dev/null', CEPH_LIB: join(libraries, architecture, 'ceph/erasure-code') }
  const { status, stdout, stderr } = spawnSync(join(ROOT, 'usr/bin', tool), args, { encoding: 'utf8', env })
  expect(status, `${tool}: ${stderr}`).toBe(0)
  return stdout
}

/** The words that follow `start` in the command that begins so. */
const after = (lines: string[], start: string) =>
  lines
    .find((line) => line.startsWith(`${start} `))
    ?.slice(start.length + 1)
    .split(' ')

/** Equal hosts, two to a rack. */
function crushMap(hosts: number): string[] {
  const range = (count: number) => Array.from({ length: count }, (_, i) => i)
  let id = 0
  const bucket = (type: string, name: string, items: string[]) =>
    `${type} ${name} {\nid ${--id}\nalg straw2\nhash 0\n${items.map((item) => `item ${item}`).join('\n')}\n}`
  const tunables =
    'choose_local_tries 0,choose_local_fallback_tries 0,choose_total_tries 50,chooseleaf_descend_once 1,chooseleaf_vary_r 1,chooseleaf_stable 1'
  return [
    ...tunables.split(',').map((tunable) => `tunable ${tunable}`),
    ...range(hosts * DISKS_PER_HOST).map((osd) => `device ${osd} osd.${osd} class hdd`),
    ...['osd', 'host', 'rack', 'root'].map((type, i) => `type ${i} ${type}`),
    ...range(hosts).map((host) =>
      bucket(
        'host',
        `host${host}`,
        range(DISKS_PER_HOST).map((disk) => `osd.${host * DISKS_PER_HOST + disk} weight 1`)
      )
    ),
    ...range(hosts / 2).map((rack) => bucket('rack', `rack${rack}`, [`host${2 * rack}`, `host${2 * rack + 1}`])),
    bucket(
      'root',
      'default',
      range(hosts / 2).map((rack) => `rack${rack}`)
    )
  ]
}

/** Every cluster has this one. */
const STOCK_RULE =
  'rule replicated_rule {\nid 0\ntype replicated\nmin_size 1\nmax_size 10\nstep take default\nstep chooseleaf firstn 0 type host\nstep emit\n}'

/** The rule that a monitor makes from an erasure profile. */
function erasureRule(profile: Record<string, string>): string {
  const steps = [
    'set_chooseleaf_tries 5',
    'set_choose_tries 100',
    `take default class ${profile['crush-device-class']}`,
    `chooseleaf indep 0 type ${profile['crush-failure-domain']}`,
    'emit'
  ]
  return `rule erasure {\nid 1\ntype erasure\nmin_size 1\nmax_size 127\n${steps.map((step) => `step ${step}`).join('\n')}\n}`
}

const LAYOUTS = platformOf('ceph')
  .candidates(buildOf('ceph', '1+2'))
  .map(({ layout }) => layoutName(layout))
const PROFILE = 'ceph osd erasure-code-profile set data-profile'

describe.skipIf(!ROOT)('Ceph’s own tools', () => {
  it.each([...LAYOUTS.filter((name) => !name.startsWith('1+')), '21+4', '22+4', '8+5', '33+2'])(
    'accept the profile for %s',
    (layout) => {
      for (const ecOptimizations of [false, true]) {
        const geometry = geometryOf('ceph', layout, { ecOptimizations })
        const profile = after(geometry.commands(40, CONTEXT), PROFILE)!.join(',')
        const chunks = run('ceph-erasure-code-tool', 'validate-profile', profile, 'chunk_count')
        expect(Number(chunks)).toBe(geometry.build.layout.data + geometry.build.layout.parity)
      }
    }
  )

  describe.each(['host', 'rack'] as const)('with one shard to a %s', (failureDomain) => {
    it.each(LAYOUTS)('place every group of %s', (layout) => {
      const geometry = geometryOf('ceph', layout, { disksPerHost: DISKS_PER_HOST })
      const shards = geometry.build.layout.data + geometry.build.layout.parity
      const least = geometry.legalGroups(1)
      const hosts = failureDomain === 'rack' ? 2 * least : least + (least % 2)
      const lines = geometry.commands(hosts, { ...CONTEXT, failureDomain })
      const profile = after(lines, PROFILE)
      const folder = scratchFolder()
      const [text, map] = [join(folder, 'map.txt'), join(folder, 'map')]
      const rules = profile ? [erasureRule(Object.fromEntries(profile.map((pair) => pair.split('='))))] : []
      writeFileSync(text, `${[...crushMap(hosts), STOCK_RULE, ...rules].join('\n')}\n`)
      run('crushtool', '-c', text, '-o', map)
      if (!profile) {
        const [name, root, type, media] = after(lines, 'ceph osd crush rule create-replicated')!
        run('crushtool', '-i', map, '--create-replicated-rule', name, root, type, '--device-class', media, '-o', map)
      }

      const pgs = Number(after(lines, 'ceph osd pool create data')![0])
      const flags = `--test --show-mappings --rule 1 --num-rep ${shards} --min-x 1 --max-x ${pgs}`
      const placed = [...run('crushtool', '-i', map, ...flags.split(' ')).matchAll(/\[(.*)\]/g)]
      const inDomain = DISKS_PER_HOST * (failureDomain === 'rack' ? 2 : 1)
      const domains = placed.map(([, osds]) => {
        const found = osds.split(',').filter((osd) => Number(osd) < hosts * DISKS_PER_HOST)
        return new Set(found.map((osd) => Math.floor(Number(osd) / inDomain))).size
      })
      expect(domains).toEqual(Array(pgs).fill(shards))
    })
  })
})
