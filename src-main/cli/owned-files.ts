import { resolve } from 'node:path'
import { InputError } from '@shared/basics/errors'
import type { ImportOptions } from '@shared/project/trace'
import { ownedFacts, type OwnedFacts } from '@shared/workload/owned-facts'
import { inspectFiles } from '../importers'
import { FileSet } from '../importers/file-set'
import { asks } from '../importers/questions'
import { tell } from './command'
import { describeSkipped } from './import-flags'

export interface OwnedFiles {
  /** Null without a pool listing or a smartctl report. */
  facts: OwnedFacts | null
  /** The files that are about the workload. */
  others: string[]
  /** Whether `--devices` chose among the pools. */
  chosePools: boolean
}

/** A file that cannot be told without an answer is the workload's, whose import asks for that. */
async function kindOf(path: string, options: ImportOptions): Promise<string | null> {
  for (const tried of [{ encoding: options.encoding }, options])
    try {
      return (await new FileSet([path], tried).detect()).kind
    } catch (error) {
      if (!(error instanceof InputError)) throw error
    }
  return null
}

/** Reads the pool listings and smartctl reports among some files. */
export async function readOwnedFiles(paths: string[], options: ImportOptions): Promise<OwnedFiles> {
  const kinds: (string | null)[] = []
  for (const path of paths) kinds.push(await kindOf(path, options))
  const others = paths.filter((_, index) => kinds[index] !== 'pools' && kinds[index] !== 'smart')
  let chosePools = options.devices !== undefined && kinds.includes('pools')
  async function read(kind: 'pools' | 'smart') {
    const own = paths.filter((_, index) => kinds[index] === kind)
    if (own.length === 0) return null
    const given = own.length === paths.length ? options : { ...options, holds: undefined, format: undefined }
    const inspection = await inspectFiles(own, given).catch((error: unknown) => {
      // The devices that were named may be those of the workload's files.
      if (!asks(error, 'devices') || others.length === 0) throw error
      chosePools = false
      return inspectFiles(own, { ...given, devices: undefined })
    })
    if (inspection.unread.length > 0)
      throw new InputError(`${own[0]} and ${inspection.unread[0]} list pools of two kinds. Leave one out.`)
    for (const skipped of inspection.skipped) tell(describeSkipped(skipped))
    return inspection
  }
  const [pools, smart] = [await read('pools'), await read('smart')]
  const facts =
    (pools || smart) && ownedFacts(pools?.kind === 'pools' ? pools : null, smart?.kind === 'smart' ? smart.fleet : null)
  facts?.notes.forEach(tell)
  return { facts, others: others.map((path) => resolve(path)), chosePools }
}
