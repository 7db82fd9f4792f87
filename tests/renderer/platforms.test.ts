import { CATALOG } from '@main/catalog/catalog'
import { estimateScenario } from '@main/engine/answers/plan'
import { platformOf } from '@main/engine/platform/registry'
import { blankProject, startingProject } from '@main/projects/blank'
import { diskName, enclosureSections, groupSections } from '@renderer/views/array/grid-sections'
import { toFailure, unwrap, type Failure } from '@shared/basics/errors'
import { startOnPlatform, withRemedy } from '@shared/project/change-platform'
import { PLATFORM_IDS, platformSchema } from '@shared/project/platform'
import { cannotCarryOut } from '@shared/project/platform-abilities'
import { COMMON_LAYOUTS } from '@shared/project/platform-layouts'
import { newProject } from '@shared/project/project'
import { scenarioSchema, type Scenario } from '@shared/project/scenario'
import { poweredDisks } from '@shared/results/per-disk'
import fc from 'fast-check'
import { expect, it } from 'vitest'

const project = newProject(CATALOG[0], '2027-01-01')
const scenarioWith = (changes: object) => scenarioSchema.parse({ ...project.scenarios[0], ...changes })
const estimate = (scenario: Scenario) => estimateScenario({ ...project, scenarios: [scenario] }, scenario)

function failureOf(work: () => unknown): Failure {
  try {
    work()
  } catch (error) {
    return toFailure(error)
  }
  throw new Error('It did not fail.')
}

it('starts the app on a real platform, and a command on generic groups', () => {
  expect(startingProject().scenarios[0].platform.kind).toBe('zfs')
  expect(blankProject().scenarios[0].platform.kind).toBe('generic')
})

it.each(PLATFORM_IDS)('offers only legal layouts on %s', (kind) => {
  for (const { data, parity, ...draid } of COMMON_LAYOUTS[kind]) {
    const settings = platformSchema.parse({ kind, ...draid })
    expect(platformOf(kind).objection({ layout: { data, parity, chunkBytes: 2 ** 19 }, settings })).toBeNull()
  }
})

it('lands on a legal design from any other', () => {
  const between = (min: number, max: number) => fc.integer({ min, max })
  const layout = fc.record({ data: between(1, 20), parity: between(0, 8), chunkBytes: between(512, 1e9) })
  const kind = fc.constantFrom(...PLATFORM_IDS)
  const scenarios = fc.record({
    layout,
    hotTier: fc.record({ driveId: fc.constant(CATALOG[0].id), layout }),
    platform: fc.record({ kind, recordBytes: between(512, 1e6), controller: fc.constantFrom('md', 'hardware') }),
    placement: fc.record({ kind: fc.constantFrom('pdc', 'energy-aware') }),
    power: fc.record({ policy: fc.constantFrom('predictor', 'timeout') })
  })
  fc.assert(
    fc.property(scenarios, kind, (from, to) => {
      fc.pre(from.platform.kind !== to)
      const moved = startOnPlatform(scenarioWith(from), to)
      expect(cannotCarryOut(moved)).toEqual([])
      for (const each of [moved.layout, moved.hotTier?.layout ?? moved.layout])
        expect(platformOf(to).objection({ layout: each, settings: moved.platform })).toBeNull()
    }),
    { seed: 1, numRuns: 500 }
  )
})

it('carries the nearest legal layout between processes, for the tier at fault', () => {
  const hotTier = { driveId: CATALOG[0].id, layout: { data: 4, parity: 5 } }
  const illegal = scenarioWith({ platform: { kind: 'zfs' }, hotTier })
  const error = structuredClone(failureOf(() => estimate(illegal)))
  const { remedy } = failureOf(() => unwrap({ ok: false, error }))
  const mended = withRemedy(illegal, remedy!)
  expect(mended.layout).toEqual(illegal.layout)
  expect(estimate(mended).tiers.find(({ role }) => role === 'hot')).toMatchObject({ data: 4, parity: 3 })
})

it.each([
  [{ kind: 'zfs', draidChildren: 24, draidSpares: 1 }, 'Disk 24, vdev 1'],
  [{ kind: 'ceph', disksPerHost: 12 }, 'Disk 24, host 2'],
  [{ kind: 'minio', disksPerHost: 8 }, 'Disk 24, erasure set 3']
])('draws each disk once on %j', (platform, name) => {
  const result = estimate(scenarioWith({ platform }))
  expect(diskName(result.tiers, 23)).toBe(name)
  for (const [{ blocks, slots, diskAt }] of [groupSections(result), enclosureSections(result, project.site)]) {
    const drawn = Array.from({ length: blocks * slots }, (_, i) => diskAt(Math.floor(i / slots), i % slots))
    const disks = drawn.filter((disk) => disk !== null).sort((a, b) => a - b)
    expect(disks).toEqual([...Array(poweredDisks(result.perDisk)).keys()])
  }
})
