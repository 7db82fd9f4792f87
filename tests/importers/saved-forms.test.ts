import iconv from 'iconv-lite'
import { describe, expect, it } from 'vitest'
import { tablesToXlsx } from '@main/exports'
import { readPackList } from '@main/importers/pack-list'
import writeWorkbook from 'write-excel-file/node'
import { filesOf, inspect, lines, refusal, requestsOf } from './support'

type Rows = (string | number)[][]
const csv = (rows: Rows, separator = ',', number = (value: number) => String(value)) =>
  lines(...rows.map((row) => row.map((cell) => (typeof cell === 'number' ? number(cell) : cell)).join(separator)))
const inLocale = (locale: string) => (value: number) => value.toLocaleString(locale, { maximumFractionDigits: 9 })
const reheaded = ([header, ...rows]: Rows, change: (cell: string) => string) => [header.map(change), ...rows]

const FORMS: Record<string, (rows: Rows) => string | Buffer | Promise<Buffer>> = {
  'Windows-1252': (rows) => iconv.encode(csv(rows), 'windows-1252'),
  'Unicode text': (rows) => iconv.encode(csv(rows, '\t').replaceAll('\n', '\r\n'), 'utf-16'),
  German: (rows) => csv(rows, ';', inLocale('de')),
  French: (rows) => csv(rows, ';', inLocale('fr')),
  Swiss: (rows) => csv(rows, ';', inLocale('de-CH')),
  'quoted thousands': (rows) => csv(rows, ',', (value) => `"${inLocale('en')(value)}"`),
  exponents: (rows) => csv(rows, ',', (value) => value.toExponential()),
  capitals: (rows) => csv(reheaded(rows, (cell) => cell.toUpperCase())),
  spaces: (rows) => csv(rows, ' , '),
  'aligned columns under a comment mark': (rows) => `# ${csv(rows, '   ')}`,
  'a title': (rows) => `Storage report, March\nMade on,2024-04-01\n\n${csv(rows)}`,
  'a sep line': (rows) => `sep=|\n${csv(rows, '|')}`,
  'empty rows and a trailing separator': (rows) =>
    csv(
      rows.flatMap((row) => [
        [...row, ''],
        ['', '', '']
      ])
    ),
  'other columns, in another order': (rows) =>
    csv(rows.map((row, i) => [i ? '"a, ""b""\nc"' : 'remark', ...[...row].reverse()])),
  xlsx: (rows) =>
    tablesToXlsx([
      { name: 'Notes', rows: [['Read me']] },
      { name: 'Data', rows: [['A title'], [], ...rows] }
    ])
}

const TABLES: Record<string, { rows: Rows; read: (file: string | Buffer) => Promise<unknown>; holds: unknown }> = {
  trace: {
    rows: [
      ['time', 'object', 'bytes', 'op'],
      [0.5, 'café', 4096, 'read'],
      [1.625, 'b', 1250000, 'WRITE'],
      [1234.5, 'café', 512, 'R']
    ],
    read: (file) => requestsOf(file),
    holds: [
      [0, 'café', 0, 4096, 0],
      [1.125, 'b', 0, 1250000, 1],
      [1234, 'café', 0, 512, 0]
    ]
  },
  inventory: {
    rows: [
      ['name', 'size', 'accesses'],
      ['café', 4096, 1500],
      ['b', 20480, 2]
    ],
    read: (file) => inspect(file),
    holds: { storedBytes: 24576, classes: [{ reads: 1500 }, { reads: 2 }] }
  },
  catalog: {
    rows: [
      ['model', 'capacity_tb', 'rpm', 'idle_w', 'price'],
      ['Café', 1.2, 7200, 4.125, 1250.5]
    ],
    read: (file) => inspect(file),
    holds: { drives: [{ model: 'Café', capacityBytes: 1.2e12, rpm: 7200, idleWatts: 4.125, price: 1250.5 }] }
  },
  'table of rates': {
    rows: [
      ['time', 'volume', 'read_iops', 'write_MB/s'],
      ['2024-03-18 10:00', 'café', 1250.5, 0.125],
      ['2024-03-18 10:05', 'café', 2749.5, 1.875],
      ['2024-03-18 10:10', 'café', 2000, 1]
    ],
    read: (file) => inspect(file),
    holds: { readIops: 2000, writeBytesPerSecond: 1e6, durationSeconds: 600, members: [{ name: 'café' }] }
  },
  'capacity history': {
    rows: [
      ['date', 'pool', 'used_gb'],
      ['2023-01-01', 'café', 1250.5],
      ['2023-07-02', 'café', 1500.25],
      ['2023-12-31', 'café', 1750]
    ],
    read: (file) => inspect(file),
    holds: { storedBytes: 1750e9, bytesPerYear: Math.round((499.5e9 * 365.25) / 364) }
  },
  'pack list': {
    rows: [
      ['name', 'size', 'load'],
      ['café', 4096, 0.125],
      ['b', 1250000, 0.5]
    ],
    read: (file) => readPackList(filesOf(file)[0], {}),
    holds: { names: ['café', 'b'], sizes: Float64Array.of(4096, 1250000), loads: Float64Array.of(0.125, 0.5) }
  }
}

