import js from '@eslint/js'
import vue from 'eslint-plugin-vue'
import globals from 'globals'
import ts from 'typescript-eslint'

/** Imports go one way: each layer lists what it may not reach. */
const forbid = (files, regex, message) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] }
})

/** The engine's floors, from the ground up. A folder imports only from lower floors, types included. */
const FLOORS = [
  ['workload'], // requests: described, traced, or as popularity classes
  ['disk'], // a disk's queue, its service times and its ledger of power states
  ['platform'], // one folder for each platform
  ['array'], // the sized design, and the work that a request makes
  ['placement', 'power'], // which group holds what, and what an idle disk does
  ['simulation', 'estimates'], // two ways to measure a design
  ['reliability', 'cost'], // what follows from a measurement
  ['planning'], // sizing a scenario for its targets
  ['explanation'], // verdicts, warnings, assumptions and workings
  ['answers', 'search', 'runway'], // what the tasks call
  ['validation'] // the papers' experiments and the measured cases
]
const OUTSIDE_ENGINE = '^(?!\\.|@shared/|ml-matrix$)|\\.\\./(importers|catalog|projects|desktop|cli|jobs|exports)(/|$)'
const floorRules = FLOORS.flatMap((folders, floor) =>
  folders.map((folder) => {
    const others = FLOORS.slice(floor)
      .flat()
      .filter((other) => other !== folder)
    return forbid(
      [`src-main/engine/${folder}/**`],
      `${OUTSIDE_ENGINE}|src-renderer|\\.\\./(${others.join('|') || 'none'})(/|$)`,
      'The engine imports only its lower floors, src-shared and maths libraries.'
    )
  })
)

export default ts.config(
  { ignores: ['out', 'dist', '.cache'] },
  js.configs.recommended,
  ts.configs.recommended,
  vue.configs['flat/essential'],
  { languageOptions: { globals: globals.node } },
  { files: ['src-renderer/**', 'tests/desktop/**'], languageOptions: { globals: globals.browser } },
  {
    files: ['**/*.vue'],
    languageOptions: { parserOptions: { parser: ts.parser } },
    rules: { 'vue/no-v-html': 'error' }
  },
  forbid(['src-shared/**'], '^(?!\\.|zod$)|src-(main|renderer)', 'src-shared imports only zod.'),
  forbid(['src-main/**'], '^@renderer|src-renderer', 'The main process does not import the renderer.'),
  forbid(
    ['src-main/{importers,catalog,exports,projects,printing}/**'],
    '^@renderer|src-renderer|\\.\\./(jobs|desktop|cli)/',
    'Files are read and written without knowing who asks.'
  ),
  forbid(
    ['src-main/{jobs,cli,desktop}/**'],
    '^@renderer|src-renderer|\\.\\./(desktop|cli)/',
    'Nothing imports the two callers.'
  ),
  forbid(
    ['src-main/importers/**'],
    '^@renderer|src-renderer|\\.\\./(jobs|desktop|cli|exports)(/|$)',
    'An importer knows neither who asks nor how files are written.'
  ),
  forbid(['src-main/engine/**'], '.', 'Give this folder a floor in eslint.config.mjs.'),
  ...floorRules,
  forbid(['src-renderer/**'], '^(@main|node:|electron)|src-main', 'The renderer imports only src-shared.')
)
