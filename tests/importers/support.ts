import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { inspectFiles, loadTrace } from '@main/importers'
import { InputError } from '@shared/basics/errors'
import type { ImportOptions } from '@shared/project/trace'
import { scratchFolder } from '../support/cli'

type Contents = string | Uint8Array

/** The names say nothing of the format, which must be told from the content. */
export function filesOf(contents: Contents | Contents[]): string[] {
  const folder = scratchFolder()
  return (Array.isArray(contents) ? contents : [contents]).map((content, i) => {
    writeFileSync(join(folder, `file${i}`), content)
    return join(folder, `file${i}`)
  })
}

/** An inspection with the figures of its kind at the top level. */
export async function inspect(contents: Contents | Contents[], options: ImportOptions = {}) {
  const found = await inspectFiles(filesOf(contents), options)
  const figures =
    found.kind === 'requests'
      ? found.trace.summary
      : found.kind === 'smart'
        ? found.reading
        : found.kind === 'field-rates'
          ? found.total
          : found.kind === 'rates'
            ? found.rates
            : found.kind === 'capacity'
              ? { storedBytes: found.history.points.at(-1).bytes, ...found.history.fit }
              : {}
  return { ...found, ...figures }
}

export async function refusal(contents: Contents | Contents[], options: ImportOptions = {}): Promise<InputError> {
  const error = await inspect(contents, options).catch((thrown) => thrown)
  expect(error).toBeInstanceOf(InputError)
  return error
}

/** Every request as [time, object name, offset, bytes, flags]. */
export async function requestsOf(contents: Contents | Contents[], options: ImportOptions = {}) {
  const trace = await loadTrace(filesOf(contents), options)
  const rows = []
  for (const { count, times, objects, offsets, bytes, flags } of trace.batches())
    for (let i = 0; i < count; i++)
      rows.push([times[i], trace.objects.name(objects[i]), offsets[i], bytes[i], flags[i]])
  trace.release()
  return rows
}

export const lines = (...rows: string[]): string => `${rows.join('\n')}\n`

/** The time of a sample, counted in minutes from the start of a Monday in 2024. */
export const minute = (count: number): string =>
  new Date(Date.UTC(2024, 2, 18, 0, count)).toISOString().slice(0, 19).replace('T', ' ')

/** A header, and then the lines of each of `count` steps. */
export const stepped = (header: string, count: number, row: (step: number) => string | string[]): string =>
  `${header}\n${Array.from({ length: count }, (_, step) => row(step))
    .flat()
    .join('\n')}\n`

export const near = (value: number) => expect.closeTo(value, 3 - Math.floor(Math.log10(Math.abs(value) || 1)))
