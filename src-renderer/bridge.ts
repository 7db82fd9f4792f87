import { unwrap } from '@shared/basics/errors'
import type { Bridge, Call, Payload, Replies } from '@shared/calls/ipc'

declare global {
  interface Window {
    spindle: Bridge
  }
}

/** A deep copy without Vue's proxies, which neither IPC nor `structuredClone` accepts. */
export const plain = <T>(value: T): T => JSON.parse(JSON.stringify(value))

const isBranch = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null

/** Deep equality of plain data. The order of keys, which parsing changes, does not count. */
export function sameData(a: unknown, b: unknown): boolean {
  if (!isBranch(a) || !isBranch(b)) return a === b
  return Object.keys({ ...a, ...b }).every((key) => sameData(a[key], b[key]))
}

/** Asks the main process, and throws what it refuses. */
export async function call<C extends Call>(name: C, payload: Payload<C>): Promise<Replies[C]> {
  return unwrap(await window.spindle.call(name, plain(payload)))
}
