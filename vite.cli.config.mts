import { defineConfig } from 'vite'

/** A name from another chunk is read through a getter, which the simulator's loops cannot afford. */
const ENGINE_CHUNK = {
  name: 'engine',
  test: /src-main[\\/]engine[\\/](?!validation|runway|explanation|answers)|src-shared[\\/]basics/
}

/** The command line, its worker and the script that prints for it in Electron, with every dependency inlined. */
export default defineConfig({
  logLevel: 'warn',
  resolve: { tsconfigPaths: true },
  ssr: { noExternal: true, external: ['electron'] },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'out/cli',
    license: { fileName: 'licenses.md' },
    rolldownOptions: {
      input: {
        spindle: 'src-main/cli/index.ts',
        program: 'src-main/cli/program.ts',
        worker: 'src-main/jobs/node-worker.ts',
        print: 'src-main/print.ts'
      },
      // V8 compiles a top-level const into the simulator's loops, and must load a var on every use.
      output: {
        format: 'cjs',
        topLevelVar: false,
        codeSplitting: { groups: [ENGINE_CHUNK] },
        entryFileNames: '[name].js',
        chunkFileNames: 'chunks/[name]-[hash].js'
      }
    }
  }
})
