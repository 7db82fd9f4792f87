import type { Command } from 'commander'
import { formatPercent, formatQuantity, formatWatts } from '@shared/quantities/format'
import { MIRROR_COLUMNS, mirrorRows, tradeOffSentence, weibullSentence } from '@shared/wording/mirror-text'
import { projectSchema } from '@shared/project/project'
import { mirrorSchema, type Mirror } from '@shared/project/reliability'
import { siteSchema } from '@shared/project/site'
import type { TradeOffPoint } from '@shared/results/studies'
import { mirrorStudy } from '../../engine/reliability/mirror-study'
import { addCommand, columns, print } from '../command'
import { fieldOption } from '../field-option'

const fields = mirrorSchema.shape

const OPTIONS = {
  '--mttf <time>': fields.mttfYears,
  '--mttr <time>': fields.mttrSeconds,
  '--to-low <t>': fields.toLow,
  '--to-high <j>': fields.toHigh,
  '--sensitivity <d>': fields.sensitivity,
  '--high-watts <watts>': fields.highWatts,
  '--low-watts <watts>': fields.lowWatts,
  '--weibull-shape <shape>': fields.weibullShape,
  '--floor <share>': fields.reliabilityFloor,
  '--years <time>': siteSchema.shape.serviceYears,
  '--seed <number>': projectSchema.shape.seed
}

type Flags = Mirror & Record<'mttf' | 'mttr' | 'floor' | 'years' | 'seed', number> & { json?: boolean }

const curveRow = ({ toLow, mttdlYears, relativeMttdl, averageWatts, relativeEnergy }: TradeOffPoint) => [
  toLow.toFixed(1),
  formatQuantity(mttdlYears, 'years'),
  formatPercent(relativeMttdl),
  formatWatts(averageWatts),
  formatPercent(relativeEnergy)
]

function run(flags: Flags): void {
  const mirror = mirrorSchema.parse({
    ...flags,
    mttfYears: flags.mttf,
    mttrSeconds: flags.mttr,
    reliabilityFloor: flags.floor
  })
  const study = mirrorStudy(mirror, flags.years, flags.seed)
  const { twoMode, ...rest } = study
  const tenths = study.curve.filter(({ toLow }) => Number.isInteger(toLow * 10))
  print(flags, { ...twoMode, ...rest }, () =>
    [
      columns([MIRROR_COLUMNS, ...mirrorRows(study, mirror)]),
      `${weibullSentence(study)}\n${tradeOffSentence(study, mirror)}`,
      columns([['t', 'MTTDL', 'of t = 0.1', 'Power', 'of t = 0.1'], ...tenths.map(curveRow)])
    ].join('\n\n')
  )
}

export function register(program: Command): void {
  const command = addCommand(program, 'mirror', 'MTTDL and power of a mirrored pair with two power modes')
  for (const [flags, schema] of Object.entries(OPTIONS)) command.addOption(fieldOption(flags, schema))
  command.option('--as-published', 'Repair at twice the rate, as the paper’s two-mode model does.').action(run)
}
