import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'

interface Progress {
  /** An archive in Electron's cache goes straight to unpacking. */
  stage: 'downloading' | 'unpacking'
  host: string
  bytes: number
  /** 0 if the server does not say. */
  totalBytes: number
}

export interface DownloadFailure extends Pick<Progress, 'stage' | 'host'> {
  cause: string
  /** The host of the proxy in use, without its password. */
  proxy: string | null
}

/** A firewall that drops packets never says no, so a download that stands still for this long is given up. */
const STALL_MS = 30_000

/** curl and npm take a proxy without a scheme, and Electron's installer silently ignores one. */
const withScheme = (proxy: string) => (proxy.includes('://') ? proxy : `http://${proxy}`)

/** The installer uses a proxy only when told to, and reads none of the network settings that `npm ci` has just used. */
export function networkSettings(env: NodeJS.ProcessEnv): Record<string, string> {
  const plainProxy = env.http_proxy || env.HTTP_PROXY || env.npm_config_proxy
  const proxy = env.https_proxy || env.HTTPS_PROXY || env.npm_config_https_proxy || plainProxy
  const exceptions = env.no_proxy || env.NO_PROXY || env.npm_config_noproxy
  const certificates = env.NODE_EXTRA_CA_CERTS || env.npm_config_cafile
  return {
    ...(proxy && {
      ELECTRON_GET_USE_PROXY: '1',
      https_proxy: withScheme(proxy),
      http_proxy: withScheme(plainProxy || proxy)
    }),
    ...(exceptions && { no_proxy: exceptions }),
    ...(certificates && { NODE_EXTRA_CA_CERTS: certificates })
  }
}

/** A line for each tenth of the file, or for each 10 MB of a file of unknown size. */
function progressLine({ bytes, totalBytes }: Progress): string {
  if (totalBytes === 0) return `  ${Math.floor(bytes / 1e7) * 10} MB`
  return `  ${Math.floor((10 * bytes) / totalBytes) * 10}% of ${Math.round(totalBytes / 1e6)} MB`
}

/** The message of the first error in a stack trace. */
const causeIn = (output: string): string =>
  /^\w*Error(?: \[\w+\])?: (.*)/m.exec(output)?.[1] ?? (output.trim().split('\n')[0] || 'the installer stopped')

/** Runs the installer of the checkout's electron package. Null if it succeeds. */
export async function downloadElectron(
  checkout: string,
  { say = (line: string) => console.error(line), stallMs = STALL_MS } = {}
): Promise<DownloadFailure | null> {
  const network = networkSettings(process.env)
  const proxy = network.https_proxy?.replace(/^.*(@|:\/\/)|\/$/g, '') ?? null
  say(`Downloading Electron${proxy ? `, with the proxy ${proxy}` : ''}…`)
  const installer = spawn(
    process.execPath,
    ['--require', join(import.meta.dirname, 'watch-fetch.cjs'), join(checkout, 'node_modules/electron/install.js')],
    { env: { ...process.env, ...network, ELECTRON_GET_NO_PROGRESS: '1' }, stdio: ['ignore', 'ignore', 'pipe', 'ipc'] }
  )
  const progress: Progress = { stage: 'unpacking', host: '', bytes: 0, totalBytes: 0 }
  let [output, lastLine] = ['', '']
  let watchdog: NodeJS.Timeout | undefined
  installer.stderr!.on('data', (data) => (output += data))
  installer.on('message', (change: Partial<Progress>) => {
    Object.assign(progress, change)
    clearTimeout(watchdog)
    if (progress.stage === 'downloading') watchdog = setTimeout(() => installer.kill(), stallMs)
    if (change.bytes && progressLine(progress) !== lastLine) say((lastLine = progressLine(progress)))
  })
  const [status] = await once(installer, 'close')
  clearTimeout(watchdog)
  if (status === 0) return null
  const cause = installer.killed ? `nothing came for ${stallMs / 1000} s` : causeIn(output)
  return { stage: progress.stage, host: progress.host, cause, proxy }
}
