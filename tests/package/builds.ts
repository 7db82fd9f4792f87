import { execFileSync } from 'node:child_process'
import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { installedElectron, onPath } from '@main/printing/programs'
import { FALLBACK, prepareFallback } from '../../scripts/electron/fallback'
import { ROOT, scratchFolder } from '../support/cli'

export interface Build {
  /** What the user starts. */
  program: string
  /** The app's executable in an unpacked copy, which the test may change. */
  executable: string
}

const run = (cwd: string, command: string, ...args: string[]) =>
  void execFileSync(command, args, { cwd, stdio: ['ignore', 'ignore', 'inherit'] })
const unpacked = (executable: string): Build => ({ program: executable, executable })

/** For each kind of file that a release ships, how a user installs it. `folder` is empty. */
const INSTALLERS: Record<string, (file: string, folder: string) => Build> = {
  '.tar.gz'(file, folder) {
    run(folder, 'tar', 'xzf', file)
    return unpacked(join(folder, readdirSync(folder)[0], 'spindle-desktop'))
  },
  '.deb'(file, folder) {
    run(folder, 'sudo', 'apt-get', 'install', '--yes', file)
    run(folder, 'dpkg', '--extract', file, '.')
    return { program: '/usr/bin/spindle-desktop', executable: join(folder, 'opt/Spindle/spindle-desktop') }
  },
  '.AppImage'(file, folder) {
    run(folder, file, '--appimage-extract')
    return { program: file, executable: join(folder, 'squashfs-root/spindle-desktop') }
  },
  '.exe'(file, folder) {
    run(folder, file, '/S', `/D=${join(folder, 'Spindle')}`)
    return unpacked(join(folder, 'Spindle/Spindle.exe'))
  },
  '.zip'(file, folder) {
    // Git's tar, which may come first on the path, reads no zip.
    run(folder, join(process.env.SystemRoot!, 'System32/tar.exe'), '-xf', file)
    return unpacked(join(folder, 'Spindle.exe'))
  },
  '.dmg'(file, folder) {
    run(folder, 'hdiutil', 'attach', file, '-nobrowse', '-readonly', '-mountpoint', 'image')
    run(folder, 'ditto', 'image/Spindle.app', 'Spindle.app')
    run(folder, 'hdiutil', 'detach', 'image', '-force')
    return unpacked(join(folder, 'Spindle.app/Contents/MacOS/Spindle'))
  }
}

const kindOf = (file: string) => Object.keys(INSTALLERS).find((ending) => file.endsWith(ending))

export const install = (file: string): Build => INSTALLERS[kindOf(file)!](file, scratchFolder())

export function buildsIn(folder: string): string[] {
  const names = readdirSync(folder).filter(kindOf)
  if (names.length === 0) throw new Error(`There is no build in ${folder}.`)
  return names.map((name) => resolve(folder, name))
}

export const releaseElectron = (): string =>
  JSON.parse(readFileSync(join(ROOT, 'node_modules/electron/package.json'), 'utf8')).version

async function runtimeAtHand(): Promise<{ folder: string; electron: string }> {
  const official = installedElectron(ROOT)
  if (official) return { folder: dirname(official), electron: releaseElectron() }
  const folder = scratchFolder()
  cpSync(dirname(await prepareFallback()), folder, {
    recursive: true,
    filter: (path) => !path.endsWith('resources/app')
  })
  return { folder, electron: FALLBACK.version }
}

/** Builds the release's tar.gz with the Electron and the 7-Zip at hand, so that nothing is downloaded. */
export async function buildTarball(): Promise<{ file: string; electron: string }> {
  const [output, { folder, electron }, [sevenZip]] = [scratchFolder(), await runtimeAtHand(), onPath('7zz', '7za')]
  const settings = [`directories.output=${output}`, `electronDist=${folder}`, `electronVersion=${electron}`]
  execFileSync('npx', ['electron-builder', '--linux=tar.gz', '--publish=never', ...settings.map((it) => `-c.${it}`)], {
    cwd: ROOT,
    // The release's own level takes minutes.
    env: { ...process.env, ELECTRON_BUILDER_7ZIP_PATH: sevenZip, ELECTRON_BUILDER_COMPRESSION_LEVEL: '1' },
    stdio: 'inherit'
  })
  return { file: buildsIn(output)[0], electron }
}
