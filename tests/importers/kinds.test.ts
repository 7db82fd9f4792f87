import { describe, expect, it } from 'vitest'
import { openInput } from '@main/importers/file-set'
import { FORMATS } from '@main/importers/registry'
import { SAMPLES } from './samples'
import { filesOf, inspect, lines, minute, refusal, requestsOf, stepped } from './support'

describe.each(FORMATS)('a sample of $id', ({ id, kind }) => {
  const { text, options = {} } = SAMPLES[id]

  it('is claimed by no format of another kind as strongly as by its own', async () => {
    const { sample } = await openInput(filesOf(text)[0], options)
    const own = FORMATS.find((format) => format.id === id).detect(sample, options)
    const rivals = FORMATS.filter(
      (format) => format.kind !== kind && format.detect(sample, options) >= Math.max(own, 1e-9)
    )
    expect(rivals.map((format) => format.id)).toEqual([])
  })

  it('is set aside, and not read, beside a sample of each other kind', async () => {
    for (const other of new Map(
      FORMATS.filter((format) => format.kind !== kind).map((format) => [format.kind, format])
    ).values()) {
      if (SAMPLES[other.id].options || other.arrange) continue
      const found = await inspect([SAMPLES[other.id].text, text])
      expect(found, other.id).toMatchObject({ ...SAMPLES[other.id].holds, unread: [expect.stringMatching(/file1$/)] })
    }
  })
})

const day = (step: number) => minute(1440 * step).slice(0, 10)

describe('a table with a time and a size', () => {
  it.each([
    ['requests', 'uneven steps', stepped('time,disk,bytes', 9, (i) => `${minute(i * i)},0,${1e6 + i}`)],
    [
      'requests',
      'even steps and the sizes of requests',
      stepped('time,disk,bytes', 9, (i) => `${minute(i)},0,${4096 * (i + 1)}`)
    ],
    [
      'requests',
      'even steps and an operation',
      stepped('timestamp,device,bytes,type', 9, (i) => `${minute(i)},a,${7e8 + i},R`)
    ],
    ['requests', 'even steps from 0', stepped('time,disk,bytes', 9, (i) => `${100 * i},0,72000000`)],
    [
      'requests',
      'names that come again',
      stepped('access_time,path,size', 9, (i) => `${day(40 * i + (i % 2) * 9)},/a/${i % 3},100`)
    ],
    ['requests', 'a speed beside each request', stepped('time,file,bytes,MB/s', 9, (i) => `${i * i},f${i % 2},100,3`)],
    ['rates', 'IOPS and a request size', stepped('time,lun,iops,io size (KB)', 9, (i) => `${minute(i)},7,5000,64`)],
    [
      'capacity',
      'one volume, month by month',
      stepped('date,name,size (TB)', 9, (i) => `${day(30 * i)},vault,${100 + i}`)
    ],
    [
      'capacity',
      'the same folders every day',
      stepped('date,path,size', 9, (i) => ['a', 'b'].map((name) => `${day(i)},/${name},${2e12 + 1e9 * i}`))
    ],
    ['capacity', 'readings now and then', stepped('When,Used GiB', 9, (i) => `${day(i * i)},${900 + i * i}`)],
    [
      'inventory',
      'each name once, years apart',
      stepped('timestamp,key,size', 9, (i) => `${day(-200 * i - i * i)},f${i},100`)
    ],
    ['inventory', 'a time of last access', stepped('path,bytes,atime', 9, (i) => `/a/${i},100,${1.7e9 + i}`)],
    ['pools', 'free space', lines('name,size,free', 'a,10 TB,4 TB')],
    ['catalog', 'a price and a type', lines('Name,Size (TB),Type,Price', 'Quick,4,SSD,300')]
  ])('holds %s, by %s', async (kind, _, text) => expect(await inspect(text)).toMatchObject({ kind }))

  const unclear = stepped('timestamp,device,bytes', 9, (i) => `${minute(i)},a,${6e9 + 6001 * i}`)

  it('is asked about where the evidence is weak, with its first lines and few choices', async () => {
    const { question } = await refusal(unclear)
    expect(question).toMatchObject({
      prompt: expect.stringMatching(/What is this file\?$/),
      preview: unclear.split('\n').slice(0, 5)
    })
    const kinds = []
    for (const { value } of question.choices)
      kinds.push((await inspect(unclear, { holds: value }).catch((error) => error)).kind)
    expect(kinds).toEqual(['rates', 'rates', 'rates', 'capacity', 'requests'])
  })

  it('is a trace to a command that asks for one', async () => expect(await requestsOf(unclear)).toHaveLength(9))

  it('takes an answer that leaves the files beside it as they are', async () =>
    expect(await inspect([SAMPLES.capacity.text, unclear], { holds: 'per-step' })).toMatchObject({
      kind: 'capacity',
      storedBytes: 43e12
    }))
})

it.each([
  [
    lines(
      '              capacity     operations     bandwidth',
      'pool        alloc   free   read  write   read  write',
      'tank  1T 2T 5 9 1M 2M'
    ),
    /zpool iostat.*iostat -dxt/
  ],
  [lines('500, 2048, 0, 4096, 0', '1000, 2048, 0, 4096, 0', '1500, 1024, 0, 4096, 0'), /fio log.*--output-format=json/],
  [lines('# HELP node_load1 Load.', 'node_load1 0.5'), /Prometheus at one instant.*query range/],
  [lines('/srv/a.tar', '/srv/b.tar', '/srv/c.tar'), /without sizes.*find /],
  [SAMPLES.iostat.text.split('\n').slice(0, 4).join('\n'), /single iostat report.*iostat -dxt/],
  [
    lines('Linux 6.1 (a) 03/18/24', '10:00:01 CPU %user %idle', '10:10:01 all 1.00 99.00'),
    /sar report without disks.*sar -d/
  ],
  [
    lines('#Fields: date time cs-method cs-uri-stem sc-status', '2024-03-01 10:00:00 GET /a 200'),
    /without.*sc-bytes.*Bytes Sent/
  ]
])('a file of no use is named, with a remedy: case %#', async (text, message) =>
  expect((await refusal(text)).message).toMatch(message)
)

it.each([
  [
    'most lines lost',
    stepped('time,disk,bytes', 20, (i) => `${i},0,${i < 3 ? 512 : 'big'}`),
    /Most of it could not be read: 17 of 20/
  ],
  [
    'requests of a fraction of a byte',
    stepped('time,iops,bytes/s', 5, (i) => `${minute(i)},5000,320`),
    /cannot be right/
  ],
  ['a billion IOPS', stepped('time,iops', 5, (i) => `${minute(i)},${2e9 + i}`), /cannot be right/]
])('%s is no success', async (_, text, message) => expect((await refusal(text)).message).toMatch(message))

it('bare numbers are asked about before their columns are', async () => {
  const text = lines('0.5,9,7')
  expect((await refusal(text)).question.option).toBe('holds')
  expect((await refusal(text, { holds: 'requests' })).question.option).toBe('columns.bytes')
  expect(await inspect(text, { columns: { time: 'Column 1', disk: '2', bytes: '3' } })).toMatchObject({ bytes: 7 })
})
