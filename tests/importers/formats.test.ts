import { gzipSync } from 'node:zlib'
import { describe, expect, it } from 'vitest'
import { FORMATS } from '@main/importers/registry'
import { traceReferenceSchema } from '@shared/project/trace'
import { SAMPLES } from './samples'
import { inspect, lines, refusal } from './support'

const WRAPPINGS = {
  plain: (text: string) => text,
  gzip: (text: string) => gzipSync(text),
  'a BOM and CRLF': (text: string) => `\uFEFF${text.replaceAll('\n', '\r\n')}`,
  'CR and blank lines': (text: string) => `\r${text.replaceAll('\n', '\r \r')}`,
  'UTF-16': (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16BE without a mark': (text: string) => Buffer.from(text, 'utf16le').swap16(),
  'a terminal’s colours': (text: string) => text.replace(/^.+$/gm, '\x1b[1;32m$&\x1b[0m'),
  'no last line end': (text: string) => text.trimEnd()
}

describe.each(FORMATS)('$id', ({ id }) => {
  const { text, options, holds } = SAMPLES[id]

  it.each(Object.keys(WRAPPINGS))('is recognised and read: %s', async (form) => {
    const found = await inspect(WRAPPINGS[form](text), options)
    expect(found).toMatchObject({ format: id, ...holds })
    expect(found.preview.rows[0]).toHaveLength(found.preview.columns.length)
    if (found.kind === 'requests') traceReferenceSchema.parse(found.trace)
  })

  it('is read when named', async () => expect(await inspect(text, { ...options, format: id })).toMatchObject(holds))
})

describe('block traces', () => {
  it('keep every tick, however a spreadsheet spelled it', async () => {
    const text = lines(
      'Timestamp;Hostname;DiskNumber;Type;Offset;Size;ResponseTime',
      '128.000.000.000.000.001;h;0;READ;0;4.096;1',
      '1,28000000000000004E+17;h;0;read;0;512;1'
    )
    expect(await inspect(text)).toMatchObject({ format: 'msr', bytes: 4608, durationSeconds: expect.closeTo(3e-7, 15) })
  })

  it('are refused once a spreadsheet has rounded their times', async () =>
    expect((await refusal(lines('1.28166E+17,h,0,Read,0,512,1', '1.28166E+17,h,0,Read,0,512,1'))).message).toMatch(
      /rounded/
    ))

  it('give way to a header of other columns', async () =>
    expect(await inspect(lines('time,disk,bytes,is_write,queue', '1700000000,2,8,1,4'))).toMatchObject({
      format: 'csv',
      bytes: 8,
      writes: 1
    }))

  it('count skipped lines by reason', async () =>
    expect(
      (await inspect(lines('0,1,512,r,0.5', '', '0,1,512', '0,1,x,r,1.5', '0,1,-5,r,1.5', '0,1,512,r,2.5'))).skipped
    ).toEqual([
      { reason: 'damaged line', count: 1, firstLine: 3 },
      { reason: 'unreadable size', count: 2, firstLine: 4 }
    ]))
})

describe('listings', () => {
  it.each([
    ['du -sc', lines('10\t/a', '20\t/b', '30\ttotal'), 30 * 512],
    ['sorted du', lines('50\t/a', '30\t/a/b', '9\t/c', '8\t/a/b/d'), 59 * 512],
    ['du --time', lines('8\t2024-03-01 10:00\t/a/b', '12\t2024-03-01 10:00\t/a'), 12 * 512],
    ['du -S', lines('80\t/a/b', '4\t/a'), 84 * 512],
    ['du -s *', lines('8\tphotos', '12\tmail'), 20 * 512]
  ])('%s asks for its block size, and counts nothing twice', async (_, text, storedBytes) => {
    expect((await refusal(text)).question).toMatchObject({ option: 'blockBytes', flag: '--block-size' })
    expect(await inspect(text, { blockBytes: 512 })).toMatchObject({ format: 'du', storedBytes })
  })

  it.each([
    ['du -h', lines('4,0K\t./a', '1,5G\t.'), 1.5 * 2 ** 30],
    ['%y %s %p', lines('d 4096 /a', 'f 10 /a/b', 'l 7 /a/c'), 10],
    ['%s %T@ %p', lines('10 1709287200.5 /a/b', '20 1709287201.5 /a/c'), 30],
    ['%p,%s', lines('/a/b,10', '/a/d,20'), 30],
    ['%s\\t%p\\t%A@', lines('11\t/a/b.c\t1709287200.5', '20\t/a/d/e.f\t1709287200.5'), 31],
    ['a table with dates', lines('Name,Size,Date', 'a,10,2024-03-01'), 10],
    ['%p %s', lines('/a/b c 10', '/a/d 20'), 30],
    ['%s\\t%p', lines('1001\t/a/b.jpg', '20\t/a/c/d.jpg'), 1021],
    ['S3 Inventory of current versions', lines('"media","a","10"', '"media","b","20"'), 30]
  ])('%s needs no answer', async (_, text, storedBytes) => expect(await inspect(text)).toMatchObject({ storedBytes }))

  it.each(['1700000000,/a/b,4096,read', '1700000000 /a/b 4096', '1700000000 4096 /a/b'])(
    'do not claim %s',
    async (line) => expect((await refusal(lines(line, line))).question.option).toBe('holds')
  )

  it('refuse an ncdu export that was cut short', async () =>
    expect((await refusal(SAMPLES.ncdu.text.slice(0, -2))).message).toMatch(/cut short/))

  it('stream an ncdu export of one long line', async () => {
    const text = `[1,2,{},[{"name":"/"}${',{"name":"a file","asize":3}'.repeat(50_000)}]]`
    expect(await inspect(text)).toMatchObject({ storedBytes: 150_000, files: 50_000 })
  })
})

describe('drive files', () => {
  it('give the exact Poisson interval', async () => {
    const { models } = await inspect(SAMPLES['backblaze-summary'].text)
    // From chi-square tables: 10 events give 4.7954 to 18.3904, and none give up to 3.6889.
    expect(models).toMatchObject([
      { capacityBytes: 4e12, afr: 0.01, afrLow: expect.closeTo(4.7954e-3, 7), afrHigh: expect.closeTo(18.3904e-3, 7) },
      { afr: 0, afrLow: 0, afrHigh: expect.closeTo(3.6889e-2, 6) }
    ])
  })

  it('add up over days', async () =>
    expect(await inspect([SAMPLES['backblaze-daily'].text, SAMPLES['backblaze-daily'].text])).toMatchObject({
      driveDays: 6,
      failures: 2
    }))

  it('take what a device does not report from the catalog, under an id of its own', async () => {
    const { drive } = await inspect(SAMPLES.smartctl.text)
    expect(drive).toMatchObject({ id: 'st16000nm001g-2kk103', idleWatts: 5, capacityBytes: 16000900661248 })
    expect(drive.sources).toMatchObject({ capacityBytes: { kind: 'device' }, idleWatts: { kind: 'datasheet' } })
  })
})
