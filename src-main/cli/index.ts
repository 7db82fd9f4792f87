#!/usr/bin/env node
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'

/** Each thread's WebAssembly reserves 10 GB of addresses, which `ulimit -v` refuses, unless Node is started with this. */
const NO_RESERVING = '--disable-wasm-trap-handler'
const LIMITS = '/proc/self/limits'

const mustRestart = (): boolean =>
  !process.execArgv.includes(NO_RESERVING) &&
  existsSync(LIMITS) &&
  /^Max address space +\d/m.test(readFileSync(LIMITS, 'latin1'))

async function main(): Promise<number> {
  const { execPath, execArgv, argv } = process
  if (mustRestart())
    return spawnSync(execPath, [...execArgv, NO_RESERVING, ...argv.slice(1)], { stdio: 'inherit' }).status ?? 1
  // A reader such as `head` may leave early.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1))
  const { run } = await import('./program')
  return run(argv.slice(2))
}

void main().then((code) => (process.exitCode = code))
