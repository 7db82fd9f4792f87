import { expect, test } from 'vitest'
import { fileMap } from '@main/engine/answers/file-map'
import { sumBy } from '@shared/basics/maths'
import { projectOf } from '../../support/engine'

test.each(['fixed', 'log-normal'])('a map by rank holds every one of a billion objects of %s size', (sizes) => {
  const project = projectOf({
    storedBytes: 1e12,
    described: { sizes, objectBytes: 1000, activeShare: 1, requestsPerSecond: 0.01, durationSeconds: 1000 },
    scenario: { placement: { kind: 'energy-aware' } }
  })
  const [header, ...lines] = [...fileMap(project, project.scenarios[0], null)] as number[][]
  expect(header[0]).toBe('first rank')
  expect(sumBy(lines, ([, , bytes]) => bytes) / 1e12).toBeCloseTo(1, 6)
  expect(sumBy(lines, ([first, last, , , , , share]) => (last + 1 - first) * share) / 1e9).toBeCloseTo(1, 6)
  expect(lines.at(-1)?.[1]).toBe(1e9)
})
