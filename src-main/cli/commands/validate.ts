import { Option, type Command } from 'commander'
import { InputError } from '@shared/basics/errors'
import { NONE } from '@shared/quantities/format'
import { EXPERIMENTS } from '../../engine/validation'
import { VERDICTS, type Check } from '../../engine/validation/check'
import type { WebLog } from '../../engine/validation/mint'
import { inspectFiles, loadTrace } from '../../importers'
import { openExample } from '../../projects/examples'
import { addCommand, print, tell } from '../command'
import { addImportFlags, describeSkipped, importOptionsFrom, type ImportFlags } from '../import-flags'

interface Flags extends ImportFlags {
  only?: string
  webLog?: string
  markdown?: boolean
  json?: boolean
}

async function readWebLog(path: string, flags: Flags): Promise<WebLog> {
  const options = importOptionsFrom(flags)
  const found = await inspectFiles([path], options)
  if (found.kind !== 'requests' || found.trace.summary.addressing === 'devices')
    throw new InputError(
      `--web-log: ${path} is not a log of requests for files (${found.formatName}). Give an access log.`
    )
  for (const skipped of found.skipped) tell(describeSkipped(skipped))
  return { reference: found.trace, trace: await loadTrace([path], options) }
}

function tally(checks: Check[]): string {
  const count = (verdict: Check['verdict']) => checks.filter((check) => check.verdict === verdict).length
  return (
    `Of ${checks.length} claims, ${count('reproduced')} reproduce, ${count('not-reproduced')} do not and ` +
    `${count('untestable')} cannot be run. * marks a result on a stand-in for an input that is not available.`
  )
}

const verdictOf = ({ verdict, standIn }: Check) => VERDICTS[verdict] + (standIn ? '*' : '')

const asText = (source: string, checks: Check[]) =>
  [
    source,
    ...checks.map((check) =>
      [
        `  ${check.claim}`,
        `    published  ${check.published}`,
        `    computed   ${check.computed ?? NONE}`,
        `    agrees     ${verdictOf(check)}${check.note && `. ${check.note}`}`
      ].join('\n')
    )
  ].join('\n\n')

function asMarkdown(source: string, checks: Check[]): string {
  const rows = checks.map((check) => [
    check.claim,
    check.published,
    check.computed ?? NONE,
    verdictOf(check),
    check.note
  ])
  const header = ['Claim', 'Published', 'Computed', 'Agrees', 'Note']
  const lines = [header, header.map(() => '---'), ...rows].map(
    (cells) => `| ${cells.join(' | ').replace(/[*<]/g, '\\$&')} |`
  )
  return `### ${source}\n\n${lines.join('\n')}`
}

async function run(flags: Flags): Promise<void> {
  const log = flags.webLog === undefined ? undefined : await readWebLog(flags.webLog, flags)
  const checks = (flags.only ? [flags.only] : Object.keys(EXPERIMENTS)).flatMap((id) => {
    tell(`Rerunning ${id}…`)
    return EXPERIMENTS[id](openExample(id).project, log)
  })
  const sections = [...new Set(checks.map((check) => check.source))].map((source) =>
    (flags.markdown ? asMarkdown : asText)(
      source,
      checks.filter((check) => check.source === source)
    )
  )
  print(flags, { checks }, () => [...sections, tally(checks)].join('\n\n'))
}

export function register(program: Command): void {
  const command = addCommand(program, 'validate', 'rerun the papers’ experiments, and compare with what they published')
    .addOption(new Option('--only <experiment>', 'one experiment').choices(Object.keys(EXPERIMENTS)))
    .option('--web-log <file>', 'also compare MINT’s analytic and simulated utilisation on this access log')
    .option('--markdown', 'print the tables of docs/validation.md')
  addImportFlags(command).action(run)
}
