import { createHash } from 'node:crypto'
import { existsSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { basename, dirname } from 'node:path'
import { InputError } from '@shared/basics/errors'
import type { OpenedProject, Payload } from '@shared/calls/ipc'
import { startingProject } from '../projects/blank'
import { openExample } from '../projects/examples'
import { readProjectFile, writeProjectFile } from '../projects/project-file'
import type { Draft, Origin } from '../projects/recovery'
import { adoptDraft, autosave, clearAutosave, discardDraft, findDraft } from './autosave'
import { ask, chooseDestination } from './dialogs'
import { grantTraces, requireGranted, requireKnownTrace } from './grants'
import type { Handlers } from './ipc'
import { addRecent, removeRecent } from './recent-files'
import { userHardware } from './settings'
import { mainWindow } from './window'

/** The page holds the project. The main process holds where it is saved, which a page can therefore never choose. */
let origin: Origin | null = null
let projectName: string | null = null
let dirty = false
let edits = 0
let offered: Draft | null = null
let saving: Promise<unknown> = Promise.resolve()

export const isDirty = (): boolean => dirty
export const whenSaved = (): Promise<unknown> => saving

/** Of the contents, since a sync client may touch a file without changing it. Null if there is no file. */
const digestOf = (path: string): Promise<string | null> =>
  readFile(path).then(
    (bytes) => createHash('sha256').update(bytes).digest('hex'),
    () => null
  )

const displayName = () => (origin ? basename(origin.path) : projectName)

function showTitle(): void {
  const window = mainWindow()
  if (window.isDestroyed()) return
  window.setTitle(projectName === null ? 'Spindle' : `${dirty ? '• ' : ''}${displayName()} — Spindle`)
  window.setDocumentEdited(dirty)
  window.setRepresentedFilename(origin?.path ?? '')
}

function show(opened: OpenedProject, from: Origin | null, unsaved: boolean): OpenedProject {
  grantTraces(opened)
  ;[origin, projectName, dirty] = [from, opened.project.name, unsaved]
  showTitle()
  return opened
}

async function begin(opened: OpenedProject): Promise<OpenedProject> {
  const from = opened.path === null ? null : { path: opened.path, digest: await digestOf(opened.path) }
  await clearAutosave()
  return show(opened, from, false)
}

/** Forgets the project of a page that is gone. Its draft stays. */
export function abandonDocument(): void {
  ;[origin, projectName, dirty] = [null, null, false]
  showTitle()
}

export async function offerRecovery(): Promise<OpenedProject | null> {
  offered = await findDraft()
  if (offered) grantTraces(offered.opened)
  return offered?.opened ?? null
}

async function destination(name: string, saveAs: boolean): Promise<string | null> {
  const choose = () => chooseDestination(origin ? basename(origin.path, '.spindle') : name, 'spindle')
  if (saveAs || !origin) return choose()
  const { path, digest } = origin
  const onDisk = await digestOf(path)
  if (onDisk === null || onDisk === digest) return path
  const answer = await ask(
    {
      message: `${basename(path)} has been changed by another program.`,
      detail: 'Save a copy to keep both versions. Overwriting loses the other program’s changes.'
    },
    { copy: 'Save a Copy…', overwrite: 'Overwrite', cancel: 'Cancel' }
  )
  if (answer === 'copy') return chooseDestination(`${basename(path, '.spindle')} copy`, 'spindle')
  return answer === 'overwrite' ? path : null
}

async function save({ project, results, saveAs }: Payload<'project:save'>): Promise<string | null> {
  requireKnownTrace(project)
  const path = await destination(project.name, saveAs)
  if (path === null) return null
  const editsBefore = edits
  await writeProjectFile(path, { project, results })
  origin = { path, digest: await digestOf(path) }
  // An edit made during the write is not in the file.
  if (edits === editsBefore) {
    dirty = false
    await clearAutosave()
  }
  showTitle()
  addRecent(path)
  return path
}

export const documentHandlers = {
  'project:new': async () =>
    begin({
      project: startingProject(await userHardware.load()),
      results: [],
      path: null,
      missingFiles: []
    }),
  'project:example': (id) => begin(openExample(id)),
  async 'project:open'(path) {
    requireGranted([path])
    // A folder that is gone may be a share that is offline, whose projects stay on the list.
    if (!existsSync(path) && existsSync(dirname(path))) removeRecent(path)
    const opened = await begin(await readProjectFile(path))
    addRecent(path)
    return opened
  },
  'project:save'(request) {
    const saved = saving.then(() => save(request))
    saving = saved.catch(() => {})
    return saved
  },
  'project:changed'({ project, results, dirty: unsaved }) {
    ;[projectName, dirty] = [project.name, unsaved]
    edits++
    showTitle()
    requireKnownTrace(project)
    return unsaved ? autosave({ project, results }, origin) : clearAutosave()
  },
  'project:ask-to-save': () =>
    ask(
      { message: `Save the changes to ${displayName() ?? 'this project'}?`, detail: 'If you don’t, they are lost.' },
      { save: 'Save', discard: 'Don’t Save', cancel: 'Cancel' }
    ),
  async 'project:recover'() {
    const draft = offered
    if (!draft) throw new InputError('There is no unsaved work to recover.')
    offered = null
    await adoptDraft(draft)
    return show(draft.opened, draft.origin, true)
  },
  async 'project:discard-recovered'() {
    if (offered) await discardDraft(offered)
    offered = null
  }
} satisfies Partial<Handlers>
