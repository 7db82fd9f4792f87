import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { filesInArguments } from '@main/desktop/arguments'

test('paths become absolute, and switches and empty arguments are left out', () =>
  expect(filesInArguments(['--no-sandbox', 'a.spindle', '', 'logs/50%20.csv'])).toEqual([
    resolve('a.spindle'),
    resolve('logs/50%20.csv')
  ]))

test('a file address becomes its path', () => {
  const path = resolve('計画 #2, 50%.spindle')
  expect(filesInArguments([pathToFileURL(path).href])).toEqual([path])
})

test('an address that is no path is kept, for the message that says so', () =>
  expect(filesInArguments(['file:///a%2Fb.spindle'])).toEqual(['file:///a%2Fb.spindle']))
