import { describe, expect, test } from 'vitest'
import { DAY, YEAR } from '@shared/quantities/units'
import { drive, estimated, figuresFor, projectOf, relativeError, simulated } from '../../support/engine'

const current = drive('wd-ultrastar-hc570-22tb')
const plain = { ...current, reorderExponent: null, writeIops: null, writeCacheBytes: null }
const accessSeconds = plain.seekSeconds + plain.latencySeconds

/** One full group of 8+2. */
const groupOf = ({ model = plain, described = {}, scenario = {}, ...rest } = {}) =>
  projectOf({
    storedBytes: 8 * model.capacityBytes,
    described: { requestsPerSecond: 0, zipfExponent: 0, ...described },
    scenario: { driveId: model.id, layout: { data: 8, parity: 2 }, ...scenario },
    drives: [model],
    ...rest
  })

describe('scrubs', () => {
  test.each([estimated, simulated])('read every used byte, at active power, and keep a resting disk awake', (plan) => {
    const share = plain.capacityBytes / plain.bytesPerSecond / (2 * DAY)
    const scrubbed = (power) => plan(groupOf({ scenario: { power }, reliability: { scrubSeconds: 2 * DAY } }))
    const [on, resting] = [scrubbed({}), scrubbed({ policy: 'timeout', timeoutSeconds: 120 })]
    expect(on.scrubs.timeShare).toBeCloseTo(share, 6)
    expect(relativeError(on.scrubs.bytesPerDiskYear, (plain.capacityBytes * YEAR) / (2 * DAY))).toBeLessThan(1e-9)
    expect(on.averageWatts).toBeCloseTo(10 * (share * plain.activeWatts + (1 - share) * plain.idleWatts), 6)
    expect(
      relativeError(resting.averageWatts, 10 * (share * plain.activeWatts + (1 - share) * plain.standbyWatts))
    ).toBeLessThan(0.005)
    expect(resting.spinUpsPerDiskPerDay).toBeCloseTo(0.5, 2)
  })

  test('warn of a rating that they use up, and add disks only for a wear target', () => {
    const fortnightly = (targets) => simulated(groupOf({ reliability: { scrubSeconds: 10 * DAY }, targets }))
    const [free, held] = [fortnightly({}), fortnightly({ minWearYears: 5 })]
    expect(free.disks.total).toBe(10)
    expect(free.wearYears).toBeCloseTo((5 * 550) / (22 * 36.525), 2)
    expect(free.warnings.join(' ')).toMatch(/scrub/i)
    expect(held).toMatchObject({ meetsTargets: true, disks: { total: 20, limitedBy: 'workload-rating' } })
  })
})

describe('with a disk down', () => {
  const smallReads = (busy, more = {}, durationSeconds = null) =>
    groupOf({
      described: {
        objectBytes: 4096,
        requestsPerSecond: (10 * busy) / (accessSeconds + 4096 / plain.bytesPerSecond),
        durationSeconds
      },
      ...more
    })

  test.each([estimated, simulated])('a tenth of the small reads take eight disks, and nine do the work', (plan) => {
    const light = plan(smallReads(0.3, {}, 300))
    expect(relativeError(light.degraded.busiest, (0.3 * (0.9 + 0.1 * 8) * 10) / 9)).toBeLessThan(0.02)
    expect(light.degraded.p99ResponseSeconds).toBeGreaterThan(1.3 * light.p99ResponseSeconds)
    const busy = plan(smallReads(0.69, {}, 300))
    expect(busy).toMatchObject({ overloaded: false, degraded: { overloaded: true, p99ResponseSeconds: null } })
    expect(busy.degraded.busiest).toBeCloseTo(1.3, 1)
    expect(busy.warnings.join(' ')).toMatch(/cannot (finish|serve them and rebuild)/)
  })

  test('the p99 target can apply, and then buys groups', () => {
    const maxP99Seconds = 1.1 * figuresFor(smallReads(0.4, {}, 900)).p99ResponseSeconds
    const [healthy, degraded] = [false, true].map((p99WhenDegraded) =>
      figuresFor(smallReads(0.4, { targets: { maxP99Seconds, p99WhenDegraded } }, 900))
    )
    expect(healthy).toMatchObject({ meetsTargets: true, disks: { total: 10 } })
    expect(degraded).toMatchObject({ meetsTargets: true, disks: { total: 20, limitedBy: 'latency' } })
    expect(degraded.degraded.p99ResponseSeconds).toBeLessThanOrEqual(maxP99Seconds)
  })

  test('an idle rebuild is sequential on generic groups, and seeks on RAIDZ', () => {
    const copySeconds = (kind) =>
      estimated(
        groupOf({
          storedBytes: 1e14,
          scenario: { platform: { kind }, spares: 5 },
          reliability: { replacementSeconds: 0 }
        })
      ).reliability.rebuildSeconds
    expect(relativeError(copySeconds('generic'), 1e14 / 8 / (0.5 * plain.bytesPerSecond))).toBeLessThan(0.001)
    expect(copySeconds('zfs')).toBeGreaterThan(3 * copySeconds('generic'))
  })
})

