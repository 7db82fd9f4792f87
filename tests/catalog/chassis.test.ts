import { expect, it } from 'vitest'
import { CHASSIS_CATALOG } from '@main/catalog/chassis'
import { withHardware } from '@main/cli/hardware-flags'
import { exportChassis } from '@main/exports/chassis'
import { readChassis } from '@main/importers/chassis/read-chassis'
import { blankProject } from '@main/projects/blank'
import { chassisSchema } from '@shared/project/chassis'
import { fileWith } from '../support/cli'

async function read(contents) {
  const path = fileWith(contents, 'hardware')
  return (await readChassis(path)).chassis
}

it('has a source for every figure, and a date for every price', () => {
  for (const chassis of CHASSIS_CATALOG) {
    expect(chassisSchema.parse(chassis)).toEqual(chassis)
    expect(chassis.priceDate, chassis.id).not.toBe('')
    const figures = Object.keys(chassis).filter((field) => typeof chassis[field] === 'number' && chassis[field] > 0)
    expect(Object.keys(chassis.sources), chassis.id).toEqual(expect.arrayContaining(figures))
  }
})

it.each(['csv', 'xlsx', 'json'])('comes back from %s with its sources', async (format) =>
  expect(await read(await exportChassis(CHASSIS_CATALOG, format))).toEqual(CHASSIS_CATALOG)
)

it('reads a few columns of a quote, and marks what it has to estimate', async () => {
  const [server, shelf] = await read(
    'Model;Type;Drive bays;Height (U);Network (Gb/s);RAM (GB);Weight (kg);Price (EUR)\nBig box;server;24;4U;25;256;31,5;9.900,00\nFlat box;JBOD;12;;;;;\n'
  )
  expect(server).toMatchObject({
    id: 'big-box',
    rackUnits: 4,
    networkBytesPerSecond: 3.125e9,
    memoryBytes: 256e9,
    kg: 31.5,
    price: 9900
  })
  expect([server.sources.price, server.sources.watts.kind]).toEqual([undefined, 'estimate'])
  expect([shelf.kind, shelf.sources.price.kind]).toEqual(['enclosure', 'estimate'])
})

it.each([
  ['model,bays,price\nBox,twelve,5\n', /Line 2: "twelve"/],
  ['model,bays,memory\nBox,12,64\n', /has no unit/],
  ['model,bays,price\nBox,0,5\n', /Bays \(bays\) must be at least 1/],
  ['id,model,bays\nauto,Box,12\n', /must not be site, auto or none/],
  ['{"drives": []}', /no enclosures or servers/]
])('refuses %j with the cause', (contents, message) => expect(read(contents)).rejects.toThrow(message))

it.each([
  [{}, [], false, 'site none'],
  [{}, ['generic'], false, 'site none'],
  [{}, [], true, 'auto none'],
  [{}, ['zfs'], false, 'auto auto'],
  [{ set: ['enclosureSlots=60'] }, ['zfs'], true, 'site none'],
  [{ enclosure: 'SHELF-24' }, ['ceph'], false, 'shelf-24 auto'],
  [{ enclosure: 'site' }, ['ceph'], false, 'site none'],
  [{ server: 'tower-8' }, [], false, 'auto tower-8']
])('the flags %j on %j choose their hardware', async (flags, platforms, isOpen, expected) => {
  const { scenarios, site } = await withHardware(blankProject(), flags, platforms, isOpen)
  const { enclosure, server } = scenarios[0].hardware
  expect(`${enclosure} ${server}`).toBe(expected)
  expect(site.chassis.length > 0).toBe(expected !== 'site none')
})

it('names the right flag for a server that is given as an enclosure', () =>
  expect(withHardware(blankProject(), { enclosure: 'tower-8' }, [])).rejects.toThrow('Give it with --server'))
