#!/usr/bin/env node
import { Command, CommanderError } from 'commander'
import { toFailure } from '@shared/basics/errors'
import { version } from '../../package.json'
import { tell } from './command'

/** Each file in `commands` is one command. Only the one asked for is loaded, which keeps start-up short. */
const COMMANDS = import.meta.glob<{ register: (program: Command) => void }>('./commands/*.ts')

async function main(): Promise<void> {
  const program = new Command('spindle').description('Capacity planner for disk arrays').version(version).exitOverride()
  const asked = `./commands/${process.argv[2]}.ts`
  for (const name of Object.hasOwn(COMMANDS, asked) ? [asked] : Object.keys(COMMANDS))
    (await COMMANDS[name]()).register(program)
  await program.parseAsync()
}

// A reader such as `head` may leave early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1))

main().catch((error: unknown) => {
  if (error instanceof CommanderError) return void (process.exitCode = error.exitCode === 0 ? 0 : 2)
  const { kind, message } = toFailure(error)
  tell(`spindle: ${message}`)
  process.exitCode = kind === 'input' ? 2 : 1
})
