import { gzipSync } from 'node:zlib'
import { expect, it } from 'vitest'
import { readBytes } from '@main/importers/text/bytes'
import { MIB } from '@shared/quantities/units'
import { filesOf } from './support'

const DENSE = gzipSync(Buffer.alloc(MIB, '0,a,1\n'))
const PLAIN = gzipSync(Buffer.alloc(20_000, '0,a,1\n'), { level: 0 })

async function read(...members: Buffer[]) {
  let bytes = 0
  try {
    for await (const piece of readBytes(filesOf(Buffer.concat(members))[0], true)) bytes += piece.length
    return { bytes, fault: '' }
  } catch (error) {
    return { bytes, fault: error.message }
  }
}

it('refuses a gzip bomb before much of it is parsed, also behind an ordinary start', async () => {
  const { bytes, fault } = await read(PLAIN, ...Array(40).fill(DENSE))
  expect(fault).toMatch(/250 times/)
  expect(bytes).toBeLessThan(5 * MIB)
})

it('reads all of a small file that is packed as tightly', async () =>
  expect(await read(DENSE, DENSE, DENSE)).toEqual({ bytes: 3 * MIB, fault: '' }))
