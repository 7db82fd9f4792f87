import { readFile, stat } from 'node:fs/promises'
import { basename } from 'node:path'
import { InputError } from '@shared/basics/errors'
import { plural } from '@shared/quantities/format'
import { HOUR } from '@shared/quantities/units'
import type { Journal } from '../journal'
import { LIMITS } from '../limits'
import { examine, gather, readBytes } from '../text/bytes'
import { listAt, parseJson, valueAt } from '../text/json'

export const MANIFEST = /"fileSchema"\s*:/
const MOST_KEYS = 2 ** 21

/** The objects seen so far, by a hash. Past two million, it keeps an even sample of them. */
export class Deliveries {
  /** Only hashes that this divides are kept. */
  private every = 1
  /** When the newest file was written. */
  newest = -Infinity
  private seen = new Set<number>()

  get exact(): boolean {
    return this.every === 1
  }

  /** Null if the object is not in the sample. */
  has(hash: number): boolean | null {
    return hash % this.every === 0 ? this.seen.has(hash) : null
  }

  add(hash: number): void {
    if (hash % this.every !== 0 || this.seen.add(hash).size < MOST_KEYS) return
    this.every *= 4
    this.seen = new Set([...this.seen].filter((each) => each % this.every === 0))
  }
}

/** 52 bits, from two lanes of FNV-1a. */
export function hashOf(buffer: Buffer, start: number, end: number): number {
  let [a, b] = [0x811c9dc5, 0x9e3779b9]
  for (let i = start; i < end; i++) {
    a = Math.imul(a ^ buffer[i], 0x01000193)
    b = Math.imul(b ^ buffer[i], 0x5bd1e995) ^ (b >>> 15)
  }
  return (a >>> 12) * 2 ** 32 + (b >>> 0)
}

/** The parts of one delivery are written within hours of each other, and deliveries a day or a week apart. */
export const SAME_DELIVERY_SECONDS = 12 * HOUR

async function manifestAt(path: string): Promise<{ bucket: string; made: number; parts: string[] } | null> {
  const { sizeBytes, gzip } = examine(path)
  if (gzip || sizeBytes > LIMITS.documentBytes || !MANIFEST.test((await gather(readBytes(path, false), 1)).toString()))
    return null
  const manifest = parseJson((await readFile(path, 'utf8')).trim())
  return {
    bucket: String(valueAt(manifest, 'sourceBucket')),
    made: Number(valueAt(manifest, 'creationTimestamp')) || 0,
    parts: listAt(manifest, 'files').map((file) => basename(String(valueAt(file, 'key'))))
  }
}

/** The parts that the newest manifest of each bucket lists, or without one all the files, the newest first. */
export async function newestDelivery(paths: string[], journal: Journal): Promise<string[]> {
  const files = []
  for (const path of paths) files.push({ path, manifest: await manifestAt(path), changed: (await stat(path)).mtimeMs })
  const data = files
    .filter(({ manifest }) => !manifest)
    .reverse()
    .sort((a, b) => b.changed - a.changed)
    .map(({ path }) => path)
  const manifests = files.flatMap(({ manifest }) => manifest ?? []).sort((a, b) => a.made - b.made)
  if (manifests.length === 0) return data
  if (data.length === 0)
    throw new InputError(
      'This is the manifest of an inventory. Import it together with the .csv.gz files that it lists.'
    )
  const parts = [...new Map(manifests.map(({ bucket, parts }) => [bucket, parts])).values()].flat()
  const byName = new Map(data.map((path) => [basename(path).replace(/\.gz$/, ''), path]))
  const listed = parts.map((part) => {
    const path = byName.get(part.replace(/\.gz$/, ''))
    if (!path) throw new InputError(`The newest manifest lists ${part}, which is not among the files. Add it.`)
    return path
  })
  if (listed.length < data.length)
    journal.note(
      `Only the newest delivery counts, so ${plural(data.length - listed.length, 'other file')} went unread.`
    )
  return listed
}
