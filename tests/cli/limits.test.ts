import { expect, test } from 'vitest'
import { scratchFolder, spindleWithin } from '../support/cli'
import { OVERSIZED } from '../support/oversized'

test.each(Object.entries(OVERSIZED))('%s is refused within a heap of 128 MB', (_, { command, message }) => {
  expect(spindleWithin(128, command(scratchFolder()))).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message)
  })
})
