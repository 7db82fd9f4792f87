// Compiles the disks' kernel to WebAssembly. The result is committed, so that nothing else needs the compiler.
// With --check it only makes sure that the committed one is up to date.
import { readFileSync, writeFileSync } from 'node:fs'

const FOLDER = 'src-main/engine/disk'
const TARGET = `${FOLDER}/kernel.generated.ts`

/** The kernel's functions up to this size are copied into the loops that call them, which V8 would not do. */
const INLINED_SIZE = 2000

async function compile(): Promise<string> {
  const [asc, { default: binaryen }] = [await import('assemblyscript/asc'), await import('assemblyscript/binaryen')]
  let binary: Uint8Array = new Uint8Array()
  const flags = ['-O3', '--runtime', 'stub', '--use', 'abort=', '--noAssert', '--importMemory', '--enable', 'simd']
  const { error } = await asc.main([`${FOLDER}/kernel/index.ts`, '--outFile', 'kernel.wasm', ...flags], {
    stderr: process.stderr,
    writeFile: (_name, contents) => void (binary = contents as Uint8Array)
  })
  if (error) throw error
  const kernel = binaryen.readBinary(binary)
  const { BulkMemory, BulkMemoryOpt, MutableGlobals, NontrappingFPToInt, SignExt, SIMD128 } = binaryen.Features
  kernel.setFeatures(BulkMemory | BulkMemoryOpt | MutableGlobals | NontrappingFPToInt | SignExt | SIMD128)
  binaryen.setAlwaysInlineMaxSize(INLINED_SIZE)
  binaryen.setOptimizeLevel(3)
  kernel.runPasses(['inlining-optimizing'])
  const text = Buffer.from(kernel.emitBinary()).toString('base64')
  return `// Made from ./kernel by \`npm run build:kernel\`.\nexport default '${text}' as string\n`
}

void compile().then((text) => {
  if (!process.argv.includes('--check')) return writeFileSync(TARGET, text)
  if (readFileSync(TARGET, 'utf8') === text) return
  console.error(`${TARGET} is out of date. Run: npm run build:kernel`)
  process.exitCode = 1
})
