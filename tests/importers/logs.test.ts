import { describe, expect, it } from 'vitest'
import { inspect, lines, near, refusal } from './support'

describe('fio logs', () => {
  const run = (file: string) => [
    'fio version 3 iolog',
    `0 ${file} add`,
    `0 ${file} open`,
    `0 ${file} read 0 4096`,
    `2000000 ${file} read 4096 4096`,
    `2000000 ${file} close`
  ]

  it('that were appended to play their runs in turn', async () => {
    const text = lines(...run('/dev/sdb'), ...run('/dev/sdb'))
    expect(await inspect(text)).toMatchObject({ reads: 4, durationSeconds: 4 })
    expect(await inspect(text, { repeats: 'together' })).toMatchObject({ durationSeconds: 2 })
  })

  it('of four jobs are one device, with the jobs at once and their files apart', async () =>
    expect(await inspect(lines(...[0, 1, 2, 3].flatMap((job) => run(`/mnt/job.${job}.0`))))).toMatchObject({
      reads: 8,
      devices: 1,
      objects: 4,
      durationSeconds: 2
    }))
})

describe('web logs', () => {
  const line = (prefix: string, target: string, after: string) =>
    `${prefix}192.0.2.1 - - [01/Mar/2024:10:00:00 +0000] "GET ${target} HTTP/1.1" 200 ${after}`

  it.each([
    'Mar  1 10:00:00 edge nginx[81]: ',
    '[pod/web-1/nginx] 2024-03-01T10:00:00Z stdout F ',
    'web_1  | ',
    '[2024-03-01 10:00:00] '
  ])('are read behind %j', async (prefix) =>
    expect(await inspect(lines(line(prefix, '/a', '70'), line(prefix, '/b', '30')))).toMatchObject({
      format: 'weblog',
      bytes: 100,
      objects: 2
    })
  )

  it.each([
    [
      'an AWS load balancer',
      'h2 2024-03-01T10:00:00.5Z app/a/1 192.0.2.1:80 10.0.0.1:80 0.000 0.001 0.000 200 200 34 700 "GET https://a.example/x HTTP/2.0"'
    ],
    ['Envoy', '[2024-03-01T10:00:00.5Z] "GET /x HTTP/2" 200 - 34 700 20 10 "-"'],
    ['Squid', '1709287200.500     20 192.0.2.1 TCP_MISS/200 700 GET http://a.example/x - DIRECT/10.0.0.1 text/html'],
    ['Docker', JSON.stringify({ log: `${line('', '/x', '700')}\n`, stream: 'stdout' })],
    [
      'syslog, as JSON',
      'Mar  1 10:00:00 edge nginx: {"time":"2024-03-01T10:00:00Z","uri":"/x","status":200,"bytes_sent":700}'
    ]
  ])('are read from %s', async (_, text) =>
    expect(await inspect(lines(text, text))).toMatchObject({ reads: 2, bytes: 1400, objects: 1 })
  )

  it('keep a query, but not its signature', async () =>
    expect(
      await inspect(
        lines(
          ...['v=1&Signature=a&Expires=1', 'v=1&Signature=b&Expires=2', 'v=2&Signature=c'].map((query) =>
            line('', `/a?${query}`, '70')
          )
        )
      )
    ).toMatchObject({ objects: 2 }))

  it('with two numbers after the status are asked about, unless a path shows which is its size', async () => {
    expect((await refusal(lines(line('', '/a', '412 9000'), line('', '/b', '415 7000')))).question.flag).toBe(
      '--column'
    )
    expect(await inspect(lines(line('', '/a', '9000 412'), line('', '/a', '9000 977')))).toMatchObject({
      bytes: 18_000
    })
  })

  it('in JSON lines keep their line numbers', async () => {
    const record = JSON.stringify({
      time_local: '01/Mar/2024:10:00:00 +0000',
      request: 'GET /a HTTP/1.1',
      status: '200',
      body_bytes_sent: '70',
      request_time: '0.5'
    })
    expect(await inspect(lines(record, record.slice(0, 40), record, record))).toMatchObject({
      reads: 3,
      bytes: 210,
      skipped: [{ firstLine: 2 }]
    })
  })
})

