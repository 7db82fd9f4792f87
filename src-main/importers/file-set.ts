import { statSync } from 'node:fs'
import { basename, resolve } from 'node:path'
import { InputError, nullIfRefused } from '@shared/basics/errors'
import type { ImportOptions, TraceReference } from '@shared/project/trace'
import type { Report } from '@shared/calls/jobs'
import type { Format, Input } from './format'
import type { Journal } from './journal'
import { askEncoding } from './questions'
import { detectFormat, type Opened } from './registry'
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

export async function openInput(
  path: string,
  options: ImportOptions,
  onRead?: (bytes: number) => void
): Promise<Omit<Input, 'journal'>> {
  const source = await openSource(path, options, onRead)
  return {
    name: basename(path),
    changed: statSync(path).mtimeMs / 1000,
    source,
    sample: takeSample(source),
    options
  }
}

const isEmpty = ({ source, sample }: Opened) => source.short && sample.lines.length === 0
const REPORT_EVERY_MS = 100
/** Files of these kinds add up whatever wrote them, as do two formats of one tool. */
const MIXABLE = ['rates', 'capacity', 'smart']
const goTogether = (a: Format, b: Format) =>
  a === b ||
  (a.kind === b.kind && (MIXABLE.includes(a.kind) || (a.kind === 'pools' && a.id.split('-')[0] === b.id.split('-')[0])))

/** Files that are read as one, such as rotated logs. Those that do not go with the first are set aside. */
export class FileSet {
  private readonly sizes = new Map<string, number>()
  /** The bytes of the files before each, for the progress. */
  private readonly starts = new Map<string, number>()
  private totalBytes = 0
  private readonly aside = new Set<string>()
  private readonly paths: string[]
  /** The file that told the format, kept open because a workbook is slow to read. */
  private first: { path: string; input: Omit<Input, 'journal'>; format: Format } | null = null
  /** An answer to "What is this file?" is for the files in doubt, if there are any, and leaves the others as they are. */
  private answerIsForSome = false
  private readonly namesDiffer: boolean
  private reportedAt = 0

  constructor(
    paths: string[],
    readonly options: ImportOptions,
    private readonly report?: Report
  ) {
    this.paths = [...new Map(paths.map((path) => [resolve(path), path])).values()]
    this.namesDiffer = new Set(this.paths.map((path) => basename(path))).size === this.paths.length
  }

  get files(): TraceReference['files'] {
    return this.paths
      .filter((path) => !this.aside.has(path))
      .map((path) => ({ path: resolve(path), sizeBytes: this.sizes.get(path) ?? 0 }))
  }

  get unread(): string[] {
    return [...this.aside]
  }

  /** For a report: "a.txt and 2 more". */
  get source(): string {
    const [first, ...others] = this.files
    return `${basename(first.path).slice(0, 150)}${others.length > 0 ? ` and ${others.length} more` : ''}`
  }

  /** The format of the first file that is not empty. */
  async detect(): Promise<Format> {
    this.totalBytes = 0
    for (const path of this.paths) {
      const { sizeBytes } = await inFile(path, async () => examine(path))
      this.sizes.set(path, sizeBytes)
      this.starts.set(path, this.totalBytes)
      this.totalBytes += sizeBytes
    }
    if (this.options.holds && this.paths.length > 1)
      for (const path of this.paths) {
        const input = await inFile(path, () => this.open(path))
        this.answerIsForSome ||= !isEmpty(input) && !this.unanswered(input)
      }
    for (const path of this.paths) {
      const input = await inFile(path, () => this.open(path))
      if (isEmpty(input)) continue
      this.first = { path, ...(await inFile(path, async () => this.recognise(input))) }
      return this.first.format
    }
    throw this.named(new InputError('The file is empty. Export it again.'))
  }

  async each<F extends Format>(journal: Journal, read: (input: Input, format: F) => Promise<void>): Promise<void> {
    const { first } = this
    if (!first) throw new Error('The format is not yet known.')
    const paths = await inFile(first.path, async () => first.format.arrange?.(this.paths, journal) ?? this.paths)
    for (const path of paths)
      await inFile(path, async () => {
        const opened = path === first.path ? first.input : await this.open(path)
        if (isEmpty(opened)) return journal.note(`${basename(path)} is empty.`)
        const found = path === first.path ? first : nullIfRefused(() => this.recognise(opened))
        if (!found || !goTogether(found.format, first.format)) return void this.aside.add(path)
        const { input, format } = found
        // These keep the names that they read; in a trace or an inventory, names only tell objects apart.
        if (!input.source.encoding.sure && (format.kind === 'catalog' || format.kind === 'field-rates'))
          throw askEncoding()
        if (this.paths.length > 1) journal.file = basename(path)
        input.source.notes.forEach((note) => journal.note(note))
        await read({ ...input, journal }, format as F)
      })
  }

  /** For a fault of the files as a whole. */
  named(error: InputError): InputError {
    const others = this.paths.length - this.aside.size - 1
    return withName(`${this.paths[0]}${others > 0 ? ` and ${others} more` : ''}`, error)
  }

  asWhole<T>(action: () => T): T {
    try {
      return action()
    } catch (error) {
      throw error instanceof InputError ? this.named(error) : error
    }
  }

  private unanswered(input: Omit<Input, 'journal'>) {
    const options = { ...this.options, holds: undefined }
    const found = nullIfRefused(() => detectFormat(input, options))
    return found && { ...found, options }
  }

  private recognise(input: Omit<Input, 'journal'>) {
    const { format, source, sample, options } = (this.answerIsForSome && this.unanswered(input)) || {
      ...detectFormat(input, this.options),
      options: this.options
    }
    return { format, input: { ...input, source, sample, options } }
  }

  private async open(path: string) {
    const before = this.starts.get(path) ?? 0
    const input = await openInput(path, this.options, (bytes) => {
      if (Date.now() - this.reportedAt < REPORT_EVERY_MS) return
      this.reportedAt = Date.now()
      this.report?.({ done: Math.min(1, (before + bytes) / this.totalBytes), label: `Reading ${basename(path)}` })
    })
    return this.namesDiffer ? input : { ...input, name: path }
  }
}

export const doesNotBelong = (path: string, formatName: string): InputError =>
  new InputError(`${path}: It is not of the same format as the first file (${formatName}). Import them apart.`)
