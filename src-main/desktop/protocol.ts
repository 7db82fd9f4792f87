import { readFile } from 'node:fs/promises'
import { extname, join, sep } from 'node:path'
import { protocol } from 'electron'

export const SCHEME = 'spindle'
export const APP_URL = `${SCHEME}://app/index.html`

/** Inline styles are for the report preview and for positioned components. No script is inline. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "font-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'"
].join('; ')

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2'
}

/** Node gives a custom scheme the origin "null", so the parts are compared. */
export function isAppUrl(url: string): boolean {
  if (!URL.canParse(url)) return false
  const { protocol, host } = new URL(url)
  return protocol === `${SCHEME}:` && host === 'app'
}

export const pageResponse = (body: string | Buffer, extension: string): Response =>
  new Response(body, {
    headers: {
      'Content-Type': TYPES[extension] ?? 'application/octet-stream',
      'Content-Security-Policy': POLICY,
      'X-Content-Type-Options': 'nosniff'
    }
  })

/** Must run before the app is ready. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }])
}

/** Serves the built renderer in `root`, and nothing outside it. */
export function setupProtocol(root: string): void {
  protocol.handle(SCHEME, async ({ url }) => {
    try {
      const path = join(root, decodeURIComponent(new URL(url).pathname))
      if (!isAppUrl(url) || !path.startsWith(root + sep)) return new Response('Forbidden', { status: 403 })
      return pageResponse(await readFile(path), extname(path))
    } catch {
      return new Response('Not found', { status: 404 })
    }
  })
}
