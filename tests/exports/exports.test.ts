import { strFromU8, unzipSync } from 'fflate'
import readWorkbook from 'read-excel-file/node'
import { describe, expect, it } from 'vitest'
import { CATALOG } from '@main/catalog/catalog'
import { csvLine, exportCatalog, tablesToCsv, tablesToXlsx } from '@main/exports'
import { estimatedFields } from '@shared/drives/drive-facts'
import { inspect, lines, refusal } from '../importers/support'

describe('tables', () => {
  it('keep formulas as text, and numbers as numbers, in CSV', () =>
    expect(csvLine(['=1+1', '+a', '-a', '@a', ' =a', -1, 'a,"b"', null, NaN])).toBe(
      `'=1+1,'+a,'-a,'@a,' =a,-1,"a,""b""",,\n`
    ))

  it('stand under their names when there are several', () => {
    expect(tablesToCsv([{ name: 'A', rows: [[1]] }])).toBe('1\n')
    expect(
      tablesToCsv([
        { name: 'A', rows: [['é']] },
        { name: 'B', rows: [[2]] }
      ])
    ).toBe('\uFEFFA\né\n\nB\n2\n')
  })

  it('make a workbook without formulas, whatever they are called', async () => {
    const rows = [
      ['=1+1', '<b>&', 2.5],
      [null, 'x', -1]
    ]
    const book = await tablesToXlsx([
      { name: 'Cost: a/b', rows },
      { name: 'cost? a*b', rows }
    ])
    expect(await readWorkbook(book)).toEqual([
      { sheet: 'Cost  a b', data: rows },
      { sheet: 'cost  a b (2)', data: rows }
    ])
    expect(strFromU8(unzipSync(book)['xl/worksheets/sheet1.xml'])).not.toContain('<f>')
  })
})

describe('the catalog', () => {
  const own = {
    ...CATALOG[0],
    id: '007',
    vendor: "'=quoted",
    model: '=SUM(A1) 硬盘, "new"',
    afr: 0.0123,
    idleWatts: 5.125,
    sources: {}
  }

  it.each(['csv', 'xlsx', 'json'] as const)('comes back from %s with its sources', async (format) =>
    expect((await inspect(await exportCatalog([...CATALOG, own], format))).drives).toEqual([...CATALOG, own])
  )

  it('drops the source of a figure that was edited in the table', async () => {
    const edited = (await exportCatalog([CATALOG[0]], 'csv')).toString().replace(',7200,', ',5400,')
    const [{ rpm, sources }] = (await inspect(edited)).drives
    expect([rpm, sources.rpm, sources.idleWatts.kind]).toEqual([5400, undefined, 'datasheet'])
  })

  it('takes a few columns, and marks the rest as estimates', async () => {
    const { drives } = await inspect(
      lines('Maker,Model,Capacity,Seek (ms),Price', 'Acme,Big,16 TB,8.5,$350', 'Acme,Quick SSD,3.84TB,,n/a')
    )
    expect(drives).toMatchObject([
      { id: 'acme-big', media: 'hdd', seekSeconds: 0.0085, price: 350 },
      { media: 'ssd', capacityBytes: 3.84e12 }
    ])
    expect(estimatedFields(drives[0])).toContain('idleWatts')
    expect(estimatedFields(drives[0])).not.toContain('price')
    expect(estimatedFields(drives[1])).toContain('price')
  })

  it.each([
    [lines('model,capacity_tb,idle_w,standby_w', 'A,16,5,6'), /Line 2: Standby power/],
    [lines('model,capacity_tb,rpm', 'A,,7200'), /Line 2: a drive needs a model and a capacity/],
    [lines('id,model,capacity_tb', 'a,A,16', 'a,B,18'), /Line 3.*twice/],
    ['{"drives":[{"model":"A","capacityBytes":-1}]}', /Drive 1: Capacity/]
  ])('refuses %j', async (text, message) => expect((await refusal(text)).message).toMatch(message))
})
