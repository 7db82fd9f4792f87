import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { killTree, liveProcesses } from './support/processes'

async function shellWithHelper() {
  const shell = spawn('sh', ['-c', 'sleep 60 & echo $!; wait'], { detached: true })
  const helper = Number(String(await once(shell.stdout, 'data')))
  return { shell, isHelperRunning: () => liveProcesses().some(({ pid }) => pid === helper) }
}

describe.skipIf(process.platform === 'win32')('killing a tree of processes', () => {
  test('ends the program and its helper', async () => {
    const { shell, isHelperRunning } = await shellWithHelper()
    await killTree(shell)
    expect([shell.signalCode, isHelperRunning()]).toEqual(['SIGKILL', false])
  })

  test('ends a helper that has outlived the program', async () => {
    const { shell, isHelperRunning } = await shellWithHelper()
    shell.kill('SIGKILL')
    await once(shell, 'exit')
    expect(isHelperRunning()).toBe(true)
    await killTree(shell)
    expect(isHelperRunning()).toBe(false)
  })

  test('sends no signal the second time', async () => {
    const { shell } = await shellWithHelper()
    await killTree(shell)
    const signal = vi.spyOn(process, 'kill')
    onTestFinished(() => signal.mockRestore())
    await killTree(shell)
    expect(signal).not.toHaveBeenCalled()
  })
})
