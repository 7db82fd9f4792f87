import { resolve } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'
import { FOR_SPEED } from './vite.cli.config.mjs'

const alias = { '@shared': resolve('src-shared'), '@renderer': resolve('src-renderer') }
/** The notices of the libraries that a bundle inlines. */
const license = { fileName: 'licenses.md' }

/** CommonJS with every dependency inlined: a sandboxed preload cannot load modules, and a release has none. */
const bundle = (input: Record<string, string>) => ({
  resolve: { alias },
  build: {
    target: 'node20',
    externalizeDeps: false,
    license,
    rolldownOptions: { input, output: FOR_SPEED }
  }
})

// The targets are those of Electron 33, the oldest runtime that the app is tested on.
export default defineConfig({
  main: bundle({ index: 'src-main/index.ts', worker: 'src-main/worker.ts' }),
  preload: bundle({ index: 'src-main/preload.ts' }),
  renderer: {
    root: 'src-renderer',
    resolve: { alias },
    plugins: [vue()],
    build: {
      target: 'chrome130',
      minify: true,
      license,
      chunkSizeWarningLimit: 2000,
      rolldownOptions: { input: resolve('src-renderer/index.html') }
    }
  }
})
