// `npm start`: opens the app, or says why it cannot and plans the example in the terminal.
import { execSync, spawn, spawnSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { electronEnvironment, hasDisplay, ROOT_FLAGS } from '@main/printing/chromium-flags'
import { whenEnded } from '@main/printing/process'
import { acceptedFallback, FALLBACK_MARKER, installedElectron } from '@main/printing/programs'
import { downloadAdvice, emptyOverride, NO_DISPLAY, startAdvice, unknownFault, type Advice } from './electron/advice'
import { downloadElectron } from './electron/download'
import { prepareFallback } from './electron/fallback'
import { thisMachine } from './electron/machine'
import { CHECKOUT } from './electron/runtime'

const REPORT = 'spindle-report.html'
/** An Electron that fails sooner than this never showed its window. */
const START_UP_MS = 10_000
/** A fault of starting is among the first things printed. */
const KEPT_CHARACTERS = 20_000

const build = (script: string) => execSync(`npm run --silent ${script}`, { cwd: CHECKOUT, stdio: 'inherit' })

async function acceptFallback(): Promise<void> {
  const marker = join(CHECKOUT, FALLBACK_MARKER)
  mkdirSync(dirname(marker), { recursive: true })
  writeFileSync(marker, await prepareFallback())
}

/** The program, or why there is none. */
async function findElectron(): Promise<string | Advice> {
  const ownCopy = process.env.ELECTRON_OVERRIDE_DIST_PATH
  if (ownCopy) return installedElectron(CHECKOUT) ?? emptyOverride(ownCopy)
  const atHand = installedElectron(CHECKOUT) ?? acceptedFallback(CHECKOUT)
  if (atHand) return atHand
  const failure = await downloadElectron(CHECKOUT)
  if (failure) return downloadAdvice(failure, thisMachine())
  return installedElectron(CHECKOUT) ?? unknownFault('its installer left no program')
}

/** Runs the app until it is closed. Returns the reason if there was no window. */
async function openApp(args: string[]): Promise<Advice | null> {
  if (!hasDisplay()) return NO_DISPLAY
  const electron = await findElectron()
  if (typeof electron !== 'string') return electron
  build('build:app')
  console.log('Opening Spindle…')
  const startedAt = Date.now()
  const app = spawn(electron, [...ROOT_FLAGS, CHECKOUT, ...args], {
    // npm has moved to the checkout, and relative paths are meant from where the user was.
    cwd: process.env.INIT_CWD,
    env: electronEnvironment(),
    stdio: ['ignore', 'inherit', 'pipe']
  })
  let output = ''
  app.stderr.on('data', (data: Buffer) => {
    process.stderr.write(data)
    if (output.length < KEPT_CHARACTERS) output += data
  })
  process.on('SIGTERM', () => app.kill())
  const ending = await whenEnded(app)
  if (app.exitCode === 0 || app.killed) return null
  const advice = startAdvice(output, electron, thisMachine())
  if (advice || Date.now() - startedAt < START_UP_MS) return advice ?? unknownFault(ending)
  process.exitCode = app.exitCode ?? 1
  return null
}

/** The advice comes last, where the plan cannot scroll it away. */
function planInTerminal({ cause, remedy }: Advice): void {
  console.log('Spindle cannot open its window. Planning the example in the terminal instead.\n')
  build('build:cli')
  const command = [join(CHECKOUT, 'out/cli/spindle.js'), 'plan', '--html', REPORT]
  process.exitCode = spawnSync(process.execPath, command, { stdio: 'inherit' }).status ?? 1
  console.log(`\nSpindle could not open its window: ${cause}.\nTo get the window, ${remedy}\n`)
}

async function main(args: string[]): Promise<void> {
  if (args[0] === '--fallback') await acceptFallback()
  const advice = await openApp(args.filter((argument) => argument !== '--fallback'))
  if (advice) planInTerminal(advice)
}

main(process.argv.slice(2)).catch((error: Error) => {
  console.error(error.message)
  process.exitCode = 1
})
