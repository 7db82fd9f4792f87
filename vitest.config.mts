import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const folder = (name: string) => fileURLToPath(new URL(name, import.meta.url))

const realApp = { fileParallelism: false, globalSetup: 'tests/desktop/support/setup.ts' }

export default defineConfig({
  resolve: {
    alias: { '@shared': folder('src-shared'), '@main': folder('src-main'), '@renderer': folder('src-renderer') }
  },
  test: {
    testTimeout: 300_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 90_000 } },
    projects: [
      {
        extends: true,
        test: { name: 'unit', include: ['tests/**/*.test.ts'], exclude: ['tests/{desktop,package,reference}/**'] }
      },
      { extends: true, test: { name: 'shared', include: ['tests/reference/**/*.test.ts'] } },
      { extends: true, test: { name: 'desktop', include: ['tests/desktop/**/*.test.ts'], ...realApp } },
      {
        extends: true,
        test: { name: 'package', include: ['tests/package/**/*.test.ts'], testTimeout: 900_000, ...realApp }
      }
    ]
  }
})
