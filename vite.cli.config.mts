import { defineConfig } from 'vite'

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
      output: {
        ...FOR_SPEED,
        entryFileNames: '[name].js',
        chunkFileNames: 'chunks/[name]-[hash].js'
      }
    }
  }
})
