import { execFileSync, spawnSync, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'

/** A zombie has ended, unless `l` says that it still has threads. */
const ENDED = /^Z[^l]*$/

/** The processes that can still act. Not for Windows. */
export function liveProcesses(): { pid: number; group: number }[] {
  return execFileSync('ps', ['-A', '-o', 'pid=', '-o', 'pgid=', '-o', 'stat='], { encoding: 'utf8' })
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/))
    .filter(([, , state]) => !ENDED.test(state))
    .map(([pid, group]) => ({ pid: Number(pid), group: Number(group) }))
}

async function killGroup(group: number): Promise<void> {
  do {
    try {
      process.kill(-group, 'SIGKILL')
    } catch (error) {
      // The group is empty, or on macOS holds only zombies.
      if (['ESRCH', 'EPERM'].includes((error as NodeJS.ErrnoException).code!)) return
      throw error
    }
    await sleep(10)
  } while (liveProcesses().some((it) => it.group === group))
}

async function kill(child: ChildProcess): Promise<void> {
  if (child.pid === undefined) return
  const exited = child.exitCode === null && child.signalCode === null && once(child, 'exit')
  if (process.platform !== 'win32') await killGroup(child.pid)
  else if (exited) spawnSync('taskkill', ['/pid', String(child.pid), '/t', '/f'])
  await exited
}

/** Each tree is killed once, since its number may later pass to another program. */
const kills = new WeakMap<ChildProcess, Promise<void>>()

/**
 * Ends a program and all that it started, as a power cut would, and waits until they are gone. Chromium's helpers
 * outlive the main process and go on writing to the profile. The program must lead its own process group.
 */
export function killTree(child: ChildProcess): Promise<void> {
  if (!kills.has(child)) kills.set(child, kill(child))
  return kills.get(child)!
}
