// The deb and the AppImage need tools that must be downloaded, so electron-builder is only asked what it would write.
import { createRequire } from 'node:module'
import { describe, expect, test } from 'vitest'
import { ROOT } from '../support/cli'

const load = (path: string) => createRequire(import.meta.url)(`app-builder-lib/out/${path}`)

async function linuxTargets() {
  const info = new (load('packager').Packager)({ projectDir: ROOT })
  await info.validateConfig()
  info._appInfo = new (load('appInfo').AppInfo)(info, null)
  const packager = new (load('linuxPackager').LinuxPackager)(info)
  const helper = new (load('targets/LinuxTargetHelper').LinuxTargetHelper)(packager)
  const appImage = new (load('targets/appimage/AppImageTarget').default)('appImage', packager, helper, ROOT)
  return { helper, appImage, deb: info.config.deb }
}

describe.runIf(process.platform === 'linux')('on Linux', () => {
  test('the AppImage’s entry keeps the sandbox, and the dock can match it to the window', async () => {
    const { helper, appImage } = await linuxTargets()
    const entry: string = await appImage.desktopEntry.value
    expect(entry.split('\n')).toEqual(expect.arrayContaining(['Exec=AppRun %U', 'StartupWMClass=spindle-desktop']))
    expect(helper.getDesktopFileName('another')).toBe('spindle-desktop')
  })

  test('the deb depends on electron-builder’s defaults, and on ALSA and GBM', async () => {
    const defaults: string[] = load('targets/FpmTarget').default.prototype.getDefaultDepends('deb')
    expect((await linuxTargets()).deb.depends).toEqual([...defaults, 'libasound2t64 | libasound2', 'libgbm1'].sort())
  })
})
