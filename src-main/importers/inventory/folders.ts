import { InputError } from '@shared/basics/errors'
import { sumBy } from '@shared/basics/maths'
import { formatCount } from '@shared/quantities/format'
import type { Journal } from '../journal'
import { LIMITS } from '../limits'
import type { FileTally } from './file-tally'
import { foldersAbove } from './listing'

/** What an empty folder takes for itself. */
const OWN_BYTES = 65_536
const trimmed = (path: string) => path.replace(/(?<=.)[/\\]$/, '')

export const isNested = (paths: string[]): boolean => {
  const listed = new Set(paths.map(trimmed))
  return [...listed].some((path) => [...foldersAbove(path)].some((folder) => listed.has(folder)))
}

/** Tells the folders of a listing in any order from its files. Every path is shown to `learn` before any to `take`. */
export class Folders {
  /** `listed` is the size on a folder's own line, and `files` that of the files directly in it. */
  private readonly known = new Map<string, { listed: number | null; line: number; files: number }>()
  private last = ''

  learn(path: string): void {
    for (const folder of foldersAbove(trimmed(path))) {
      if (folder === this.last || this.known.has(folder)) return void (this.last = folder)
      this.note(folder)
    }
  }

  /** True for a folder, which is then kept for `finish`. */
  take(path: string, bytes: number, line: number, markedAsFolder: boolean): boolean {
    const name = trimmed(path)
    const folder = this.known.get(name) ?? (markedAsFolder || name !== path ? this.note(name) : undefined)
    if (folder) Object.assign(folder, { listed: bytes >= 0 ? bytes : 0, line })
    else {
      const [parent] = foldersAbove(name)
      const above = this.known.get(parent)
      if (above && bytes > 0) above.files += bytes
    }
    return folder !== undefined
  }

  /** A folder that is larger than the files listed in it holds more that the listing leaves out. */
  finish(tally: FileTally, journal: Journal): void {
    const tops = new Map<string, { inside: number; folders: number }>()
    for (const [name, { listed, line, files }] of this.known) {
      if (listed !== null) journal.skip('folder', line)
      const top = [name, ...foldersAbove(name)]
        .filter((folder) => (this.known.get(folder)?.listed ?? 0) > OWN_BYTES)
        .at(-1)
      if (top === undefined) continue
      const { inside = 0, folders = 0 } = tops.get(top) ?? {}
      tops.set(top, { inside: inside + files, folders: folders + 1 })
    }
    const rests = [...tops].map(([name, { inside, folders }]) => {
      const { listed, line } = this.known.get(name) ?? { listed: 0, line: 0 }
      return { name, line, rest: (listed ?? 0) - inside, slack: 0.02 * inside + OWN_BYTES * (folders - 1) }
    })
    const unlisted = rests.filter(({ rest, slack }) => rest > slack)
    // The index of a large folder is a few megabytes, and no data.
    if (sumBy(unlisted, ({ rest }) => rest) <= 0.02 * tally.storedBytes) return
    journal.note('Folders include what is in them, so only the topmost are added up.')
    for (const { name, line, rest } of unlisted) tally.addFolder(line, name, rest)
  }

  private note(name: string) {
    const folder = { listed: null as number | null, line: 0, files: 0 }
    if (this.known.set(name, folder).size > LIMITS.folders)
      throw new InputError(`It is past the limit of ${formatCount(LIMITS.folders)} folders. List only the files.`)
    return folder
  }
}
