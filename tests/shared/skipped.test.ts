import { skippedText } from '@shared/wording/workload-facts'
import { expect, test } from 'vitest'

test('skipped lines are placed by the name of their file, without its folder', () => {
  expect(skippedText({ reason: 'unreadable time', count: 1200, firstLine: 4, file: '/logs/access.log.2' })).toBe(
    '1,200 lines skipped: unreadable time (first at line 4 of access.log.2).'
  )
})
