import { readFileSync } from 'node:fs'
import { onPath } from '@main/printing/programs'
import { fallbackFitsThisMachine } from './fallback'

/** What decides which remedy works. */
export interface Machine {
  fitsFallback: boolean
  packageManager: 'apt-get' | 'dnf' | null
  /** The version of the C library, such as "2.39". */
  glibc: string | null
  /** Whether AppArmor keeps user namespaces from programs without a profile, as on Ubuntu from 24.04. */
  restrictsNamespaces: boolean
}

function restrictsNamespaces(): boolean {
  try {
    return readFileSync('/proc/sys/kernel/apparmor_restrict_unprivileged_userns', 'utf8').trim() === '1'
  } catch {
    return false
  }
}

export function thisMachine(): Machine {
  const { header } = process.report.getReport() as { header: { glibcVersionRuntime?: string } }
  return {
    fitsFallback: fallbackFitsThisMachine,
    packageManager: (['apt-get', 'dnf'] as const).find((name) => onPath(name).length > 0) ?? null,
    glibc: header.glibcVersionRuntime ?? null,
    restrictsNamespaces: restrictsNamespaces()
  }
}
