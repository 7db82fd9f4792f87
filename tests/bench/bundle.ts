import { join, resolve } from 'node:path'
import { FOR_SPEED } from '../../vite.cli.config.mts'
import { run } from './measure'

/** Bundles a script of this folder, and gives a function that runs it in a new process and reads what it prints. */
export async function bundled(name, folder) {
  const { build } = await import('vite')
  await build({
    configFile: false,
    logLevel: 'error',
    resolve: { alias: { '@main': resolve('src-main'), '@shared': resolve('src-shared') } },
    ssr: { noExternal: true },
    build: {
      ssr: resolve(`tests/bench/${name}.ts`),
      outDir: folder,
      emptyOutDir: false,
      rolldownOptions: { output: { ...FOR_SPEED, entryFileNames: `${name}.cjs` } }
    }
  })
  return (...args) => JSON.parse(run(process.execPath, join(folder, `${name}.cjs`), ...args).stdout)
}
