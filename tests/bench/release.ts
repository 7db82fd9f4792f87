import { existsSync, mkdirSync, symlinkSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { run } from './measure'

const FIRST_RELEASE = '46f674c'

/** A checkout of the first release, from the repository's history, with its command built. */
export function firstRelease(folder) {
  const root = join(folder, 'release')
  if (existsSync(root)) return root
  mkdirSync(root)
  run('git', 'archive', '--output', `${root}.tar`, FIRST_RELEASE)
  run('tar', '-xf', `${root}.tar`, '-C', root)
  symlinkSync(resolve('node_modules'), join(root, 'node_modules'), 'junction')
  run('npm', '--prefix', root, 'run', 'build:cli')
  return root
}
