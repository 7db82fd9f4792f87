import { ipcMain, type IpcMainEvent, type IpcMainInvokeEvent } from 'electron'
import type { z } from 'zod'
import { CALL_CHANNEL } from '@shared/calls/channels'
import { InputError, toFailure, type Outcome } from '@shared/basics/errors'
import { CALLS, type Call, type Payload, type Replies } from '@shared/calls/ipc'
import { explainIssue } from '@shared/project/field'
import { isAppUrl } from './protocol'
import { mainWindow } from './window'

/** A call that replies with null has nothing to return. */
type Returned<C extends Call> = Replies[C] extends null ? void : Replies[C]
export type Handlers = { [C in Call]: (payload: Payload<C>) => Returned<C> | Promise<Returned<C>> }

/** Must be asked before any `await`, after which the frame may be gone. */
export const isFromApp = ({ sender, senderFrame }: IpcMainEvent | IpcMainInvokeEvent): boolean =>
  sender === mainWindow().webContents && senderFrame?.parent === null && isAppUrl(senderFrame.url)

export function checked<T>(schema: z.ZodType<T>, payload: unknown): T {
  const parsed = schema.safeParse(payload)
  if (!parsed.success) throw new InputError(explainIssue(schema, parsed.error))
  return parsed.data
}

/** The one door into the main process: it checks the sender, the name and the payload, and returns errors as data. */
export function setupIpc(handlers: Handlers): void {
  ipcMain.handle(CALL_CHANNEL, async (event, name: Call, payload: unknown): Promise<Outcome<unknown>> => {
    try {
      if (!isFromApp(event)) throw new Error('Only the main window may call the app.')
      if (typeof name !== 'string' || !Object.hasOwn(handlers, name)) throw new Error('There is no such call.')
      const handler = handlers[name] as (payload: unknown) => unknown
      return { ok: true, value: (await handler(checked<unknown>(CALLS[name], payload))) ?? null }
    } catch (error) {
      return { ok: false, error: toFailure(error) }
    }
  })
}
