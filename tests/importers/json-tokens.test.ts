import { expect, it } from 'vitest'
import { jsonSize } from '@main/importers/text/json-structure'
import { JsonScanner } from '@main/importers/text/json-tokens'

const ENTRY = String.raw`{"a":"}\"[,\\",` + '\n"b":{}}'
const TEXT = `[12,\n[${ENTRY}],\n"]"]`

it('finds the same tokens wherever a piece ends', () => {
  for (let cut = 0; cut <= TEXT.length; cut++) {
    const seen = []
    const note = (...token) => void seen.push(token)
    const scanner = new JsonScanner({ text: note, object: note })
    for (const piece of [TEXT.slice(0, cut), TEXT.slice(cut)]) scanner.push(Buffer.from(piece))
    expect(seen).toEqual([
      ['12', 1, 1],
      [ENTRY, 2, 3],
      [']', 1, 4]
    ])
  }
})

it('counts no bracket or comma inside a string', () =>
  expect(jsonSize(TEXT)).toEqual({ bytes: TEXT.length, depth: 4, containers: 4, entries: 7 }))

it('stops counting once the text is past a limit', () => {
  expect(jsonSize('['.repeat(100), 5)).toMatchObject({ bytes: 100, depth: 6 })
  expect(jsonSize('[],'.repeat(100), 5, 20)).toMatchObject({ depth: 1, containers: 21 })
})
