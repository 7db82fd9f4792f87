import { mkdirSync, renameSync, writeFileSync } from 'node:fs'
import { mkdir, readdir, readFile, rename, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { z } from 'zod'
import type { OpenedProject } from '@shared/calls/ipc'
import { writeAtomically } from './atomic-write'
import type { ProjectDocument } from './format'
import { projectFileText, readProjectFile } from './project-file'

/** The file that work came from, and a digest of that file as it was last read or written. */
const originSchema = z.object({ path: z.string(), digest: z.string().nullable() })
export type Origin = z.infer<typeof originSchema>

export interface Draft {
  id: string
  opened: OpenedProject
  origin: Origin | null
}

const EXTENSION = '.spindle'

/** Unsaved work. Each draft is an ordinary project file, with its origin in a file beside it. Ids sort by age. */
export class Drafts {
  constructor(private readonly folder: string) {}

  async write(id: string, document: ProjectDocument, origin: Origin | null): Promise<void> {
    await mkdir(this.folder, { recursive: true })
    for (const [path, text] of this.files(id, document, origin)) await writeAtomically(path, text)
  }

  /** For a process that will not see another turn of its event loop. */
  writeSync(id: string, document: ProjectDocument, origin: Origin | null): void {
    mkdirSync(this.folder, { recursive: true })
    for (const [path, text] of this.files(id, document, origin)) {
      writeFileSync(`${path}.tmp`, text, { flush: true })
      renameSync(`${path}.tmp`, path)
    }
  }

  async remove(id: string): Promise<void> {
    await rm(this.projectPath(id), { force: true })
    await rm(this.originPath(id), { force: true })
  }

  /** The newest draft that can be read. One that cannot is set aside, and `notify` is told. */
  async newest(notify: (notice: string) => void): Promise<Draft | null> {
    const names = await readdir(this.folder).catch(() => [])
    const ids = names.filter((name) => name.endsWith(EXTENSION)).map((name) => name.slice(0, -EXTENSION.length))
    for (const id of ids.sort().reverse()) {
      try {
        const [opened, origin] = await Promise.all([readProjectFile(this.projectPath(id)), this.readOrigin(id)])
        return { id, origin, opened: { ...opened, path: origin?.path ?? null } }
      } catch {
        const aside = `${this.projectPath(id)}.damaged`
        await rename(this.projectPath(id), aside).catch(() => {})
        notify(`Some unsaved work could not be recovered. Its file has been kept as ${aside}.`)
      }
    }
    return null
  }

  private files = (id: string, document: ProjectDocument, origin: Origin | null) => [
    [this.originPath(id), JSON.stringify(origin)],
    [this.projectPath(id), projectFileText(this.projectPath(id), document)]
  ]

  private readOrigin = (id: string): Promise<Origin | null> =>
    readFile(this.originPath(id), 'utf8')
      .then((text) => originSchema.parse(JSON.parse(text)))
      .catch(() => null)

  private projectPath = (id: string) => join(this.folder, id + EXTENSION)
  private originPath = (id: string) => join(this.folder, `${id}.origin`)
}
