import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const folder = (name: string) => fileURLToPath(new URL(name, import.meta.url))

const aliasesTo = (root: string) => ({
  alias: {
    '@shared': folder(`${root}/src-shared`),
    '@main': folder(`${root}/src-main`),
    '@renderer': folder('src-renderer')
  }
})

/** Node runs a bundle of the sources, and test files share a process, so that the code is loaded and warmed once. */
const bundled = {
  ...aliasesTo('out/test'),
  globalSetup: 'tests/support/build.ts',
  server: { deps: { external: [/\/out\/test\//] } },
  isolate: false,
  execArgv: ['--max-semi-space-size=64', '--single-threaded-gc'],
  restoreMocks: true,
  unstubEnvs: true,
  unstubGlobals: true
}

const realApp = { ...aliasesTo('.'), fileParallelism: false, globalSetup: 'tests/desktop/support/setup.ts' }

export default defineConfig({
  test: {
    testTimeout: 300_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 90_000 } },
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['tests/**/*.test.ts'],
          exclude: ['tests/{desktop,package,reference}/**'],
          ...bundled
        }
      },
      { extends: true, test: { name: 'shared', include: ['tests/reference/**/*.test.ts'], ...bundled } },
      { extends: true, test: { name: 'desktop', include: ['tests/desktop/**/*.test.ts'], ...realApp } },
      {
        extends: true,
        test: { name: 'package', include: ['tests/package/**/*.test.ts'], testTimeout: 900_000, ...realApp }
      }
    ]
  }
})
