import { expect, test } from 'vitest'
import { estimated, projectOf } from '../../support/engine'

const planOf = (changes: Parameters<typeof projectOf>[0]) => estimated(projectOf(changes))
const onCeph = (platform: object, kind = 'random') =>
  planOf({
    scenario: {
      layout: { data: 1, parity: 2 },
      platform: { kind: 'ceph', disksPerHost: 4, ...platform },
      placement: { kind }
    }
  })

test('a lack of redundancy is told once', () => {
  const { warnings } = planOf({ scenario: { platform: { kind: 'zfs' } } })
  expect(warnings.filter((each) => each.includes('no redundancy'))).toHaveLength(1)
})

test('a placement that a cluster ignores is not said to be planned', () => {
  const { warnings, design } = onCeph({}, 'energy-aware')
  expect(warnings[0]).toMatch(/cannot carry out .* spread evenly instead/)
  expect(design).not.toContain('separate')
})

test('a fill limit that Ceph cuts short is not called the planner’s own', () => {
  expect(onCeph({ fillLimit: 0.99 }).assumptions).toContain('Filled to 95%, where writes stop.')
})

test('shifting popularity is said to be followed for as long as it is', () => {
  const { warnings } = planOf({
    described: { popularityShift: 0.1, durationSeconds: 3 * 86_400 },
    scenario: { placement: { kind: 'energy-aware' } }
  })
  expect(warnings.join()).toContain('The figures cover the first 3 d,')
})

test('rent is said to leave out energy, with or without a server', () => {
  const { assumptions } = planOf({ site: { rackRentPerMonth: 500 }, scenario: { hardware: { server: 'none' } } })
  expect(assumptions).toContain('The rack rent is taken not to include energy.')
})
