import { existsSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { app } from 'electron'
import Store from 'electron-store'
import { z } from 'zod'
import { themeSchema } from '@shared/calls/ipc'
import { chassisSchema } from '@shared/project/chassis'
import { driveSchema } from '@shared/project/drive'
import { writeAtomically } from '../projects/atomic-write'
import { notify } from './notices'

const settingsSchema = z.object({
  theme: themeSchema.default('system'),
  recentFiles: z.array(z.string()).default([]),
  folders: z.partialRecord(z.enum(['project', 'data', 'export']), z.string()).default({}),
  window: z
    .object({ x: z.int(), y: z.int(), width: z.int().positive(), height: z.int().positive(), maximized: z.boolean() })
    .nullable()
    .default(null)
})
type Settings = z.infer<typeof settingsSchema>

const pathOf = (name: string) => join(app.getPath('userData'), `${name}.json`)
const openStore = (name: string) => new Store({ name })

/** A file that cannot be read is set aside and never deleted. */
function setAside(name: string, what: string): boolean {
  if (!existsSync(pathOf(name))) return false
  const aside = pathOf(`${name}.damaged-${Date.now()}`)
  try {
    renameSync(pathOf(name), aside)
    notify(`The file of ${what} was damaged, and has been set aside as ${aside}.`)
    return true
  } catch {
    notify(`The file of ${what}, ${pathOf(name)}, is damaged or cannot be read.`)
    return false
  }
}

let current: Settings | undefined

export function settings(): Settings {
  try {
    current ??= settingsSchema.parse(openStore('settings').store)
  } catch {
    setAside('settings', 'settings')
    current = settingsSchema.parse({})
  }
  return current
}

export function remember(change: Partial<Settings>): void {
  current = { ...settings(), ...change }
  try {
    openStore('settings').store = current
  } catch (error) {
    // A full disk must not stop the work that the setting was only a convenience for.
    console.error('The settings could not be saved:', error)
  }
}

/** A list of the user's own has a file to itself, and one bad entry does not cost the others. */
function ownList<T>(name: string, what: string, schema: z.ZodType<T>) {
  // Not through the store, whose own write can leave a truncated file on a full disk.
  const save = (list: T[]): Promise<void> => writeAtomically(pathOf(name), JSON.stringify({ [name]: list }, null, 2))

  async function load(): Promise<T[]> {
    let entries: unknown[]
    try {
      entries = z.array(z.unknown()).parse(openStore(name).get(name, []))
    } catch {
      setAside(name, what)
      return []
    }
    const list = entries.flatMap((entry) => schema.safeParse(entry).data ?? [])
    if (list.length < entries.length && setAside(name, what)) await save(list).catch(console.error)
    return list
  }

  return { load, save }
}

export const userDrives = ownList('drives', 'your own drives', driveSchema)
export const userHardware = ownList('hardware', 'your own enclosures and servers', chassisSchema)
