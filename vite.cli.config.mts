import { chmodSync } from 'node:fs'
import { join } from 'node:path'
import { defineConfig, type Plugin } from 'vite'

/**
 * How the simulator must be bundled. V8 compiles a top-level const into its loops, but must load a var on every use,
 * and must call a getter for a name from another chunk.
 */
export const FOR_SPEED = {
  format: 'cjs' as const,
  topLevelVar: false,
  codeSplitting: {
    groups: [
      {
        name: 'simulator',
        test: /src-main[\\/]engine[\\/](workload|disk|platform|array|placement|power|simulation)[\\/]/
      }
    ]
  }
}

/** npm marks the command as executable only when it first links it, and each build writes the file anew. */
const executable: Plugin = {
  name: 'executable',
  writeBundle: ({ dir = '' }) => chmodSync(join(dir, 'spindle.js'), 0o755)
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
      plugins: [executable],
      input: {
        spindle: 'src-main/cli/index.ts',
        program: 'src-main/cli/program.ts',
        worker: 'src-main/jobs/node-worker.ts',
        print: 'src-main/print.ts'
      },
      output: {
        ...FOR_SPEED,
        entryFileNames: '[name].js',
        chunkFileNames: 'chunks/[name]-[hash].js'
      }
    }
  }
})