describe('polls', () => {
  const polled = (wakeUpsPerDay, timeoutSeconds = 1800) =>
    groupOf({ storedBytes: 5e13, scenario: { power: { policy: 'timeout', timeoutSeconds, wakeUpsPerDay } } })

  test('wake a resting disk once each, by estimate as in simulation', () => {
    for (const plan of [estimated, figuresFor])
      expect(relativeError(plan(polled(24)).spinUpsPerDiskPerDay, 24)).toBeLessThan(0.01)
  })

  test.each([0, 8, 16, 26, 30, 45])(
    'the verdict follows the totals at %d a day, and the stated limit is where they cross',
    (wakeUps) => {
      const { spinDownVerdict, totalCost, energy, polls } = simulated(polled(wakeUps))
      const pays = totalCost < energy.alwaysOn.totalCost
      expect(spinDownVerdict).toMatch(pays ? /^Spinning down pays/ : /^Spinning down does not pay/)
      expect(wakeUps <= polls.toleratedPerDay).toBe(pays)
      expect(polls.advice.join(' ')).toMatch(/-n standby/)
    }
  )
})

describe('sizing and percentiles', () => {
  test('an array that is sized by its workload rating meets the wear target', () => {
    const result = figuresFor(
      groupOf({
        storedBytes: 1e15,
        described: { objectBytes: 4e10, requestsPerSecond: 0.1, zipfExponent: 0.8 },
        targets: { minWearYears: 5 }
      })
    )
    expect(result).toMatchObject({ meetsTargets: true, disks: { limitedBy: 'workload-rating' } })
    expect(result.wearYears).toBeLessThan(5.6)
  })

  test.each([1e6, 3e8, 1.005e9, 4e9])('equal requests of %d bytes have no p99 below their mean', (objectBytes) => {
    const project = groupOf({
      described: { objectBytes, requestsPerSecond: 1e-4 },
      reliability: { scrubSeconds: 300 * DAY }
    })
    for (const { p99ResponseSeconds, meanResponseSeconds } of [figuresFor(project), estimated(project)])
      expect(p99ResponseSeconds).toBeGreaterThanOrEqual(meanResponseSeconds)
  })

  test('the warning about spin-ups gives the wait that a stagger makes', () => {
    const power = { policy: 'timeout', staggerSeconds: 5 }
    const { warnings, p99ResponseSeconds } = simulated(
      groupOf({ described: { objectBytes: 1e9, requestsPerSecond: 1e-4 }, scenario: { power } })
    )
    expect(p99ResponseSeconds).toBeGreaterThan(plain.spinUpSeconds + 7 * 5)
    expect(warnings.join(' ')).toContain(`wait for the p99 of ${p99ResponseSeconds.toPrecision(3)} s`)
  })
})
