import { expect } from 'vitest'
import { relativeError } from './engine'

export function expectWithin(actual: number | null, expected: number, share: number): void {
  expect(relativeError(actual, expected), `${actual} against ${expected}`).toBeLessThanOrEqual(share)
}
