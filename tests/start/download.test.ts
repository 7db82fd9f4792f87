import { createHash } from 'node:crypto'
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { zipSync } from 'fflate'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { installedElectron } from '@main/printing/programs'
import { downloadAdvice } from '../../scripts/electron/advice'
import { downloadElectron, networkSettings } from '../../scripts/electron/download'
import { thisMachine } from '../../scripts/electron/machine'
import { ROOT, scratchFolder } from '../support/cli'
import { NO_NETWORK_SETTINGS, proxyTo, serve } from './servers'

const ZIP = zipSync({ electron: new Uint8Array(2e6) }, { level: 0 })

/** A checkout with Electron's real installer, which expects ZIP. */
function checkoutExpectingZip(): string {
  const checkout = scratchFolder()
  const [from, to] = [ROOT, checkout].map((root) => join(root, 'node_modules'))
  for (const name of ['install.js', 'package.json']) cpSync(join(from, 'electron', name), join(to, 'electron', name))
  for (const name of ['@electron', '@electron-internal']) symlinkSync(join(from, name), join(to, name))
  const { version } = JSON.parse(readFileSync(join(to, 'electron/package.json'), 'utf8'))
  const checksums = {
    [`electron-v${version}-linux-${process.arch}.zip`]: createHash('sha256').update(ZIP).digest('hex')
  }
  writeFileSync(join(to, 'electron/checksums.json'), JSON.stringify(checksums))
  return checkout
}

async function download(mirror: string, environment: Record<string, string> = {}, stallMs?: number) {
  const checkout = checkoutExpectingZip()
  const own = { ELECTRON_MIRROR: `http://${mirror}/`, electron_config_cache: scratchFolder(), TMPDIR: scratchFolder() }
  for (const [name, value] of Object.entries({ ...NO_NETWORK_SETTINGS, ...own, ...environment }))
    vi.stubEnv(name, value)
  onTestFinished(() => void vi.unstubAllEnvs())
  const lines: string[] = []
  const failure = await downloadElectron(checkout, { say: (line) => void lines.push(line), stallMs })
  const advice = failure && downloadAdvice(failure, thisMachine())
  return { electron: installedElectron(checkout), lines, advice: advice && `${advice.cause}; ${advice.remedy}` }
}

const goodMirror = () => serve((_, response) => response.end(ZIP))

describe.runIf(process.platform === 'linux')('Electron’s installer', () => {
  test('goes through the proxy of the environment, shows its progress, and keeps the password to itself', async () => {
    const mirror = await goodMirror()
    const { address, tunnels } = await proxyTo(mirror)
    const { electron, lines, advice } = await download(mirror, { HTTPS_PROXY: `http://ann:secret@${address}` })
    expect([advice, tunnels]).toEqual([null, [mirror]])
    expect(electron).toMatch(/dist\/electron$/)
    expect(lines[0]).toBe(`Downloading Electron, with the proxy ${address}…`)
    expect(lines.slice(-2)).toEqual(['  90% of 2 MB', '  100% of 2 MB'])
  })

  test('says when the proxy wants a login', async () => {
    const mirror = await goodMirror()
    const { address } = await proxyTo(mirror)
    const { advice } = await download(mirror, { npm_config_https_proxy: address })
    expect(advice).toContain(`; set https_proxy to http://USER:PASSWORD@${address}.`)
  })

  test.each([
    ['lacks the release', 404, /downloaded from 127.*code 404.*; set ELECTRON_MIRROR/],
    ['sends another file', 200, /did not match.*; set ELECTRON_MIRROR/]
  ])('says when the mirror %s', async (_, status, advice) => {
    const mirror = await serve((_, response) => response.writeHead(status).end('Sign in to go on'))
    expect(await download(mirror)).toMatchObject({ electron: null, advice: expect.stringMatching(advice) })
  })

  test('gives up on a download that stands still', async () => {
    const mirror = await serve((_, response) => response.write(ZIP.subarray(0, 1000)))
    expect((await download(mirror, {}, 500)).advice).toMatch(/nothing came for 0.5 s.*; set https_proxy if/)
  })
})

test('npm’s network settings count where the environment has none', () => {
  const npm = { npm_config_proxy: 'cache:3128', npm_config_noproxy: 'lan', npm_config_cafile: 'root.pem' }
  expect(networkSettings({})).toEqual({})
  expect(networkSettings({ ...npm, HTTPS_PROXY: 'https://own' })).toEqual({
    ELECTRON_GET_USE_PROXY: '1',
    https_proxy: 'https://own',
    http_proxy: 'http://cache:3128',
    no_proxy: 'lan',
    NODE_EXTRA_CA_CERTS: 'root.pem'
  })
})
