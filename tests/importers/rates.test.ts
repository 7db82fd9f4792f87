import { describe, expect, it } from 'vitest'
import { inspect, lines, minute, near, refusal, stepped } from './support'

const wide = (header: string, cells: string) => stepped(`Time,${header}`, 5, (i) => `${minute(i)},${cells}`)

describe('headers and cells', () => {
  it.each([
    [
      'sda - Reads completed/s,sda - Writes completed/s,sdb - Reads completed/s',
      '1,2,4',
      { readIops: 5, writeIops: 2 }
    ],
    ['Read IOPS,Write IOPS,Total IOPS,Max IOPS', '1,2,3,90', { totalIops: 3 }],
    ['a read IOPS,b read IOPS,Total read IOPS', '1,2,3', { totalIops: 3 }],
    ['IOPS,IOPS', '1,2', { totalIops: 3 }],
    ['IOPS,Read IOPS', '10,4', { readIops: 4, writeIops: 6 }],
    ['IOPS,Read %,Avg IO size (KiB)', '200,75,8', { readIops: 150, writeIops: 50, writeBytesPerSecond: 409_600 }],
    ['ReadMBps,write_kbps,Queue depth,CPU %', '2,500,9,9', { readBytesPerSecond: 2e6, totalIops: null }],
    ['Throughput (Mbit/s)', '80', { bytesPerSecond: 1e7 }],
    ['Read (Bps),Reads/s', '-4096,-1', { readBytesPerSecond: 4096, readIops: 1 }],
    ['Requests per minute', '120', { totalIops: 2 }],
    ['sda read,sda write', '1.5 MiB/s,512 kB/s', { readBytesPerSecond: 1_572_864, writeBytesPerSecond: 512_000 }],
    ['web-01 reads,web-02 reads', '1.20K io/s,300 io/s', { readIops: 1500 }],
    [
      '"rate(node_disk_written_bytes_total{device=""sda""}[5m])","rate(node_disk_written_bytes_total{device=""md0""}[5m])"',
      '4096,4096',
      { writeBytesPerSecond: 4096 }
    ],
    ['VolumeReadOps Sum,VolumeReadBytes Sum', '600,6000000', { readIops: 10, readBytesPerSecond: 1e5 }],
    [
      [
        'PhysicalDisk(0 C:)\\Disk Reads/sec',
        'PhysicalDisk(_Total)\\Disk Reads/sec',
        'LogicalDisk(C:)\\Disk Reads/sec',
        'PhysicalDisk(0 C:)\\Avg. Disk sec/Read',
        'PhysicalDisk(0 C:)\\Avg. Disk Bytes/Read',
        'Process(a)\\IO Read Operations/sec'
      ]
        .map((counter) => `\\\\PC\\${counter}`)
        .join(),
      '7,7,7,0.01,4096,50',
      { readIops: 7, readBytesPerSecond: 28_672 }
    ],
    [
      '\\\\PC\\Physikalischer Datenträger(_Total)\\Lesevorgänge/s,\\\\PC\\Physikalischer Datenträger(_Total)\\Bytes geschrieben/s',
      '3,9000',
      { readIops: 3, writeBytesPerSecond: 9000 }
    ]
  ])('%s', async (header, cells, holds) =>
    expect(await inspect(wide(header, cells))).toMatchObject({ kind: 'rates', ...holds })
  )

  it('may name the metric in a column, with times in Unix milliseconds', async () => {
    const text = stepped('timestamp,host,metric,value', 5, (i) =>
      ['a', 'b'].flatMap((host) =>
        ['read_iops,10', 'write_iops,5', 'latency_ms,99'].map((pair) => `${1.71e12 + 6e4 * i},${host},${pair}`)
      )
    )
    expect(await inspect(text)).toMatchObject({ readIops: 20, writeIops: 10, durationSeconds: 240 })
  })

  it('of another table further down are not taken for these', async () =>
    expect(await inspect(wide('DEV,tps', 'sda,30') + wide('IFACE,rxpck/s', 'eth0,9000'))).toMatchObject({
      totalIops: 30
    }))

  it('that are not of disks are refused', async () =>
    expect((await refusal(wide('CPU %,rx_bytes', '3,9000'))).message).toMatch(/no IOPS, throughput/))

  it('may be many hundreds', async () => {
    const counters = Array.from({ length: 900 }, (_, disk) => `"\\\\FILER\\PhysicalDisk(${disk})\\Disk Reads/sec"`)
    expect(await inspect(wide(counters.join(), counters.map(() => 2).join()))).toMatchObject({ readIops: 1800 })
  })

  it('may be JSON lines', async () =>
    expect(
      await inspect(stepped('', 5, (i) => JSON.stringify({ time: minute(i), disk: { name: 'a', iops: 1.125 } })))
    ).toMatchObject({ totalIops: 1.125 }))

  it('that say nothing raise one question, whose every answer can be read', async () => {
    const text = stepped('timestamp,value', 9, (i) => `${minute(i)},${i % 2 ? 120 : 240}`)
    for (const { value } of (await refusal(text)).question.choices.filter((choice) => choice.value !== 'capacity'))
      expect(await inspect(text, { holds: value })).toMatchObject({ kind: 'rates' })
    expect(await inspect(text, { holds: 'read-requests-per-step' })).toMatchObject({
      readIops: near(28 / 9),
      peakIops: 4
    })
  })
})

