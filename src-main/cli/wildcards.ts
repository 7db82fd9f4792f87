import { existsSync, readdirSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'

const WILDCARD = /[*?]/

function matcherOf(name: string): RegExp {
  const source = name
    .replace(/[$()+.[\\\]^{|}]/g, '\\$&')
    .replace(/\*+/g, '.*')
    .replaceAll('?', '.')
  // As in a shell, a wildcard does not match the dot that hides a file.
  return new RegExp(`^${name.startsWith('.') ? '' : '(?!\\.)'}${source}$`, process.platform === 'win32' ? 'isu' : 'su')
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort()
  } catch {
    return []
  }
}

function matchesOf(pattern: string): string[] {
  if (existsSync(pattern)) return [pattern]
  if (!WILDCARD.test(pattern) || dirname(pattern) === pattern) return []
  const matcher = matcherOf(basename(pattern))
  return matchesOf(dirname(pattern)).flatMap((folder) =>
    namesIn(folder).flatMap((name) => (matcher.test(name) ? [join(folder, name)] : []))
  )
}

/**
 * Adds a file argument to those before it. Windows shells leave `*` and `?` to the program, so they are expanded here;
 * a glob library would also take the brackets and backslashes of a Windows path for patterns. A pattern that matches
 * nothing is kept, and is then reported as a missing file.
 */
export function collectFiles(argument: string, before: string[] = []): string[] {
  const matches = matchesOf(argument)
  return [...before, ...(matches.length > 0 ? matches : [argument])]
}
