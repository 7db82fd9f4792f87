import { crc32, deflateRawSync, gzipSync } from 'node:zlib'
import { strToU8, unzipSync, Zip, zipSync, type ZipInputFile } from 'fflate'
import { expect, it } from 'vitest'
import { tablesToXlsx } from '@main/exports'
import { inspectFiles } from '@main/importers'
import { scratchFolder } from '../support/cli'
import { refusal } from './support'

const HEADER = 'time,disk,bytes\n0,0,1\n'

/** Packed by zlib, which is many times quicker than fflate on a long sheet. */
async function workbookWith(sheet: string): Promise<Uint8Array> {
  const parts = unzipSync(await tablesToXlsx([{ name: 'Data', rows: [['a']] }]))
  const pieces: Uint8Array[] = []
  const zip = new Zip((_, piece) => pieces.push(piece))
  for (const [filename, bytes] of Object.entries({ ...parts, 'xl/worksheets/sheet1.xml': Buffer.from(sheet) })) {
    const file: ZipInputFile = { filename, size: bytes.length, crc: crc32(bytes), compression: 8 }
    zip.add(file)
    file.ondata(null, deflateRawSync(bytes, { level: 4 }), true)
  }
  zip.end()
  return Buffer.concat(pieces)
}

it.each([
  ['a long line', () => HEADER + 'x'.repeat(2 ** 21), /limit of 1 MiB/],
  ['a long first line', () => 'x'.repeat(2 ** 21), /limit of 1 MiB/],
  ['too many columns', () => HEADER + ','.repeat(5000), /Line 3.*4,096 columns/],
  ['deep ncdu nesting', () => `[1,2,{},${'[{"name":"a"},'.repeat(3000)}`, /nested past the limit/],
  ['deep JSON nesting', () => `{"drives":${'['.repeat(1e5)}`, /nested past the limit/],
  ['a gzip bomb', () => gzipSync(HEADER + `${' '.repeat(9999)}\n`.repeat(4000)), /250 times/],
  [
    'a vast sheet',
    () =>
      workbookWith(
        '<worksheet><sheetData><row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData></worksheet>'
      ),
    /cells/
  ],
  ['a workbook bomb', () => workbookWith(' '.repeat(40e6)), /past the limit/],
  ['cut gzip', () => gzipSync(HEADER).subarray(0, 25), /damaged or cut short/],
  ['a zip', () => zipSync({ 'log.csv': strToU8(HEADER) }), /zip archive/],
  ['an old workbook', () => Buffer.from('d0cf11e0a1b11ae1', 'hex'), /old or password/],
  ['binary data', () => Buffer.alloc(5000), /binary/],
  ['nothing', () => '\n', /empty/],
  ['a header alone', () => 'time,disk,bytes\n', /No requests/],
  [
    'prose',
    () => 'Dear colleague,\nthe log follows next week.\n',
    /not recognised. What is this file.*--holds files.*Dear colleague/s
  ],
  ['other JSON', () => '{"time":1}', /This JSON is not/]
])('refuses %s', async (_, make, message) => expect((await refusal(await make())).message).toMatch(message))

it('names a path that is missing or a folder', async () => {
  await expect(inspectFiles(['no-such.csv'], {})).rejects.toThrow(/no-such.csv: There is no such file/)
  await expect(inspectFiles([scratchFolder()], {})).rejects.toThrow(/folder/)
})
