import type { Command } from 'commander'
import { FLEET_AFR } from '@shared/drives/drive-facts'
import { InputError } from '@shared/basics/errors'
import { formatPercent, formatQuantity, formatSeconds, plural } from '@shared/quantities/format'
import { layoutName, parseLayout, type Shape } from '@shared/project/layouts'
import { LOSS_COLUMNS, lossRow, oddsInFull } from '@shared/wording/loss-table'
import { quantity } from '@shared/project/field'
import { projectSchema } from '@shared/project/project'
import { reliabilitySchema, type Reliability } from '@shared/project/reliability'
import { layoutSchema } from '@shared/project/scenario'
import { LOSSES_COUNTED } from '@shared/project/site'
import { DAY, YEAR } from '@shared/quantities/units'
import { durability, type DurabilityQuery } from '../../engine/reliability/durability'
import { chanceOfAny, expectedReadErrors } from '../../engine/reliability/group'
import { addCommand, columns, parsedOption, print, tell } from '../command'
import { fieldOption } from '../field-option'

const settings = reliabilitySchema.shape

const OPTIONS = {
  '--afr <rate>': quantity('AFR', 'fraction', [0, 1], 'Failures a disk-year.').default(FLEET_AFR),
  '--rebuild <time>': quantity('Rebuild time', 'seconds', [1, 10 * YEAR], 'From a failure to full redundancy.').default(
    2 * DAY
  ),
  '--groups <count>': quantity('Groups', 'count', [1, 1e12], 'A loss in any of them counts.').default(1),
  '--model <name>': settings.lossModel,
  '--repair <kind>': settings.repair,
  '--ure <rate>': quantity('Read errors per bit', 'number', [0, 1e-6], 'Needs --capacity.').default(0),
  '--capacity <bytes>': quantity('Capacity', 'bytes', [0, 1e16], 'What a rebuild reads from each disk.').default(0),
  '--years <time>': quantity('Time in service', 'years', [0.01, 30], 'The loss is also given over it.').default(1),
  '--seed <number>': projectSchema.shape.seed
}
const MONTE_CARLO_OPTIONS = {
  '--lifetime-shape <shape>': settings.lifetimeShape,
  '--repair-shape <shape>': settings.repairShape,
  '--age <time>': settings.ageYears,
  '--latent-errors <rate>': settings.latentErrorsPerYear,
  '--scrub <time>': settings.scrubSeconds,
  '--batch-factor <factor>': settings.batchFactor,
  '--trials <count>': quantity('Trials', 'count', [100, 1e7], 'Monte Carlo: by default, enough for ±1%.')
}

type Numbers = 'afr' | 'rebuild' | 'groups' | 'ure' | 'capacity' | 'years' | 'seed' | 'age' | 'latentErrors'
interface Flags
  extends Record<Numbers, number>, Pick<Reliability, 'repair' | 'lifetimeShape' | 'repairShape' | 'batchFactor'> {
  layout: Shape
  model: Reliability['lossModel']
  scrub: number | null | ''
  trials?: number
  plain?: boolean
  json?: boolean
}

function queryOf(flags: Flags, repair = flags.repair): DurabilityQuery {
  const { layout, afr, rebuild, ure, capacity } = flags
  if (ure > 0 && capacity === 0)
    throw new InputError('--ure needs --capacity, the bytes that a rebuild reads from each disk, such as 20TB.')
  const errorsPerRebuild = expectedReadErrors(ure, capacity, layout.data)
  return {
    ...flags,
    group: { data: layout.data, parity: layout.parity, afr, rebuildYears: rebuild / YEAR, repair, errorsPerRebuild },
    ageYears: flags.age,
    latentErrorsPerYear: flags.latentErrors,
    // Commander turns a parsed null into an empty string.
    scrubSeconds: flags.scrub || null
  }
}

function run(flags: Flags): void {
  const query = queryOf(flags)
  const chosen = durability(query, flags.model)
  const others = [
    ...(['parallel', 'serial'] as const).map((repair) => ({ repair, ...durability(queryOf(flags, repair), 'markov') })),
    { repair: flags.repair, ...durability(query, 'backblaze') }
  ]
  const models = flags.model === 'monte-carlo' ? [...others, { repair: flags.repair, ...chosen }] : others
  const readErrorProbability = chanceOfAny(query.group.errorsPerRebuild)
  print(flags, { ...chosen, readErrorProbability, models }, () => {
    const [name, chance, nines, mttdl] = lossRow(chosen, flags.repair)

    const causes = [
      [LOSSES_COUNTED.group, `${oddsInFull(chosen.causes.diskFailures, chosen.groupBoundOnly)}, by failed disks`],
      [
        LOSSES_COUNTED.stripe,
        `${oddsInFull(chosen.causes.readErrors, chosen.interval?.upperBoundOnly)}, by read errors`
      ]
    ]
    const facts = [
      ['Loss a year', chosen.nines === null ? 'none' : `${chance}, or ${nines}, by ${name}`],
      ['MTTDL', mttdl],
      flags.years !== 1 && [`Loss in ${formatQuantity(flags.years, 'years')}`, oddsInFull(chosen.lifeLossProbability)],
      ...(chosen.causes.readErrors > 0 ? causes : []),
      flags.ure > 0 && ['A rebuild meets a read error', formatPercent(readErrorProbability)],
      chosen.interval?.upperBoundOnly && ['Trials', `${plural(chosen.trials ?? 0, 'trial')} showed no loss`]
    ]
    return [
      `${plural(flags.groups, 'group')} of ${layoutName(flags.layout)}, AFR ${formatPercent(flags.afr)}, ` +
        `rebuilt in ${formatSeconds(flags.rebuild)}`,
      columns(facts.filter((fact) => Array.isArray(fact))),
      columns([LOSS_COLUMNS, ...models.map((loss) => lossRow(loss, loss.repair))])
    ].join('\n\n')
  })
}

export function register(program: Command): void {
  const command = addCommand(program, 'durability', 'the chance of losing data in k+m groups').addOption(
    parsedOption('--layout <k+m>', 'Data and parity disks, or a name such as raid6:10.', parseLayout).default(
      layoutSchema.parse({}),
      layoutName(layoutSchema.parse({}))
    )
  )
  for (const [flags, schema] of Object.entries(OPTIONS)) command.addOption(fieldOption(flags, schema))
  const shared = command.options.length
  for (const [flags, schema] of Object.entries(MONTE_CARLO_OPTIONS)) command.addOption(fieldOption(flags, schema))
  command.option('--plain', 'Monte Carlo: no importance sampling; 10,000 trials by default.').action((flags: Flags) => {
    for (const option of flags.model === 'monte-carlo' ? [] : command.options.slice(shared))
      if (command.getOptionValueSource(option.attributeName()) === 'cli')
        tell(`${option.long} has no effect without --model monte-carlo.`)
    run(flags)
  })
}