describe.each(Object.keys(TABLES))('a %s', (kind) => {
  const { rows, read, holds } = TABLES[kind]
  it.each(Object.keys(FORMS))('reads the same with %s', async (form) =>
    expect(await read(await FORMS[form](rows))).toMatchObject(holds)
  )
})

const timed = (...times: string[]) => lines('time;disk;bytes', ...times.map((time) => `${time};0;1`))

describe('dates', () => {
  it.each([
    ['2024-03-01T23:00:00Z', '2024-03-02T05:30:01.5+05:30'],
    ['2024-03-01 23:00:00 UTC', '2024-03-02 01:00:01,5 CET'],
    ['13/03/2024 23:00', '14/03/2024 00:00:01.5'],
    ['3/12/24 11:00 PM', '3/13/24 12:00:01.5 AM'],
    ['01.03.2024 23:00:00', '02.03.2024 00:00:01,5'],
    ['Fri, 01 Mar 2024 23:00:00 GMT', 'March 1, 2024 7:00:01.5 pm -0500'],
    ['Fri Mar  1 23:00:00 UTC 2024', '2024/3/2 0:00:01.5'],
    ['23:00:00', '00:00:01.5'],
    ['500 ms', '3602 s']
  ])('%s to %s', async (from, to) =>
    expect(await inspect(timed(from, to))).toMatchObject({ durationSeconds: 3601.5, skipped: [] })
  )

  it('may have a column of their own, also in a workbook', async () => {
    expect(await inspect(lines('date,time,disk,bytes', '2024-03-01,23:00,0,1', '2024-03-03,23:00,0,1'))).toMatchObject({
      durationSeconds: 172800
    })
    const date = (iso: string) => ({ value: new Date(iso), type: Date, format: 'dd/mm/yyyy hh:mm:ss' })
    const book = await writeWorkbook([
      ['time', 'disk', 'bytes'],
      [date('2024-03-01T00:00:00Z'), 0, 1],
      [date('2024-03-02T10:00:02Z'), 0, 1]
    ]).toBuffer()
    expect(await inspect(book)).toMatchObject({ durationSeconds: 122402 })
  })

  it('are settled by a 13th far down the file', async () =>
    expect(await inspect(timed(...Array(500).fill('01/03/2024'), '13/03/2024'))).toMatchObject({
      durationSeconds: 12 * 86400
    }))

  it('are skipped if there is no such day', async () =>
    expect((await inspect(timed('2023-02-28', '2023-02-29'))).skipped).toEqual([
      { reason: 'unreadable time', count: 1, firstLine: 3 }
    ]))
})

describe('units', () => {
  it.each([
    lines('Time (ms),Disk,Size [KiB]', '0,0,1', '2000,0,3'),
    lines('timestamp_us,device,sizeKiB', '0,0,1', '2000000,0,3'),
    lines('time,disk,size', 'ms,,KiB', '0,0,1', '2000,0,3'),
    lines('time,disk,size', '0,0,1 KiB', '2,0,3072B'),
    lines('seconds,disk,sectors', '0,0,2', '2,0,6')
  ])('come from the header or the cell: %j', async (text) =>
    expect(await inspect(text)).toMatchObject({ bytes: 4096, durationSeconds: 2 })
  )

  it('are refused when unknown', async () =>
    expect((await refusal(lines('time,disk,size (pages)', '0,0,1'))).message).toMatch(/pages/))

  it('are needed where a drive figure could be in several', async () =>
    expect((await refusal(lines('model,capacity,AFR', 'Big,16 TB,0.35'))).message).toMatch(/Line 2.*AFR \(%\)/))
})

