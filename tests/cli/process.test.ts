import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { text } from 'node:stream/consumers'
import { expect, test } from 'vitest'
import { COMMAND, spindle, spindleProcess } from '../support/cli'

test.each([
  [['drives', '--json'], 0],
  [['--version'], 0],
  [['drives', '--colour'], 2],
  [['pack', 'absent.csv', '--capacity', '1TB'], 2]
])('%j ends with code %i, and a process prints what the other tests see', (args, code) => {
  const { status, stdout, stderr } = spindleProcess(args)
  expect(status).toBe(code)
  expect({ status, stdout, stderr }).toEqual(spindle(...args))
})

test('a search ends its workers, and with them the process', () => {
  const flags = '--data 10TB --rate 0 --min-nines 3 --drive samsung-pm893-7.68tb --json'
  const { status, stdout } = spindleProcess(['optimize', ...flags.split(' ')])
  expect([status, JSON.parse(stdout).best.meetsTargets]).toEqual([0, true])
})

test.runIf(process.platform === 'linux')('a limit on addresses does not stop a simulation', () => {
  const args = ['iops', '--drive', 'seagate-exos-x24-24tb', '--depth', '4', '--json']
  const limited = spawnSync('sh', ['-c', 'ulimit -v 6000000 && exec "$@"', 'sh', process.execPath, COMMAND, ...args])
  expect([limited.status, `${limited.stdout}`]).toEqual([0, spindle(...args).stdout])
})

test('a reader that leaves early is no fault', async () => {
  const child = spawn(process.execPath, [COMMAND, 'drives', '--json'])
  child.stdout.destroy()
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')])
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' })
})

test.skipIf(process.platform === 'win32')('the built command runs by itself, as a link from npx needs', () => {
  const { error, stdout } = spawnSync(COMMAND, ['--version'], { encoding: 'utf8' })
  expect([error, stdout]).toEqual([undefined, spindle('--version').stdout])
})
