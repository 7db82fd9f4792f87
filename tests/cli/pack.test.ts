import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { fileWith, spindle, spindleJson } from '../support/cli'

const list = (rows: string) => fileWith(`name,size,load\n${rows}`, 'files.csv')
const FILES = 'a,600,0.1\n"=b, hot",100,0.4\nc,400,0.4\nd,900,0.1\n'
const LIMITS = ['--capacity', '1000B', '--max-load', '50%']

it('packs to the exact limits, and writes the map with names as text', () => {
  const path = list(FILES)
  const { disks, lowerBound, provenOptimal, assignment } = spindleJson('pack', path, ...LIMITS, '--csv', `${path}.out`)
  expect([disks, lowerBound, provenOptimal]).toEqual([2, 2, true])
  expect([assignment[0], assignment[1]]).toEqual([assignment[2], assignment[3]])
  expect(readFileSync(`${path}.out`, 'utf8').split('\n')[2]).toBe(`"'=b, hot",100,0.4,${assignment[1]}`)
})

it('takes --width for PackDisks_v', () =>
  expect(spindleJson('pack', list('a,1,0\nb,1,0\nc,1,0\n'), ...LIMITS, '--width', '3')).toMatchObject({
    algorithm: 'packdisks',
    assignment: [0, 1, 2]
  }))

it.each([
  [['--capacity', '500B'], /"a", "d": too large.*--capacity/],
  [['--capacity', '1kB', '--max-load', '0.3'], /"=b, hot", "c": too hot.*--max-load/],
  [['--capacity', '0'], /--capacity/],
  [[], /--capacity/],
  [[...LIMITS, '--algorithm', 'best', '--width', '2'], /--width/]
])('refuses %j', (flags, message) =>
  expect(spindle('pack', list(FILES), ...flags)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) })
)
