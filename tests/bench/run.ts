import { mkdtempSync, rmSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { editToStrip } from './edit'
import { memoryCeiling, yearOfRates } from './rates'
import { inspect, replay, service, variants } from './replay'
import { exabyte, fleet, refusals, tenfold } from './scale'
import { exhaustive, longSearch, search, sweep } from './search'
import { unitTests } from './unit-tests'

const text = { type: 'string' }
const { values: options } = parseArgs({ options: { tools: text, only: text, 'web-log': text } })
const folder = mkdtempSync(join(tmpdir(), 'spindle-bench-'))

const BENCHMARKS = {
  search,
  'long-search': longSearch,
  exhaustive,
  sweep,
  edit: () => editToStrip(folder),
  replay,
  service,
  variants,
  inspect,
  rates: () => yearOfRates(folder),
  'rates-memory': () => memoryCeiling(folder),
  exabyte,
  tenfold,
  refusals,
  fleet,
  tests: unitTests
}

async function main() {
  const names = options.only?.split(',') ?? Object.keys(BENCHMARKS)
  const unknown = names.find((name) => !Object.hasOwn(BENCHMARKS, name))
  if (unknown)
    throw new Error(`There is no benchmark "${unknown}". Choose among ${Object.keys(BENCHMARKS).join(', ')}.`)
  console.log(
    `Node ${process.version}, ${cpus().length} × ${cpus()[0].model}\n\n| Work | Measured | Target | Met |\n|---|---|---|---|`
  )
  for (const name of names) await BENCHMARKS[name]({ folder, tools: options.tools, webLog: options['web-log'] })
}

main().finally(() => rmSync(folder, { recursive: true, force: true }))
