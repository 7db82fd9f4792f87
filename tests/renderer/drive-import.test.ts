import { describe, expect, it } from 'vitest'
import { CATALOG } from '@main/catalog/catalog'
import { COLUMNS, matches, sorted } from '@renderer/views/drives/columns'
import { copyOf, withFigure } from '@renderer/views/drives/drive-edits'
import { withAnswer } from '@renderer/views/workload/import/answers'
import { isModelOf } from '@renderer/views/workload/import/field-rates'
import { describedSchema } from '@shared/project/workload'
import { describeInventory } from '@shared/workload/listing'
import { entriesToSave } from '@renderer/views/drives/merge-entries'
import { InputError } from '@shared/basics/errors'
import { driveSchema } from '@shared/project/drive'
import { driveById } from '@shared/project/project'

const exos = driveById(CATALOG, 'seagate-exos-x16-16tb')

describe('the catalog', () => {
  it('is searched by any words, in any case', () => {
    expect(CATALOG.filter((drive) => matches(drive, 'EXOS 16tb'))).toEqual([exos])
  })

  it('sorts drives without the figure last, either way', () => {
    const breakEven = COLUMNS.find(({ label }) => label === 'Break-even')!
    for (const descending of [false, true]) expect(sorted(CATALOG, breakEven, descending).at(-1)?.media).toBe('ssd')
  })

  it('credits an edited figure, and no other, to the user', () => {
    const { sources } = withFigure(exos, 'idleWatts', 4)
    expect(sources.idleWatts.kind).toBe('user')
    expect(sources.activeWatts).toEqual(exos.sources.activeWatts)
  })

  it('makes valid copies with ids of their own, however long the names', () => {
    const long = { ...exos, id: 'i'.repeat(100), model: 'm'.repeat(200) }
    const first = copyOf(long, [long], 'copy')
    const second = driveSchema.parse(copyOf(long, [long, first], 'copy'))
    expect(new Set([long.id, first.id, second.id]).size).toBe(3)
  })
})

describe('importing drives', () => {
  const changed = { ...exos, price: 1 }
  const fresh = { ...exos, id: 'fresh' }

  it('replaces a drive only when told to', () => {
    expect(entriesToSave([changed, fresh], CATALOG, 'keep')).toEqual([fresh])
    expect(entriesToSave([changed], CATALOG, 'replace')).toEqual([changed])
    expect(entriesToSave([changed], CATALOG, 'both')).toMatchObject([{ id: `${exos.id}-imported`, price: 1 }])
  })

  it('sees no clash in the order of the fields', () => {
    expect(entriesToSave([driveSchema.parse(exos)], CATALOG, 'both')).toEqual([])
  })

  it('matches a field rate by the whole part number', () => {
    const rate = (model: string) => ({
      model,
      capacityBytes: null,
      driveDays: 1,
      failures: 0,
      afr: 0,
      afrLow: 0,
      afrHigh: 1
    })
    expect(isModelOf(rate('Seagate st16000nm001g'), exos)).toBe(true)
    expect(isModelOf(rate('ST16000NM001GX'), exos)).toBe(false)
    expect(isModelOf(rate('ST16000NM001G'), { ...exos, partNumber: '' })).toBe(false)
  })
})

it('turns answers into import options', () => {
  const sized = withAnswer({ columns: { time: 'when' } }, 'columns.bytes', 'len')
  expect(withAnswer(sized, 'blockBytes', '1024')).toEqual({ columns: { time: 'when', bytes: 'len' }, blockBytes: 1024 })
  expect(withAnswer({ timeUnit: 'ms' }, 'timeUnit', '').timeUnit).toBeUndefined()
  expect(() => withAnswer({}, 'requestsPerSecond', '-1')).toThrow(InputError)
})

it('takes from a listing only what it knows, within the limits of a workload', () => {
  const listing = { storedBytes: 8e9, files: 2000, sizeSigma: 3.7, classes: null, zipfExponent: null }
  const before = describedSchema.parse({})
  expect(describeInventory(listing, before)).toEqual({ objectBytes: 4e6, sizes: 'log-normal', sizeSigma: 3 })
  expect(describeInventory({ ...listing, files: null, sizeSigma: null }, before)).toEqual({})
})
