import { randomUUID } from 'node:crypto'
import { BrowserWindow, session } from 'electron'
import { PRINT_OPTIONS, type Paper } from '../printing/page-setup'
import { pageResponse, SCHEME } from './protocol'

/** By URL. A data URL would not do: it is limited to 2 MB. */
const pages = new Map<string, string>()

function printSession() {
  const printing = session.fromPartition('print')
  if (!printing.protocol.isProtocolHandled(SCHEME))
    printing.protocol.handle(SCHEME, ({ url }) => pageResponse(pages.get(url) ?? '', '.html'))
  return printing
}

/** Prints in a hidden window that runs no script. */
export async function renderPdf(html: string, paper: Paper): Promise<Buffer> {
  const url = `${SCHEME}://report/${randomUUID()}`
  const window = new BrowserWindow({
    show: false,
    webPreferences: { session: printSession(), javascript: false, sandbox: true, spellcheck: false }
  })
  pages.set(url, html)
  try {
    const crashed = new Promise<never>((_resolve, reject) =>
      window.webContents.once('render-process-gone', (_event, { reason }) =>
        reject(new Error(`Printing stopped unexpectedly (${reason}). Try again, or export the report as HTML.`))
      )
    )
    const printed = window.loadURL(url).then(() => window.webContents.printToPDF({ ...PRINT_OPTIONS, pageSize: paper }))
    return await Promise.race([printed, crashed])
  } finally {
    pages.delete(url)
    window.destroy()
  }
}
