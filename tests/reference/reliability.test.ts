import { expect, it } from 'vitest'
import { adderPercent, baseAfrPercent } from '@main/engine/reliability/failure-rate'
import { referenceJson, spindleJson } from '../support/cli'
import { expectWithin } from '../support/expect'

type Case = Record<string, number>
const values = referenceJson('values.json')
const SIX_DIGITS = 1e-6

const durability = (given: Case, flags: string) =>
  spindleJson(
    ...`durability --layout ${given.layout} --afr ${given.afr} --rebuild ${given.rebuildDays}d ${flags}`.split(' ')
  )

it('gives MINT’s curves', () => {
  for (const [busy, percent] of Object.entries<number>(values.mintBaseAfrPercent))
    expect(baseAfrPercent(Number(busy))).toBeCloseTo(percent, 4)
  for (const [transitions, percent] of Object.entries<number>(values.mintAdderPercent))
    expect(adderPercent(Number(transitions))).toBeCloseTo(percent, 5)
})

it.each<Case>(values.mirror)('gives the mirror at t = $t, d = $d, as published: $asPublished', (given) => {
  const result = spindleJson(
    ...`mirror --mttf ${given.mttfYears}y --mttr ${given.mttrDays}d --to-low ${given.t} --sensitivity ${given.d}`.split(
      ' '
    ),
    ...`--high-watts ${given.highWatts} --low-watts ${given.lowWatts}`.split(' '),
    ...(given.asPublished ? ['--as-published'] : [])
  )
  expectWithin(result.mttdlYears, given.mttdlYears, SIX_DIGITS)
  expectWithin(result.averageWatts, given.averageWatts, SIX_DIGITS)
})

it.each<Case>(values.markovDurability)('gives the chain for $layout, $repair, read errors $ure', (given) => {
  const result = durability(given, `--repair ${given.repair} --ure ${given.ure} --capacity ${given.capacityBytes}`)
  expectWithin(result.mttdlHours, given.mttdlHours, SIX_DIGITS)
  expectWithin(result.annualLossProbability, given.annualLossProbability, SIX_DIGITS)
})

it.each<Case>(values.backblazeDurability.cases)('gives Backblaze’s formula for $layout at $afr', (given) =>
  expectWithin(durability(given, '--model backblaze').annualLossProbability, given.annualLossProbability, SIX_DIGITS)
)

it.each(['', ' --plain --trials 400000'])('agrees with another simulator%s', (flags) => {
  const given = values.monteCarlo
  const result = durability(given, `--model monte-carlo --groups ${given.groups}${flags}`)
  expect(Math.abs(result.annualLossProbability - given.annualLossProbability)).toBeLessThan(2 * given.standardError)
})