it('S3 copies and parts move whole objects', async () => {
  const line = (operation: string, key: string, rest: string) =>
    `o b [01/Mar/2024:10:00:00 +0000] 192.0.2.1 - I REST.${operation} ${key} - 200 - ${rest} 30 10 "-"`
  const text = lines(
    line('PUT.PART', 'a', '- 500'),
    line('PUT.PART', 'a', '- 200'),
    line('COPY.OBJECT_GET', 'a', '- 700'),
    line('COPY.OBJECT', 'b', '234 700')
  )
  expect(await inspect(text)).toMatchObject({
    reads: 1,
    writes: 3,
    bytes: 2100,
    touchedBytes: 1400,
    recorded: { meanSeconds: 0.01 }
  })
})

it('blkparse counts a requeued request once, and times it from its last dispatch', async () => {
  const text = lines(
    ...['1.000 9 D', '1.001 9 R', '1.003 9 D', '1.008 0 C'].map((event, i) => `8,0 1 ${i} ${event} R 64 + 8 [a]`)
  )
  expect(await inspect(text)).toMatchObject({ reads: 1, recorded: { count: 1, meanSeconds: near(0.005) } })
})

it('a table’s response times need a unit', async () => {
  const rows = Array.from({ length: 200 }, (_, i) => `${i},0,512,${i + 1}`)
  const { recorded } = await inspect(lines('time,disk,bytes,latency_ms', ...rows))
  expect(recorded).toMatchObject({
    count: 200,
    meanSeconds: near(0.1005),
    medianSeconds: near(0.1),
    p99Seconds: near(0.198)
  })
  expect(await inspect(lines('time,disk,bytes,latency', ...rows))).toMatchObject({ recorded: null })
})

describe('drives', () => {
  it('keep their kind and get a whole price from a price list', async () => {
    const text = lines(
      'Model,Capacity (TB),Type,Price per TB,Price',
      'A,4,NVMe,80,',
      'B,20,SAS 7.2K,15.50,',
      'C,10,5400 rpm,,$12/TB',
      'D,8,HDD,99,140'
    )
    expect((await inspect(text)).drives).toMatchObject([
      { media: 'ssd', price: 320 },
      { rpm: 7200, price: 310 },
      { rpm: 5400, price: 120 },
      { price: 140 }
    ])
  })

  it('are a fleet where there are several reports, each disk once', async () => {
    const report = (model: string, serial: string, hours: number) =>
      lines(
        'smartctl 7.4 2023-08-01',
        '=== START OF INFORMATION SECTION ===',
        `Device Model: ${model}`,
        `Serial Number: ${serial}`,
        'User Capacity: 4,000,787,030,016 bytes',
        `  9 Power_On_Hours 0x0032 090 090 000 Old_age Always - ${hours}`
      )
    const found = await inspect([
      report('B', 'S1', 500) + report('A', 'S2', 1000) + report('PERC H730', 'S9', 0).replace(/.*Power_On.*/, ''),
      report('A', 'S3', 2 ** 40 + 3000),
      report('A', 'S2', 990)
    ])
    expect(found.fleet).toMatchObject([
      { count: 2, drive: { model: 'A' }, powerOnHours: { mean: 2000, most: 3000 } },
      { count: 1 }
    ])
    expect(found.skipped.map(({ reason }) => reason)).toEqual([
      'report of a RAID volume',
      'another report of the same disk'
    ])
  })

  it('are measured by fio jobs that ran together, with the latencies of an old version', async () => {
    const job = (iops: number, mean: number) => ({
      jobname: 'j',
      groupid: 0,
      'job options': { rw: 'randrw', bs: '8k', numjobs: '2', ioengine: 'psync', iodepth: '32' },
      read: { iops, bw: 8 * iops, lat: { mean } },
      write: { iops: iops / 3, bw: (8 * iops) / 3, lat: { mean } }
    })
    const { points } = await inspect(
      JSON.stringify({ 'fio version': 'fio-2.2', jobs: [job(75, 10_000), job(75, 10_000)] })
    )
    expect(points).toMatchObject([
      { depth: 2, iops: 200, writeShare: 0.25, requestBytes: 8192, meanSeconds: near(0.01), p99Seconds: null }
    ])
  })
})
