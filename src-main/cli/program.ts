import { Command, CommanderError } from 'commander'
import { toFailure } from '@shared/basics/errors'
import { version } from '../../package.json'
import { tell } from './command'

/** Each file in `commands` is one command. Only the one asked for is loaded, which keeps start-up short. */
const COMMANDS = import.meta.glob<{ register: (program: Command) => void }>('./commands/*.ts')

/** Runs a command line, given without the program's name, and returns its exit code. */
export async function run(args: string[]): Promise<number> {
  const program = new Command('spindle').description('Capacity planner for disk arrays').version(version).exitOverride()
  const asked = `./commands/${args[0]}.ts`
  try {
    for (const name of Object.hasOwn(COMMANDS, asked) ? [asked] : Object.keys(COMMANDS))
      (await COMMANDS[name]()).register(program)
    await program.parseAsync(args, { from: 'user' })
    return 0
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2
    const { kind, message } = toFailure(error)
    tell(`spindle: ${message}`)
    return kind === 'input' ? 2 : 1
  }
}