describe('what a file leaves open is asked', () => {
  const cyrillic = iconv.encode(lines('model,capacity_tb', 'Диск,16'), 'windows-1251')
  const sheets = () =>
    tablesToXlsx(
      [1, 2].map((n) => ({
        name: `Week ${n}`,
        rows: [
          ['time', 'disk', 'bytes'],
          [0, 0, n]
        ]
      }))
    )

  it.each([
    ['--time-unit', lines('0 0 8 8 1', '5000 0 8 8 1'), { timeUnit: 'ms' }, { durationSeconds: 5 }],
    ['--time-unit', timed('1700000000000', '1700000005000'), { timeUnit: 'ms' }, { durationSeconds: 5 }],
    ['--time-unit', lines('timestamp,disk,bytes', '0,0,1', '5000,0,1'), { timeUnit: 'us' }, { durationSeconds: 0.005 }],
    [
      '--time-unit',
      timed('45352,41666667', '45353,41666667'),
      { timeUnit: 'd' },
      { durationSeconds: expect.closeTo(86400, 3) }
    ],
    ['--date-order', timed('01/02/2024', '02/02/2024'), { dateOrder: 'mdy' }, { durationSeconds: 31 * 86400 }],
    ['--decimal', timed('1.500', '2.750'), { decimalMark: ',' }, { durationSeconds: 1250 }],
    ['--read-flag', lines('time,disk,bytes,op', '0,0,1,1'), { readFlag: '0' }, { writes: 1 }],
    ['--block-size', lines('time,disk,blocks', '0,0,2'), { blockBytes: 4096 }, { bytes: 8192 }],
    ['--column', lines('time,disk,payload', '0,0,7'), { columns: { bytes: 'payload' } }, { bytes: 7 }],
    ['--column', lines('time,thing,bytes', '0,a,7', '0,b,7'), { columns: { object: 'thing' } }, { objects: 2 }],
    ['--column', lines('time,disk,size,size', '0,0,7,8'), { columns: { bytes: '4' } }, { bytes: 8 }],
    ['--encoding', cyrillic, { encoding: 'windows-1251' }, { drives: [{ model: 'Диск' }] }],
    ['--sheet', sheets(), { sheet: 'Week 2' }, { bytes: 2 }]
  ])('%s, case %#', async (flag, file, answer, holds) => {
    const { message, question } = await refusal(await file)
    expect(message).toContain(flag)
    expect(question.flag).toBe(flag)
    expect(question.option.split('.')[0]).toBe(Object.keys(answer)[0])
    expect(await inspect(await file, answer)).toMatchObject(holds)
  })
})

describe('nothing is misread in silence', () => {
  it.each([
    [
      'an address is no thousands separator',
      lines('time,client,disk,bytes', '1.500,10.100.100.100,0,1', '2.750,10.100.100.100,0,1'),
      { durationSeconds: 1.25 }
    ],
    ['an open quote swallows no lines', lines('time,object,bytes', '0,"a,1', '1,b,1', '2,"c",1'), { reads: 3 }],
    ['rows above a sorted header are data', lines('0,0,1', 'time,disk,bytes', '1,0,1'), { reads: 2 }],
    [
      'shifted cells are skipped',
      lines('time,disk,bytes', '0,0,1,250', '1,0,5'),
      { bytes: 5, skipped: [{ firstLine: 2 }] }
    ],
    ['an operation under another header is found', lines('time,disk,bytes,kind', '0,0,1,W'), { writes: 1 }],
    [
      'both forms of an accent are one name',
      lines('time,object,bytes', '0,caf\u00e9,1', '1,cafe\u0301,1'),
      { objects: 1 }
    ]
  ])('%s', async (_, text, holds) => expect(await inspect(text)).toMatchObject(holds))

  it('quoted line ends and CRLF survive the joins between pieces', async () => {
    const text = `time,object,bytes\r\n${'1,"a\r\n""b""",1\r\n'.repeat(60_000)}x`
    expect(await inspect(text)).toMatchObject({ reads: 60_000, objects: 1, skipped: [{ firstLine: 120_002 }] })
  })

  it.each([
    ['b,x,0.1', /Line 3: the size "x"/],
    ['b,1,-0.1', /Line 3: the load/],
    ['b,1', /Line 3: the load/],
    ['b,1,250,0.1', /Line 3 has more cells/],
    ['b,1,0.1\nTotal,6,0.2', /Line 4 is a total/]
  ])('a pack list with %j is refused', async (row, message) =>
    expect(readPackList(filesOf(lines('name,size,load', 'a,5,0.1', row))[0], {})).rejects.toThrow(message)
  )
})
