import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { geometriesOf, platformOf } from '@main/engine/platform/registry'
import { sumBy } from '@shared/basics/maths'
import { PLATFORM_IDS, type PlatformKind } from '@shared/project/platform'
import { buildOf, CONTEXT } from './support'

const whole = (min: number, max: number) => fc.integer({ min, max })
const orNull = <T>(value: fc.Arbitrary<T>) => fc.option(value, { freq: 2 })
const size = fc.oneof(
  whole(9, 24).map((power) => 2 ** power),
  whole(512, 2 ** 24)
)

/** Any build that the project's schema allows, legal or not. */
const anyBuild = (kind: PlatformKind) =>
  fc
    .tuple(
      fc.oneof(whole(1, 3), whole(1, 20), whole(1, 256)),
      fc.oneof(whole(0, 4), whole(0, 64)),
      fc.record({
        diskBytes: whole(2, 40_000).map((gigabytes) => gigabytes * 1e9),
        objectBytes: fc.oneof(size, whole(1, 2e9)),
        requestBytes: size,
        wholeObjects: fc.boolean(),
        separate: fc.boolean(),
        chunkBytes: size,
        recordBytes: size,
        ashift: whole(9, 16),
        draidChildren: orNull(whole(2, 255)),
        draidSpares: fc.oneof(whole(0, 3), whole(0, 100)),
        hosts: orNull(whole(1, 30)),
        disksPerHost: orNull(whole(1, 90)),
        placementGroups: orNull(whole(1, 20_000)),
        balancer: fc.boolean(),
        ecOptimizations: fc.boolean(),
        controller: fc.constantFrom('md' as const, 'hardware' as const),
        compressionRatio: fc.constantFrom(1, 1.5, 7)
      })
    )
    .map(([data, parity, changes]) => buildOf(kind, `${data}+${parity}`, changes))

const anyGeometry = (kind: PlatformKind) =>
  fc.tuple(anyBuild(kind), fc.nat()).map(([build, pick]) => {
    const geometries = geometriesOf({ ...build, ...platformOf(kind).objection(build)?.nearest })
    return geometries[pick % geometries.length]
  })

const anyCount = fc.oneof(whole(1, 20), whole(1, 100_000))
const RUNS = { seed: 7, numRuns: 200 }

describe.each(PLATFORM_IDS)('%s', (kind) => {
  const platform = platformOf(kind)

  test('the nearest design is legal, and so is every candidate', () =>
    fc.assert(
      fc.property(anyBuild(kind), (build) => {
        expect(platform.objection(platform.objection(build)?.nearest ?? build)).toBeNull()
        const candidates = platform.candidates(build)
        expect(candidates.length).toBeGreaterThan(0)
        expect(candidates.length).toBeLessThanOrEqual(16)
        expect(candidates.filter((each) => platform.objection(each) || each.layout.parity === 0)).toEqual([])
      }),
      RUNS
    ))

  test('the waterfall adds up, and passes through each figure', () =>
    fc.assert(
      fc.property(anyGeometry(kind), anyCount, (geometry, atLeast) => {
        const groups = geometry.legalGroups(atLeast)
        const { rawBytes, poolBytes, usableBytes, dataBytes, safeBytes, steps } = geometry.capacity(groups)
        expect(rawBytes).toBe(groups * geometry.width * geometry.build.diskBytes)
        expect((sumBy(steps, ({ bytes }) => bytes) + safeBytes) / rawBytes).toBeCloseTo(1, 12)
        expect([rawBytes, ...steps.map(({ leftBytes }) => leftBytes)]).toEqual(
          expect.arrayContaining([poolBytes ?? rawBytes, usableBytes, dataBytes])
        )
        expect(steps.at(-1)!.leftBytes).toBe(safeBytes)
        expect(safeBytes).toBeGreaterThan(0)
        expect(safeBytes).toBeLessThan(dataBytes)
        expect(
          steps.filter(({ bytes, label }) => bytes < 0 && !/Compression|Record size|Small files/.test(label))
        ).toEqual([])
      }),
      RUNS
    ))

  test('more groups never hold less, and so a failure never adds capacity', () =>
    fc.assert(
      fc.property(anyGeometry(kind), anyCount, (geometry, step) => {
        const first = Math.max(1, geometry.legalGroups(1) - 2)
        const counts = Array.from({ length: 40 }, (_, i) => first + (i < 20 ? i : i + step))
        const safe = counts.map((groups) => geometry.capacity(groups).safeBytes)
        expect(safe).toEqual([...safe].sort((a, b) => a - b))
      }),
      RUNS
    ))

  test('a legal size is stable, has whole hosts, and can be healed and described', () =>
    fc.assert(
      fc.property(anyGeometry(kind), anyCount, (geometry, atLeast) => {
        const groups = geometry.legalGroups(atLeast)
        const { hosts } = geometry.spread(groups)
        const { settings } = geometry.build
        expect(groups).toBeGreaterThanOrEqual(atLeast)
        expect(geometry.legalGroups(groups)).toBe(groups)
        if (hosts !== null) {
          expect(hosts * settings.disksPerHost!).toBe(groups * geometry.width)
          expect(hosts).toBeGreaterThanOrEqual(settings.hosts ?? 1)
        }
        expect(geometry.healing(groups).speedUp).toBeGreaterThanOrEqual(1)
        const commands = geometry.commands(groups, CONTEXT)
        expect(commands.length).toBeLessThan(20)
        const text = [geometry.name, ...commands, ...geometry.warnings(groups), ...geometry.assumptions(groups)]
        expect(text.join()).not.toMatch(/NaN|undefined|null|Infinity|false/)
      }),
      RUNS
    ))

  test('a request occupies each disk at most once, and moves at least its own bytes', () =>
    fc.assert(
      fc.property(anyGeometry(kind), whole(0, 2e9), whole(1, 3e7), fc.boolean(), (geometry, offset, bytes, write) => {
        const striping = geometry.striping()
        const count = striping.cut(offset, bytes, write)
        const positions = [...striping.positions.subarray(0, count)]
        expect(new Set(positions).size).toBe(count)
        expect(Math.max(...positions)).toBeLessThan(striping.positions.length)
        expect(sumBy(positions, (_, i) => striping.bytes[i] - striping.rereadBytes[i])).toBeGreaterThan(bytes - 1e-3)
        expect(Math.min(...striping.seeks.subarray(0, count))).toBeGreaterThan(0)
      }),
      RUNS
    ))
})
