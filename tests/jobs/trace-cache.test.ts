import { utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { inspectAndKeep, traceOf } from '@main/jobs/trace-cache'
import { scratchFolder } from '../support/cli'
import { projectOf } from '../support/engine'

test('a trace that was inspected for a simulation is not read again, until its file changes', async () => {
  const path = join(scratchFolder(), 'trace.csv')
  const write = (bytes, changedAt) => {
    writeFileSync(path, `time,object,bytes\n0,a,${bytes}\n5,b,100\n9,a,100\n`)
    utimesSync(path, changedAt, changedAt)
  }
  write(100, 1e9)
  const { trace } = await inspectAndKeep([path], { timeUnit: undefined })
  const project = projectOf({ workload: { kind: 'trace', trace } })
  write(900, 1e9)
  const [batch] = (await traceOf(project, () => {})).batches()
  expect([...batch.bytes]).toEqual([100, 100, 100])
  write(900, 1e9 + 1)
  await expect(traceOf(project, () => {})).rejects.toThrow(/has changed since it was imported/)
})
