import { readdirSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import fc from 'fast-check'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { EXTENT_BYTES, SEQUENTIAL, WRITE } from '@main/engine/workload/trace'
import { inspectFiles, loadTrace } from '@main/importers'
import { FileSet } from '@main/importers/file-set'
import { FOR_REPLAY, readRequests } from '@main/importers/requests/read-requests'
import { CancelledError } from '@shared/basics/errors'
import { scratchFolder } from '../support/cli'
import { SAMPLES } from './samples'
import { filesOf, inspect, lines, requestsOf } from './support'

const at = (...times: number[]) => lines('time,disk,bytes', ...times.map((time, i) => `${time},0,${i + 1}`))

describe('objects', () => {
  it('are extents of a block device, with sequential requests marked', async () =>
    expect(
      await requestsOf(
        lines(
          'time,disk,offset,bytes,op',
          `5,sda,${EXTENT_BYTES + 8},4,r`,
          '6,sdb,0,4,r',
          `7,SDA,${EXTENT_BYTES + 12},4,w`
        )
      )
    ).toEqual([
      [0, 'sda:extent 1', 8, 4, 0],
      [1, 'sdb:extent 0', 0, 4, 0],
      [2, 'sda:extent 1', 12, 4, WRITE | SEQUENTIAL]
    ]))

  it('are apart on each device, and devices are numbered in natural order', async () => {
    const { objects } = await loadTrace(
      filesOf(lines('time,disk,file,bytes', '0,10,a,1', '0,9,a,2', '0,70000,a,3', '0,"9",a,7')),
      {}
    )
    expect([...objects.devices]).toEqual([1, 0, 2])
    expect([...objects.sizes]).toEqual([1, 7, 3])
    expect([...objects.readBytes]).toEqual([1, 9, 3])
  })

  it('stay distinct in their thousands', async () => {
    const names = Array.from({ length: 5000 }, (_, i) => `dir/${i}`)
    const rows = await requestsOf(lines('time,object,bytes', ...[...names, ...names].map((name) => `0,${name},1`)))
    expect(rows.map((row) => row[1])).toEqual([...names, ...names])
  })
})

describe('time', () => {
  it('is sorted stably, in memory and through the spool alike', async () => {
    const times = fc.array(fc.integer({ min: 0, max: 60 }), { minLength: 1, maxLength: 400, size: 'max' })
    const shapes = fc.record({
      runLength: fc.integer({ min: 1, max: 300 }),
      inMemory: fc.integer({ min: 0, max: 400 })
    })
    const property = fc.asyncProperty(times, shapes, async (seconds, shape) => {
      const files = new FileSet(filesOf(at(...seconds)), {})
      await files.detect()
      const { trace, store } = await readRequests(files, { ...FOR_REPLAY, ...shape })
      const replay = () => [
        ...(function* () {
          for (const batch of trace.batches())
            for (let i = 0; i < batch.count; i++) yield [batch.times[i], batch.bytes[i]]
        })()
      ]
      const sorted = seconds.map((time, i) => [time - Math.min(...seconds), i + 1]).sort((a, b) => a[0] - b[0])
      expect([replay(), replay()]).toEqual([sorted, sorted])
      store.release()
    })
    await fc.assert(property, { seed: 5, numRuns: 40 })
  })

  it('leaves no spool file, even before release', async () => {
    const [files, folder] = [new FileSet(filesOf(at(0, 1)), {}), scratchFolder()]
    vi.stubEnv('TMPDIR', folder)
    onTestFinished(() => void vi.unstubAllEnvs())
    await files.detect()
    const { trace, store } = await readRequests(files, { ...FOR_REPLAY, inMemory: 0 })
    expect(readdirSync(folder)).toEqual([])
    expect([...trace.batches()][0].count).toBe(2)
    store.release()
  })

  it.each([
    ['first', [0, 1.7e9, 1.7e9 + 1, 1.7e9 + 2], 2],
    ['last', [0, 1, 2, 1.3e9], 5],
    ['in the middle', [0, 1, 3e6, 2], 4]
  ])('skips a wild timestamp that comes %s', async (_, times, firstLine) =>
    expect(await inspect(at(...times))).toMatchObject({
      reads: 3,
      durationSeconds: 2,
      skipped: [{ reason: 'wild timestamp', count: 1, firstLine }]
    })
  )

  it('keeps a long idle gap', async () =>
    expect(await inspect(at(0, 1, 2, 3e6))).toMatchObject({ reads: 4, skipped: [] }))

  it('is asked for as a rate where a log has none', async () => {
    const text = lines('fio version 2 iolog', '/dev/x open', '/dev/x read 0 1', '/dev/x read 1 1', '/dev/x write 9 1')
    expect(await inspect(text)).toMatchObject({ reads: 2, writes: 1, durationSeconds: null })
    await expect(requestsOf(text)).rejects.toMatchObject({
      question: { option: 'requestsPerSecond', flag: '--log-rate' }
    })
    expect((await requestsOf(text, { requestsPerSecond: 4 })).map(([time]) => time)).toEqual([0, 0.25, 0.5])
  })
})

describe('several files', () => {
  it('are one workload, in any order and packing', async () => {
    const found = await inspect([at(20, 30), '', gzipSync(`${at(10, 25)}bad\n`)])
    expect(found).toMatchObject({ reads: 4, durationSeconds: 20, skipped: [{ file: 'file2', firstLine: 4 }] })
  })

  it('count a path once', async () => {
    const [path] = filesOf(at(0, 1))
    expect((await loadTrace([path, path], {})).summary.reads).toBe(2)
  })

  it('must be of one format', async () => {
    await expect(requestsOf([at(0), SAMPLES.weblog.text])).rejects.toThrow(/file1.*apart/)
    expect(await inspect([at(0), SAMPLES.weblog.text])).toMatchObject({
      unread: [expect.stringMatching(/file1$/)],
      trace: { files: [{}] }
    })
  })
})

it('reports progress, and stops when the report throws', async () => {
  const cancel = () => {
    throw new CancelledError()
  }
  await expect(inspectFiles(filesOf(at(0, 1)), {}, cancel)).rejects.toBeInstanceOf(CancelledError)
})

it('does not replay an inventory', () => expect(requestsOf(SAMPLES.inventory.text)).rejects.toThrow(/no requests/))
