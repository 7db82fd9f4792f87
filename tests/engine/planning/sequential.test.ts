import { expect, test } from 'vitest'
import { inspectFiles, loadTrace } from '@main/importers'
import { fileWith } from '../../support/cli'
import { estimated, projectOf, relativeError, simulated } from '../../support/engine'

/** A thousand reads of 4 KiB a second, in the MSR format, each `stride` bytes after the last. */
async function readsWith(stride) {
  const lines = Array.from(
    { length: 5000 },
    (_, i) => `${128166372000000000n + BigInt(i * 1e4)},host,0,Read,${i * stride},4096,100\n`
  )
  const path = fileWith(lines.join(''), 'reads.csv')
  const { trace } = await inspectFiles([path], {})
  const project = projectOf({
    storedBytes: 1e12,
    workload: { kind: 'trace', trace },
    scenario: { driveId: 'toshiba-mg10-20tb' }
  })
  return { project, trace: await loadTrace([path], {}) }
}

test('a sequential trace is sized and estimated without seeks, as it is simulated', async () => {
  const [sequential, scattered] = [await readsWith(4096), await readsWith(2 ** 27)]
  const [estimate, run] = [estimated(sequential.project), simulated(sequential.project, sequential.trace)]
  expect([estimate.disks.total, run.disks.total]).toEqual([1, 1])
  expect(relativeError(estimate.utilisation.busiest, run.utilisation.busiest)).toBeLessThan(0.1)
  // 1,000 seeks of 12 ms a second, at 70% busy.
  expect(estimated(scattered.project).disks.total).toBeGreaterThan(14)
})