describe('time', () => {
  const series = (steps: number[], device = 'a', value: (step: number) => number = () => 10) =>
    lines('time,device,iops', ...steps.map((i) => `${minute(i)},${device},${value(i)}`))
  const range = (from: number, to: number) => Array.from({ length: to - from }, (_, i) => from + i)

  it('peaks are those of the sum, in any order of rows', async () => {
    const [a, b] = [
      series(range(0, 100), 'a', (i) => (i === 7 ? 90 : 10)),
      series(range(0, 100).reverse(), 'b', (i) => (i === 8 ? 50 : 10))
    ]
    for (const files of [[a, b], a + b])
      expect(await inspect(files)).toMatchObject({ totalIops: near(21.2), peakIops: 100 })
  })

  it('gaps are not idle time', async () =>
    expect(await inspect(series([...range(0, 10), ...range(50, 60)]))).toMatchObject({
      totalIops: 10,
      samples: 20,
      notes: expect.arrayContaining([expect.stringMatching(/Gaps make up 40 min/)])
    }))

  it('exports that overlap, and a clock put back, count nothing twice', async () => {
    expect(await inspect([series(range(50, 100)), series(range(0, 70))])).toMatchObject({ peakIops: 10, samples: 100 })
    expect(await inspect(series([...range(0, 120), ...range(60, 180)]))).toMatchObject({ peakIops: 10, samples: 180 })
  })

  it('files that cover the same times are asked about', async () => {
    const files = [series(range(0, 20)), series(range(0, 20), 'a', () => 30)]
    expect((await refusal(files)).question.flag).toBe('--repeats')
    expect(await inspect(files, { repeats: 'together' })).toMatchObject({ totalIops: 40 })
    expect(await inspect(files, { repeats: 'in-turn' })).toMatchObject({ totalIops: 10 })
  })

  it('a slower series holds its value between its samples', async () =>
    expect(
      (
        await inspect([
          series(range(0, 101)),
          series(
            range(0, 21).map((i) => 5 * i),
            'b'
          )
        ])
      ).totalIops
    ).toBe(20))

  it('a wild time does not stretch the series', async () =>
    expect(await inspect(series([-28e6, ...range(0, 50)]))).toMatchObject({ durationSeconds: 49 * 60 }))

  it('counters are told by their rise, and survive a reset', async () => {
    const text = stepped(
      'time,disk,reads,writes',
      30,
      (i) => `${minute(i)},a,${(i < 20 ? 1e6 : -12_000) + 600 * i},${60 * i}`
    )
    expect(await inspect(text)).toMatchObject({
      readIops: 10,
      writeIops: 1,
      peakIops: 11,
      notes: expect.arrayContaining([expect.stringMatching(/reset 1 time/)])
    })
  })

  it('a series too long for the grid is averaged over wider steps', async () => {
    const text = stepped('time,iops', 600, (i) => range(0, 50).map((j) => `${3000 * i + j},${j % 2 ? 30 : 10}`))
    expect(await inspect(text)).toMatchObject({ totalIops: expect.closeTo(20, -0.5), stepSeconds: 5 })
  })
})

