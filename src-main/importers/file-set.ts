import { basename, resolve } from 'node:path'
import { InputError } from '@shared/basics/errors'
import type { ImportOptions, TraceReference } from '@shared/project/trace'
import type { Report } from '@shared/calls/jobs'
import type { Format, Input } from './format'
import type { Journal } from './journal'
import { askEncoding } from './questions'
import { detectFormat } from './registry'
import { examine } from './text/bytes'
import { takeSample } from './text/sample'
import { openSource } from './text/source'

const withName = (name: string, error: InputError) => new InputError(`${name}: ${error.message}`, error.question)

/** Puts the file's name before any fault that `action` finds in it. */
export async function inFile<T>(path: string, action: () => Promise<T>): Promise<T> {
  try {
    return await action()
  } catch (error) {
    throw error instanceof InputError ? withName(path, error) : error
  }
}

export async function openInput(path: string, options: ImportOptions, onRead?: (bytes: number) => void) {
  const source = await openSource(path, options, onRead)
  return { source, sample: takeSample(source), options }
}

type Opened = Awaited<ReturnType<typeof openInput>>
const isEmpty = ({ source, sample }: Opened) => source.short && sample.lines.length === 0
const REPORT_EVERY_MS = 100

/** Files of one format that are read as one, such as rotated logs. */
export class FileSet {
  readonly files: TraceReference['files'] = []
  private readonly paths: string[]
  /** The file that told the format, kept open because a workbook is slow to read. */
  private first: { index: number; opened: Opened; format: Format } | null = null
  private reportedAt = 0

  constructor(
    paths: string[],
    readonly options: ImportOptions,
    private readonly report?: Report
  ) {
    this.paths = [...new Map(paths.map((path) => [resolve(path), path])).values()]
  }

  /** The format of the first file that is not empty. */
  async detect(): Promise<Format> {
    for (const path of this.paths)
      this.files.push({ path: resolve(path), sizeBytes: (await inFile(path, () => examine(path))).sizeBytes })
    for (const [index, path] of this.paths.entries()) {
      const opened = await inFile(path, () => this.open(index))
      if (isEmpty(opened)) continue
      const format = await inFile(path, async () => detectFormat(opened.source, opened.sample, this.options))
      this.first = { index, opened, format }
      return format
    }
    throw this.named(new InputError('The file is empty. Export it again.'))
  }

  async each(journal: Journal, read: (input: Input) => Promise<void>): Promise<void> {
    for (const [index, path] of this.paths.entries())
      await inFile(path, async () => {
        const opened = index === this.first?.index ? this.first.opened : await this.open(index)
        if (isEmpty(opened)) return journal.note(`${basename(path)} is empty.`)
        const format =
          opened === this.first?.opened ? this.first.format : detectFormat(opened.source, opened.sample, this.options)
        if (format !== this.first?.format)
          throw new InputError(
            `Its format (${format.name}) is not that of the first file (${this.first?.format.name}). Import them apart.`
          )
        // These keep the names that they read; in a trace or an inventory, names only tell objects apart.
        if (!opened.source.encoding.sure && (format.kind === 'catalog' || format.kind === 'field-rates'))
          throw askEncoding()
        if (this.paths.length > 1) journal.file = basename(path)
        opened.source.notes.forEach((note) => journal.note(note))
        await read({ ...opened, journal })
      })
  }

  /** For a fault of the files as a whole. */
  named(error: InputError): InputError {
    return withName(`${this.paths[0]}${this.paths.length > 1 ? ` and ${this.paths.length - 1} more` : ''}`, error)
  }

  private open(index: number): Promise<Opened> {
    const sum = (files: TraceReference['files']) => files.reduce((total, file) => total + file.sizeBytes, 0)
    const [before, total] = [sum(this.files.slice(0, index)), sum(this.files)]
    return openInput(this.paths[index], this.options, (bytes) => {
      if (Date.now() - this.reportedAt < REPORT_EVERY_MS) return
      this.reportedAt = Date.now()
      this.report?.({ done: Math.min(1, (before + bytes) / total), label: `Reading ${basename(this.paths[index])}` })
    })
  }
}
