import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { build } from 'vite'
import command from '../../vite.cli.config.mts'

const ROOT = resolve(import.meta.dirname, '../..')

/** Every module of `src-main` and `src-shared` that a test or the renderer imports, by its path without `.ts`. */
function importedModules(): Record<string, string> {
  const modules: Record<string, string> = {}
  for (const folder of ['tests', 'src-renderer'])
    for (const file of readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })) {
      if (!file.endsWith('.ts') || /^(bench|desktop|package)\b/.test(file)) continue
      for (const [, name] of readFileSync(join(ROOT, folder, file), 'utf8').matchAll(
        /from '@((?:main|shared)\/.+?)'/g
      )) {
        const source = join(ROOT, `src-${name}`)
        modules[`src-${name}`] = existsSync(`${source}.ts`) ? `${source}.ts` : source
      }
    }
  return modules
}

/**
 * Builds the command, and then the sources in the same way into `out/test`, where `@main` and `@shared` lead.
 * Vitest would otherwise reach every import through a getter, which makes the engine several times slower.
 */
export async function setup(): Promise<void> {
  await build({ root: ROOT, configFile: join(ROOT, 'vite.cli.config.mts') })
  await build({
    ...command,
    root: ROOT,
    configFile: false,
    logLevel: 'error',
    build: {
      ssr: true,
      target: command.build.target,
      outDir: 'out/test',
      sourcemap: true,
      rolldownOptions: {
        input: importedModules(),
        output: {
          ...command.build.rolldownOptions.output,
          exports: 'named',
          codeSplitting: { groups: [{ name: 'sources', test: /src-(main|shared)/ }] }
        }
      }
    }
  })
}
