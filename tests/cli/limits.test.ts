import { expect, test } from 'vitest'
import { scratchFolder, spindleProcess } from '../support/cli'
import { OVERSIZED } from '../support/oversized'

test.each(Object.entries(OVERSIZED))('%s is refused within a heap of 128 MB', (_, { command, message }) => {
  expect(spindleProcess(command(scratchFolder()), ['--max-old-space-size=128'])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message)
  })
})
