import { join } from 'node:path'
import { app } from 'electron'
import type { ProjectDocument } from '../projects/format'
import { Drafts, type Draft, type Origin } from '../projects/recovery'
import { notify } from './notices'

const DELAY_MS = 1000

const drafts = () => new Drafts(join(app.getPath('userData'), 'recovery'))
const newId = () => new Date().toISOString().replace(/\D/g, '')
const logFailure = (error: unknown) => console.error('Autosave failed:', error)

/** Each page has a draft of its own, so that new work never overwrites work that is still to be recovered. */
let id = newId()
/** The page's last edit, unless it has been saved or given up. */
let unsaved: Parameters<Drafts['write']> | null = null
let pending: (() => Promise<void>) | null = null
let timer: NodeJS.Timeout | undefined
let writing: Promise<void> = Promise.resolve()

/** Resolves when the draft on disk is up to date. A failure leaves the previous draft, and the next edit tries again. */
export function flushAutosave(): Promise<void> {
  clearTimeout(timer)
  if (pending) writing = writing.then(pending).catch(logFailure)
  pending = null
  return writing
}

/** Has the draft on disk before it returns. */
export function flushAutosaveSync(): void {
  try {
    if (unsaved) drafts().writeSync(...unsaved)
  } catch (error) {
    logFailure(error)
  }
}

export function autosave(document: ProjectDocument, origin: Origin | null): void {
  const draft = (unsaved = [id, document, origin])
  if (!pending) timer = setTimeout(flushAutosave, DELAY_MS)
  pending = () => drafts().write(...draft)
}

export function clearAutosave(): Promise<void> {
  const draftId = id
  unsaved = null
  pending = () => drafts().remove(draftId)
  return flushAutosave()
}

/** For a page that is starting: the work that an earlier one left unsaved. */
export async function findDraft(): Promise<Draft | null> {
  await flushAutosave()
  id = newId()
  unsaved = null
  return drafts().newest(notify)
}

/** From now on, autosaves replace this draft. */
export async function adoptDraft(draft: Draft): Promise<void> {
  await clearAutosave()
  id = draft.id
}

export const discardDraft = (draft: Draft): Promise<void> => drafts().remove(draft.id)
