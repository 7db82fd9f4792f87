import { join, resolve } from 'node:path'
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
      rolldownOptions: { output: { format: 'cjs', topLevelVar: false, entryFileNames: `${name}.cjs` } }
    }
  })
  return (...args) => JSON.parse(run(process.execPath, join(folder, `${name}.cjs`), ...args).stdout)
}
