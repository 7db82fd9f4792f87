import { execFileSync } from 'node:child_process'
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

/** Tests run much code briefly, so V8 is told to compile less of it, keep what it has compiled, and collect seldom. */
const V8_FLAGS = [
  '--interrupt-budget=400000',
  '--max-inlined-bytecode-size-cumulative=200',
  '--no-turbo-loop-peeling',
  '--no-concurrent-recompilation',
  '--no-allocation-site-pretenuring',
  '--no-flush-bytecode',
  '--retain-maps-for-n-gc=1000',
  '--min-semi-space-size=16',
  '--max-semi-space-size=64',
  '--single-threaded-gc'
]
const v8Options = execFileSync(process.execPath, ['--v8-options'], { encoding: 'utf8' })
/** Node does not start with a flag that its V8 lacks. */
const isKnown = (flag: string) => v8Options.includes(`  ${flag.replace(/^--no-/, '--').split('=')[0]} (`)

/** Node runs a bundle of the sources, and test files share a process, so that the code is loaded and warmed once. */
const bundled = {
  ...aliasesTo('out/test'),
  globalSetup: 'tests/support/build.ts',
  server: { deps: { external: [/\/out\/test\//] } },
  isolate: false,
  execArgv: V8_FLAGS.filter(isKnown),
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
          testTimeout: 120_000,
          hookTimeout: 120_000,
          expect: { poll: { timeout: 30_000 } },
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
