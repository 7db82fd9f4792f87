import { describe, expect, test } from 'vitest'
import { downloadAdvice, startAdvice } from '../../scripts/electron/advice'
import type { DownloadFailure } from '../../scripts/electron/download'
import type { Machine } from '../../scripts/electron/machine'

const UBUNTU_24: Machine = { fitsFallback: true, packageManager: 'apt-get', glibc: '2.39', restrictsNamespaces: true }
const DEBIAN_12: Machine = { ...UBUNTU_24, glibc: '2.36', restrictsNamespaces: false }
const FEDORA: Machine = { ...DEBIAN_12, packageManager: 'dnf', glibc: '2.41' }
const WINDOWS: Machine = { fitsFallback: false, packageManager: null, glibc: null, restrictsNamespaces: false }

describe('an Electron that does not start', () => {
  const adviceOn = (output: string, machine: Machine) => startAdvice(output, "/home/o'neil/dist/electron", machine)
  const NO_ALSA = 'electron: error while loading shared libraries: libasound.so.2: cannot open shared object file'
  const NO_HELPER =
    '[FATAL:setuid_sandbox_host.cc(163)] The SUID sandbox helper binary was found, but is not configured'
  const NO_SETUID = 'The setuid sandbox is not running as root. Common causes:'

  test.each([
    [UBUNTU_24, /apt-get install libgtk-3-0t64 libnss3 libgbm1 libasound2t64$/],
    [DEBIAN_12, /apt-get install libgtk-3-0 libnss3 libgbm1 libasound2$/],
    [FEDORA, /dnf install .* alsa-lib$/],
    [{ ...FEDORA, packageManager: null }, /holds libasound\.so\.2/]
  ])('gets its libraries by the names that the system has for them: %#', (machine, remedy) =>
    expect(adviceOn(NO_ALSA, machine)?.remedy).toMatch(remedy)
  )

  test('gets its sandbox helper set up on Ubuntu 24.04, and no word about libraries', () => {
    const helper = String.raw`'/home/o'\''neil/dist/chrome-sandbox'`
    expect(adviceOn(NO_HELPER, UBUNTU_24)).toEqual({
      cause: expect.stringContaining('AppArmor'),
      remedy: `run this, and then "npm start":\n\n  sudo chown root:root ${helper} && sudo chmod 4755 ${helper}`
    })
  })

  test('gets an AppArmor profile where the helper cannot work, if AppArmor is the cause', () => {
    expect(adviceOn(NO_SETUID, UBUNTU_24)?.remedy).toMatch(/dist\/electron" flags=\(unconfined\) \{ userns, \}/)
    expect(adviceOn(NO_SETUID, DEBIAN_12)?.remedy).toMatch(/^allow user namespaces/)
  })

  test('is not blamed for the noise of a working one', () =>
    expect(adviceOn('[ERROR:bus.cc(407)] Failed to connect to the bus', UBUNTU_24)).toBeNull())
})

describe('a download that fails', () => {
  const PROXY = { proxy: 'cache:3128' }

  test.each<[string, Partial<DownloadFailure>, Machine, RegExp]>([
    ['SELF_SIGNED_CERT_IN_CHAIN: self-signed certificate', PROXY, WINDOWS, /^set NODE_EXTRA_CA_CERTS/],
    ['ENOTFOUND: getaddrinfo ENOTFOUND github.com', {}, UBUNTU_24, /^set https_proxy if .*start:fallback/],
    ['ENOTFOUND: getaddrinfo ENOTFOUND cache', PROXY, UBUNTU_24, /the proxy cache:3128 cannot be reached/],
    ['Proxy response (403) !== 200', PROXY, UBUNTU_24, /^run "npm run start:fallback"/],
    ['Proxy response (403) !== 200', PROXY, WINDOWS, /^unpack the zip of Electron \d\d .*OVERRIDE_DIST_PATH/],
    ['ENOSPC: no space left on device, write', {}, UBUNTU_24, /^free /],
    ["EACCES: permission denied, mkdir '/c'", { stage: 'unpacking' }, UBUNTU_24, /right to write/],
    ['Cannot find native binding.', { stage: 'unpacking' }, WINDOWS, /^unpack the zip/]
  ])('with "%s" has its own remedy: %#', (cause, more, machine, remedy) =>
    expect(downloadAdvice({ stage: 'downloading', host: 'github.com', proxy: null, cause, ...more }, machine)).toEqual({
      cause: expect.stringContaining(cause),
      remedy: expect.stringMatching(remedy)
    })
  )
})
