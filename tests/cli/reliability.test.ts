import { describe, expect, it } from 'vitest'
import { spindle, spindleJson } from '../support/cli'

describe('durability', () => {
  it('gives null for the figures that an AFR of 0 does not have', () =>
    expect(spindleJson('durability', '--afr', '0')).toMatchObject({
      model: 'markov',
      annualLossProbability: 0,
      nines: null,
      mttdlHours: null
    }))

  it('counts a loss in any group, and shows the models side by side', () => {
    const result = spindleJson(...'durability --layout none --afr 2% --groups 10 --model backblaze'.split(' '))
    expect(result.annualLossProbability).toBeCloseTo(1 - Math.exp(-0.2), 12)
    expect(result.models.map(({ model }: { model: string }) => model)).toEqual(['markov', 'markov', 'backblaze'])
  })

  it.each(['markov', 'backblaze', 'monte-carlo'])(
    'keeps the loss of a group apart from read errors, by %s',
    (model) => {
      const causes = (flags: string) =>
        spindleJson(...`durability --layout 17+3 --afr 1% --rebuild 4d --model ${model}${flags}`.split(' ')).causes
      const { diskFailures } = causes(' --capacity 20TB --ure 1e-14')
      expect(diskFailures).toBe(causes('').diskFailures)
      expect(diskFailures / (model === 'backblaze' ? 2.54e-10 / 4 : 2.54e-10)).toBeCloseTo(1, 1)
    }
  )

  it('calls no losses in 10,000 trials a bound', () =>
    expect(spindle('durability', '--model', 'monte-carlo', '--plain').stdout).toMatch(
      /at most 1 in 3,300.*at least 3\.5 nines/
    ))

  it('warns of a time without a unit, and of a flag without effect', () => {
    const { status, stderr } = spindle('durability', '--rebuild', '6.5', '--scrub', 'never')
    expect(status).toBe(0)
    expect(stderr).toMatch(/write 6\.5d.*\n--scrub has no effect/)
  })
})

it('mirror gives the textbook MTTDL when the low mode is harmless', () =>
  expect(spindleJson(...'mirror --mttf 10y --mttr 36.525d --sensitivity 0'.split(' ')).mttdlYears).toBeCloseTo(515, 6))

it.each([
  ['durability --afr -1%', /--afr: AFR must be at least 0%/],
  ['durability --afr 2', /write 2%/],
  ['durability --rebuild 0', /--rebuild: Rebuild time must be at least/],
  ['durability --ure 1e-15', /--ure needs --capacity/],
  ['durability --layout 0+2', /--layout/],
  ['durability --model guess', /--model.*markov, backblaze, monte-carlo/],
  ['durability --layout 200+60 --afr 90% --years 30 --model monte-carlo --plain', /Ask for fewer/],
  ['mirror --mttr 0', /--mttr/],
  ['mirror --to-low 1.5', /--to-low/],
  ['mirror --low-watts 20', /low-mode power is above/]
])('refuses %s', (line, message) =>
  expect(spindle(...line.split(' '))).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) })
)
