import { expect, it } from 'vitest'
import { about, checksOf, exactly, trend, untestable, type Check } from '@main/engine/validation/check'
import { answerTo, fileWith, spindle, spindleJson } from '../support/cli'

it('reruns an experiment from its example project', () => {
  const checks: Check[] = answerTo('validate --only mirrored-disks').checks
  expect(checks.filter((check) => !check.agrees).map((check) => check.claim)).toEqual(['Energy against d'])
  expect(checks[0]).toMatchObject({ source: 'Mirrored disks', published: 'rises', verdict: 'reproduced' })
})

it('judges a claim by its own terms', () => {
  const checks = checksOf('Paper', true, [
    ['near', about([100], [109])],
    ['far', about([100, 1], [100, 1.2])],
    ['rounds to it', exactly('4.6', 4.574, '%')],
    ['does not', exactly('4.8', 4.574, '%')],
    ['level is no rise', trend('rises', [1, 2, 2])],
    ['no input', untestable('5%')]
  ])
  expect(checks.map((check) => check.agrees)).toEqual([true, false, true, false, false, false])
  expect(checks[5]).toMatchObject({ verdict: 'untestable', computed: null, standIn: false })
})

it('refuses a web log that names no files', () => {
  const path = fileWith('time,bytes,disk\n0,4096,0\n1,4096,1\n', 'blocks.csv')
  expect(spindle('validate', '--web-log', path)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/--web-log/)
  })
})

it('shows measured hardware with its sources, the fitted cases apart and the misses included', () => {
  const { checks } = spindleJson('validate', '--only', 'hardware')
  const sourcesOf = (fitted) => [
    ...new Set(checks.filter((check) => check.fitted === fitted).map((check) => check.source))
  ]
  expect([sourcesOf(true), sourcesOf(false)]).toEqual([
    [expect.stringMatching(/was fitted/)],
    [expect.stringMatching(/not fitted/)]
  ])
  expect(checks.filter((check) => !check.url.startsWith('https://') || !(check.agrees || check.note))).toEqual([])
  const agrees = (words) => checks.find((check) => check.claim.includes(words)).agrees
  expect([agrees('RAID 5 of 8: read IOPS'), agrees('first 10 GB')]).toEqual([true, false])
})
