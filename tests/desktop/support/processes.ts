import { spawnSync, type ChildProcess } from 'node:child_process'

/** Ends a program and all that it started, as a power cut would. It must lead its own process group. */
export function killTree(child: ChildProcess): void {
  if (child.exitCode !== null || child.signalCode !== null) return
  if (process.platform === 'win32') spawnSync('taskkill', ['/pid', String(child.pid), '/t', '/f'])
  else process.kill(-child.pid!, 'SIGKILL')
}