describe('devices', () => {
  const text = stepped('time,device,tps', 60, (i) => [
    `${minute(i)},md0,100`,
    `${minute(i)},nvme0n1p1,7`,
    ...(i > 45 ? [`${minute(i)},nvme0n1,60`] : [])
  ])

  it('that repeat one which shows up late are left out all the same', async () =>
    expect(await inspect(text)).toMatchObject({
      totalIops: 60,
      members: [{ counted: false }, { reason: 'a partition of nvme0n1' }, { counted: true }]
    }))

  it('are the planner’s to pick', async () => {
    expect(await inspect(text, { devices: ['md*'] })).toMatchObject({ totalIops: 100 })
    expect((await refusal(text, { devices: ['sdz'] })).message).toMatch(/no "sdz".*--devices md0/)
  })
})

describe('iostat', () => {
  const report = (...rows: string[]) => ['Device: tps kB_read/s kB_wrtn/s kB_read kB_wrtn', ...rows, '']

  it('takes a device that -z leaves out as idle, in any locale', async () => {
    const text = lines(
      'Linux 5.4 (a) 18.03.2024',
      ...report('sda 9,00 9,00 9,00 9 9'),
      ...report('sda 10,50 1,00 0,00 1 0', 'sdb 4,00 1,00 0,00 1 0'),
      ...report('sda 1,50 1,00 0,00 1 0'),
      ...report()
    )
    expect(await inspect(text)).toMatchObject({
      totalIops: near(16 / 3),
      readBytesPerSecond: 1024,
      durationSeconds: null
    })
    expect(await inspect(text, { intervalSeconds: 30 })).toMatchObject({ durationSeconds: 60 })
  })

  it('as JSON without times asks for the interval, and one run follows another', async () => {
    const run = (tps: number) =>
      JSON.stringify({
        sysstat: { hosts: [{ nodename: 'a', statistics: Array(3).fill({ disk: [{ disk_device: 'sda', tps }] }) }] }
      })
    const hint = expect.arrayContaining([expect.stringContaining('Give --interval')])
    expect(await inspect(run(10))).toMatchObject({ durationSeconds: null, notes: hint })
    const both = await inspect([run(10), run(30)], { intervalSeconds: 30 })
    expect(both).toMatchObject({ totalIops: 20, durationSeconds: 90 })
    expect(both.notes).not.toEqual(hint)
  })

  it('adds hosts that ran at once, and passes midnight with the day first', async () => {
    const host = (name: string) =>
      lines(
        `Linux 5.4 (${name}) 01/02/24`,
        ...['01/02/24 23:58:00', '01/02/24 23:59:00', '02/02/24 00:00:00'].flatMap((time) => [
          time,
          ...report('cciss/c0d0-long-name', '   5.00 40.00 0.00 1 0')
        ])
      )
    expect(await inspect([host('a'), host('b')])).toMatchObject({ totalIops: 10, durationSeconds: 60 })
  })

  it('reads Solaris, where the device comes last', async () => {
    const each = (reads: number) => [
      '   extended device statistics',
      ' r/s  w/s  kr/s  kw/s  %b device',
      ` ${reads}.0  2.0  64.0  8.0  1 c0t0d0`
    ]
    expect(await inspect(lines(...each(99), ...each(8)))).toMatchObject({ readIops: 8, readBytesPerSecond: 65_536 })
  })
})

it('gives each row of a long table its own date and time, where either changes alone', async () => {
  const stamps = ['2024-03-18,00:00', '2024-03-18,12:00', '2024-03-19,12:00', '2024-03-19,00:00', '2024-03-20,00:00']
  const text = stepped('Date,Time,Device,IOPS', 5, (i) => [`${stamps[i]},a,1`, `${stamps[i]},b,2`])
  expect(await inspect(text)).toMatchObject({ totalIops: 3, samples: 5, durationSeconds: 2 * 86_400, skipped: [] })
})

describe('sadf', () => {
  const disks = stepped('# hostname;interval;timestamp;DEV;tps', 5, (i) => `nas;60;${minute(i)} UTC;sda;7.00`)
  const reboot = `nas;-1;${minute(5)} UTC;LINUX-RESTART\t(8 CPU)\n`

  it('takes a reboot for no device', async () =>
    expect(await inspect(disks + reboot)).toMatchObject({ totalIops: 7, members: [{ name: 'sda' }] }))

  it('reports a line that is cut short', async () => {
    const text = `# hostname;interval;timestamp;CPU;%user\n${disks}${reboot}nas;60;${minute(6)} UTC;sd\n`
    expect(await inspect(text)).toMatchObject({ format: 'sadf', skipped: [{ reason: 'damaged line', count: 1 }] })
  })
})
