import { expect, it } from 'vitest'
import { Random } from '@main/engine/workload/random'
import { forecast } from '@shared/workload/history'
import { inspect, lines, minute, near, refusal, stepped } from './support'

const DAYS = 365.25
const daily = (days: number, terabytes: (day: number) => number, every = 1) =>
  stepped(
    'date,used_tb',
    Math.floor(days / every) + 1,
    (i) => `${minute(1440 * every * i).slice(0, 10)},${terabytes(every * i).toFixed(4)}`
  )
const within = (value: number, share: number) => ({
  asymmetricMatch: (found: number) => Math.abs(found / value - 1) < share
})

it('tells steady from compound growth through noise', async () => {
  const random = new Random(5, 1)
  const noisy = (value: number) => value * (1 + 0.004 * random.normal())
  expect(await inspect(daily(730, (day) => noisy(100 + (60 * day) / DAYS), 7))).toMatchObject({
    model: 'linear',
    bytesPerYear: within(60e12, 0.02),
    oneOffs: []
  })
  expect(await inspect(daily(730, (day) => noisy(100 * 1.5 ** (day / DAYS)), 7))).toMatchObject({
    model: 'compound',
    perYear: within(0.5, 0.02),
    oneOffs: []
  })
})

it.each([
  ['a deletion', (day: number) => (day > 200 ? -80 : 0), -80e12],
  ['a migration over three weeks', (day: number) => Math.min(210, Math.max(0, 10 * (day - 100))), 210e12]
])('leaves %s out of the growth, and in the data stored', async (_, change, bytes) => {
  const size = (day: number) => 300 + (120 * day) / DAYS + change(day)
  expect(await inspect(daily(360, size, 3))).toMatchObject({
    storedBytes: within(size(360) * 1e12, 1e-6),
    bytesPerYear: within(120e12, 0.001),
    oneOffs: [{ bytes: within(bytes, 0.001) }]
  })
})

it('keeps compound growth across a deletion of a third', async () =>
  expect(await inspect(daily(720, (day) => 100 * 1.6 ** (day / DAYS) * (day > 400 ? 2 / 3 : 1), 30))).toMatchObject({
    model: 'compound',
    perYear: within(0.6, 0.01)
  }))

it('takes loads that come every month as growth', async () =>
  expect(await inspect(daily(360, (day) => 100 + 10 * Math.floor(day / 30)))).toMatchObject({
    bytesPerYear: within(121.75e12, 0.02),
    oneOffs: []
  }))

it('has a band that holds the real future of most random walks', async () => {
  let held = 0
  for (let seed = 0; seed < 30; seed++) {
    const random = new Random(seed, 2)
    let size = 500
    const sizes = Array.from({ length: 49 }, () => (size += 10 + 4 * random.normal()))
    const { history } = await inspect(daily(720, (day) => sizes[day / 30], 30))
    const { low, high } = forecast(history, history.fit, 720 / DAYS)
    held += Number(low < sizes[48] * 1e12 && sizes[48] * 1e12 < high)
    expect(high - low).toBeLessThan(500e12)
  }
  expect(held).toBeGreaterThanOrEqual(24)
})

it.each([
  ['months by name', lines('Month,Used (TiB)', 'Jan 2024,1', 'Feb 2024,2', 'Mar 2024,3'), 3 * 2 ** 40],
  ['dates along the top', lines('Used (TB),2024-01,2024-02,2024-03', 'film,10,11,12', 'home,5,5,6'), 18e12],
  ['sizes as df -h prints them', lines('date,used', '2024-01-01,900G', '2024-02-01,1.5T'), 1.5 * 2 ** 40],
  [
    'the blocks of df',
    lines('date,1K-blocks,Used', '2024-01-01,9000000,1000000', '2024-02-01,9000000,2000000'),
    2.048e9
  ],
  [
    'the data beside other figures',
    lines('date,physical used TB,logical used TB,snapshot used TB,file_count', '2024-01,2,4,1,90', '2024-02,3,5,1,99'),
    5e12
  ],
  ['years', lines('Year,Stored PB', '2021,1', '2022,1.5', '2023,2'), 2e15],
  ['a size and a share', lines('date,size_tb,used %', '2024-01-31,200,10', '2024-02-29,200,20'), 40e12],
  [
    'a total beside its parts',
    lines('Date,a used,b used,Total used', '2024-01,1 TB,2 TB,3 TB', '2024-02,2 TB,3 TB,5 TB'),
    5e12
  ],
  [
    'a volume that missed the last day',
    lines('date,volume,used_tb', ...['01,a,1', '01,b,5', '02,a,2', '02,b,5', '03,a,3'].map((row) => `2024-01-${row}`)),
    8e12
  ],
  [
    'datasets inside another',
    lines(
      'date,dataset,used_tb',
      ...['01', '02'].flatMap((day) => [`2024-01-${day},tank,9`, `2024-01-${day},tank/a,8`])
    ),
    9e12
  ]
])('reads %s', async (_, text, storedBytes) =>
  expect(await inspect(text)).toMatchObject({ kind: 'capacity', storedBytes })
)

it('does not take data added for data stored', async () =>
  expect((await refusal(daily(300, () => 12, 30).replace('used_tb', 'added_tb'))).question.option).toBe('holds'))

it('asks for a missing unit, and gives no growth from a few days', async () => {
  const text = lines('date,used', '2024-01-01,410', '2024-01-02,420')
  expect((await refusal(text)).question.choices).toContainEqual({
    value: 'capacity-TiB',
    label: 'Used capacity, in TiB'
  })
  expect(await inspect(text, { holds: 'capacity-TiB' })).toMatchObject({
    storedBytes: near(420 * 2 ** 40),
    history: { fit: null }
  })
})

it.each([
  'Sys. de fichiers blocs de 1K Utilisé Disponible Uti% Monté sur',
  'S.ficheros bloques de 1024 Usados Disponibles Capacidad Montado en',
  'Filesystem kbytes used avail capacity Mounted on'
])('reads the block size of df from "%s"', async (header) =>
  expect(await inspect(lines(header, '/dev/sda1 1000 400 600 40% /data'))).toMatchObject({ storedBytes: 409_600 })
)

it('counts a file system whose name only starts like that of a virtual one', async () => {
  const rows = ['processing:/export', 'runs/2024', 'proc', 'tmpfs'].map((name, i) => `${name} 4 1 3 25% /m${i}`)
  const text = lines('Filesystem 1K-blocks Used Available Use% Mounted on', ...rows)
  expect(await inspect(text)).toMatchObject({ storedBytes: 2048 })
})
