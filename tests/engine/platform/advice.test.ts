import { expect, test } from 'vitest'
import type { PlatformKind } from '@shared/project/platform'
import { CONTEXT, geometryOf, type Changes } from './support'

const script = (kind: PlatformKind, layout: string, groups: number, changes: Changes) =>
  geometryOf(kind, layout, changes).commands(groups, CONTEXT).join('\n')

test.each<[PlatformKind, Changes]>([
  ['zfs', {}],
  ['raid', {}],
  ['raid', { controller: 'hardware' }]
])('a long name leaves the two tiers with different ones, on %s %o', (kind, changes) => {
  const name = 'x'.repeat(80)
  expect(script(kind, 'mirror', 1, { ...changes, name: `${name}-hot` })).toMatch(/x-hot /)
})

test('a controller’s limits are named only where they are passed', () => {
  const onController = (layout: string, spans: number) => script('raid', layout, spans, { controller: 'hardware' })
  expect(onController('8+2', 8)).not.toMatch(/at most|in place of \/c0/)
  expect(onController('8+2', 25)).toMatch(/in place of \/c0.*at most 8 spans/s)
  expect(onController('none', 2)).not.toContain('at most')
})
