import { Option, type Command } from 'commander'
import { InputError } from '@shared/basics/errors'
import { collectFiles } from './wildcards'
import { formatSeconds } from '@shared/quantities/format'

/** A flag whose value goes through `parse`. A fault is reported under the flag's name. */
export function parsedOption<T>(flags: string, help: string, parse: (text: string) => T): Option {
  const option = new Option(flags, help)
  return option.argParser((text) => {
    try {
      return parse(text)
    } catch (error) {
      throw error instanceof InputError ? new InputError(`${option.long}: ${error.message}`) : error
    }
  })
}

/** Every command takes `--json`. An argument that can be repeated is a list of files. */
export function addCommand(program: Command, usage: string, description: string): Command {
  const command = program.command(usage).description(description).option('--json', 'print one JSON object')
  for (const argument of command.registeredArguments) if (argument.variadic) argument.argParser(collectFiles)
  return command
}

/** Text from a user's file must not drive the terminal. */
const printable = (text: string): string => text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD')

export function print(options: { json?: boolean }, data: object, readable: () => string): void {
  process.stdout.write(`${options.json ? JSON.stringify(data) : printable(readable())}\n`)
}

export const tell = (message: string): void => void process.stderr.write(`${printable(message)}\n`)

/** Rows as aligned columns. */
export function columns(rows: string[][], indent = ''): string {
  const widths: number[] = []
  for (const row of rows) row.forEach((cell, i) => (widths[i] = Math.max(widths[i] ?? 0, cell.length)))
  return rows
    .map(
      (row) =>
        indent +
        row
          .map((cell, i) => cell.padEnd(widths[i]))
          .join('  ')
          .trimEnd()
    )
    .join('\n')
}

export const responseText = (times: Record<'meanResponseSeconds' | 'p99ResponseSeconds', number | null>): string =>
  `mean ${formatSeconds(times.meanResponseSeconds)}, p99 ${formatSeconds(times.p99ResponseSeconds)}`
