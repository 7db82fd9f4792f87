import { utimesSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { inspectFiles } from '@main/importers'
import { ageText } from '@shared/wording/measured-text'
import { activeShareOf, hotShareOf } from '@shared/workload/listing'
import { filesOf, inspect, lines, refusal } from './support'

describe('ages', () => {
  it('are by bytes, from the later of access and change', async () => {
    const { ages } = await inspect(
      lines(
        'path,size,atime,mtime',
        '/a,620,2021-05-01,2020-01-01',
        '/b,300,2020-01-01,2023-10-01',
        '/c,80,2024-03-01,2019-01-01'
      )
    )
    expect(ageText(ages)).toBe('62% was not read for a year')
    expect([activeShareOf(ages), hotShareOf(ages)]).toEqual([0.38, 0.08])
  })

  it.each([
    ['%As %s %p', lines('1600000000 3000000000000 /a/b', '1700000000 1000000000000 /a/c')],
    ['%s %A@ %p', lines('3000 1600000000.5 /a/b', '1000 1700000000.5 /a/c')],
    ['%A+ %s %p', lines('2020-01-01+10:00:00.5 3000 /a/b', '2023-01-01+10:00:00.5 1000 /a/c')],
    [
      'aws s3 ls',
      lines('2020-01-01 10:00:00    3.0 GiB a/b c', '2023-01-01 10:00:00    1.0 GiB a/d', 'Total Objects: 2')
    ],
    [
      'JSON lines',
      lines(
        '[',
        '{"Path":"a/b","Size":3000,"ModTime":"2020-01-01T10:00:00Z","IsDir":false},',
        '{"Path":"a","Size":-1,"ModTime":"2024-01-01T10:00:00Z","IsDir":true},',
        '{"Path":"c","Size":1000,"ModTime":"2023-01-01T10:00:00Z","IsDir":false}',
        ']'
      )
    ]
  ])('come from %s', async (_, text) => {
    const { files, ages } = await inspect(text)
    expect([files, activeShareOf(ages)]).toEqual([2, 0.25])
  })

  it('are not confused with sizes that look like times', async () => {
    const text = lines('1600000000 1500000000 /a/b', '1700000000 1200000000 /a/c')
    expect((await refusal(text)).question.option).toBe('columns.size')
    expect(await inspect(text, { columns: { size: '2' } })).toMatchObject({ storedBytes: 2.7e9 })
  })
})

describe('folders', () => {
  it('are told by a mode, and not by any type that starts with d', async () => {
    const text = lines('name,size,type', 'a,100,Document', 'b,20,Database', 'c,4096,drwxr-xr-x', 'd,4096,d-r---')
    expect(await inspect(text)).toMatchObject({ storedBytes: 120, files: 2 })
  })

  it.each([
    ['sorted by size', ['/a,9000000', '/a/x,5000000', '/a/b,4000000', '/a/b/y,4000000'], 9e6, 2],
    ['after their files', ['a\\b\\y,4000000', 'a\\b,4000000', 'a\\x,5000000', 'a,9000000'], 9e6, 2],
    ['alone, with files that are not listed', ['/a,9000000', '/a/b,4000000', '/c,1000000'], 1e7, null],
    ['with only their own size', ['/a,4096', '/a/x,100'], 100, 1]
  ])('are not added to their contents: %s', async (_, rows, storedBytes, files) =>
    expect(await inspect(lines('path,size', ...rows))).toMatchObject({ storedBytes, files })
  )

  it('that du lists twice are asked about', async () => {
    const text = lines('2T\t/data', '3T\t/data')
    expect((await refusal(text)).question.flag).toBe('--repeats')
    expect((await inspect(text, { repeats: 'together' })).storedBytes).toBe(5 * 2 ** 40)
    expect((await inspect(text, { repeats: 'in-turn' })).storedBytes).toBe(3 * 2 ** 40)
  })
})

describe('S3 Inventory', () => {
  const part = (...keys: string[]) => lines(...keys.map((key) => `"media","${key}","100","2024-03-01T10:00:00.000Z"`))
  const deliveries = [part('gone', 'a'), part('b'), part('a'), part('b', 'new')]

  it('counts the delivery of the newest manifest', async () => {
    const manifest = (made: number, ...parts: number[]) =>
      JSON.stringify({
        sourceBucket: 'media',
        creationTimestamp: String(made),
        fileSchema: 'Bucket, Key, Size',
        files: parts.map((i) => ({ key: `x/data/file${i}` }))
      })
    expect(await inspect([...deliveries, manifest(2, 2, 3), manifest(1, 0, 1)])).toMatchObject({
      files: 3,
      storedBytes: 300
    })
  })

  it('counts the newest files where there is no manifest', async () => {
    const paths = filesOf(deliveries)
    for (const path of paths.slice(0, 2)) utimesSync(path, 1.7e9, 1.7e9)
    expect(await inspectFiles(paths, {})).toMatchObject({ files: 3 })
  })

  it('counts each object once where nothing tells the deliveries apart', async () =>
    expect(await inspect(deliveries)).toMatchObject({
      files: 4,
      notes: expect.arrayContaining([expect.stringMatching(/Several deliveries/)])
    }))
})

it.each([
  ['zfs list -Hp', lines('tank\t5000\t100\t10\t/tank', 'tank/a\t4000\t100\t4000\t/tank/a'), { storedBytes: 5000 }],
  [
    'df -h with ZFS',
    lines(
      'Filesystem Size Used Avail Use% Mounted on',
      'tank 5,0T 1,0T 4,0T 20% /tank',
      'tank/a 6,0T 2,0T 4,0T 33% /tank/a'
    ),
    { storedBytes: 3 * 2 ** 40, usableBytes: 7 * 2 ** 40 }
  ],
  [
    'df on macOS',
    lines(
      'Filesystem 512-blocks Used Available Capacity iused ifree %iused Mounted on',
      '/dev/disk1s1 100 40 60 40% 5 95 5% /'
    ),
    { storedBytes: 20_480 }
  ],
  [
    'an old ceph df',
    lines(
      'GLOBAL:',
      '  SIZE  AVAIL  RAW USED  %RAW USED',
      '  90T  60T  30T  33.33',
      'POOLS:',
      '  NAME  ID  USED  %USED  MAX AVAIL  OBJECTS',
      '  rbd  0  10T  11.1  18T  25'
    ),
    { storedBytes: 10 * 2 ** 40, rawUsedBytes: 30 * 2 ** 40 }
  ]
])('pools are read from %s', async (_, text, holds) =>
  expect(await inspect(text)).toMatchObject({ kind: 'pools', ...holds })
)
