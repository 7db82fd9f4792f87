import { Option, type Command } from 'commander'
import { InputError } from '@shared/basics/errors'
import { NONE } from '@shared/quantities/format'
import { CATALOG } from '../../catalog/catalog'
import { EXPERIMENTS } from '../../engine/validation'
import { VERDICTS, type Check } from '../../engine/validation/check'
import { hardwareChecks, type HardwareCheck } from '../../engine/validation/hardware'
import type { WebLog } from '../../engine/validation/mint'
import { inspectFiles, loadTrace } from '../../importers'
import { openExample } from '../../projects/examples'
import { addCommand, print, tell } from '../command'
import { addImportFlags, describeSkipped, importOptionsFrom, type ImportFlags } from '../import-flags'

const HARDWARE = 'hardware'
const PARTS = [HARDWARE, ...Object.keys(EXPERIMENTS)]

const isMeasured = (check: Check): check is HardwareCheck => 'fitted' in check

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

function tallyOfHardware(checks: HardwareCheck[]): string {
  const among = (fitted: boolean) => {
    const own = checks.filter((check) => check.fitted === fitted)
    return `${own.filter((check) => check.agrees).length} of ${own.length}`
  }
  return `Of the hardware cases, ${among(false)} independent ones agree, and ${among(true)} fitted ones.`
}

function tallyOfPapers(checks: Check[]): string {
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
        `    ${isMeasured(check) ? 'measured ' : 'published'}  ${check.published}`,
        `    ${isMeasured(check) ? 'predicted' : 'computed '}  ${check.computed ?? NONE}`,
        `    agrees     ${verdictOf(check)}${check.note && `. ${check.note}`}`
      ].join('\n')
    )
  ].join('\n\n')

function asMarkdown(source: string, checks: Check[]): string {
  const rows = checks.map((check) => [
    isMeasured(check) ? `[${check.claim}](${check.url})` : check.claim,
    check.published,
    check.computed ?? NONE,
    verdictOf(check),
    check.note
  ])
  const header = [
    ...(isMeasured(checks[0]) ? ['Case', 'Measured', 'Predicted'] : ['Claim', 'Published', 'Computed']),
    'Agrees',
    'Note'
  ]
  const lines = [header, header.map(() => '---'), ...rows].map(
    (cells) => `| ${cells.join(' | ').replace(/[*<]/g, '\\$&')} |`
  )
  return `### ${source}\n\n${lines.join('\n')}`
}

async function run(flags: Flags): Promise<void> {
  const log = flags.webLog === undefined ? undefined : await readWebLog(flags.webLog, flags)
  const checks = (flags.only ? [flags.only] : PARTS).flatMap((id) => {
    tell(`Rerunning ${id}…`)
    return id === HARDWARE ? hardwareChecks(CATALOG) : EXPERIMENTS[id](openExample(id).project, log)
  })
  const sections = [...new Set(checks.map((check) => check.source))].map((source) =>
    (flags.markdown ? asMarkdown : asText)(
      source,
      checks.filter((check) => check.source === source)
    )
  )
  const [cases, claims] = [checks.filter(isMeasured), checks.filter((check) => !isMeasured(check))]
  const tallies = [
    ...(cases.length > 0 ? [tallyOfHardware(cases)] : []),
    ...(claims.length > 0 ? [tallyOfPapers(claims)] : [])
  ]
  print(flags, { checks }, () => [...sections, ...tallies].join('\n\n'))
}

export function register(program: Command): void {
  const command = addCommand(
    program,
    'validate',
    'compare Spindle with measured hardware, and with the papers’ experiments'
  )
    .addOption(new Option('--only <experiment>', 'one experiment').choices(PARTS))
    .option('--web-log <file>', 'also compare MINT’s analytic and simulated utilisation on this access log')
    .option('--markdown', 'print the results as Markdown tables')
  addImportFlags(command).action(run)
}
