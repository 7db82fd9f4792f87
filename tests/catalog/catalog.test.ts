import { describe, expect, it } from 'vitest'
import { CATALOG } from '@main/catalog/catalog'
import { completeDrive } from '@main/catalog/estimates'
import { breakEvenSeconds, canSpinDown, estimatedFields } from '@shared/drives/drive-facts'
import { driveSchema } from '@shared/project/drive'

describe('the catalog', () => {
  it.each(CATALOG)('$id is valid, and each figure has a source', (drive) => {
    expect(driveSchema.parse(drive)).toEqual(drive)
    const figures = Object.keys(drive).filter((field) => typeof drive[field] === 'number')
    expect(figures.filter((field) => !drive.sources[field])).toEqual([])
    expect(drive.sources.price.kind).toBe('estimate')
    expect(drive.activeWatts).toBeGreaterThan(drive.idleWatts)
    expect(canSpinDown(drive)).toBe(drive.media === 'hdd')
  })

  it('has distinct ids', () => expect(new Set(CATALOG.map((drive) => drive.id)).size).toBe(CATALOG.length))

  it('gives the PackDisks drive its published break-even time', () =>
    expect(breakEvenSeconds(CATALOG.find((drive) => drive.id === 'st3500630as'))).toBeCloseTo(53.3, 1))

  it.each(['hdd', 'ssd'] as const)('fills the gaps of an %s, and marks only those', (media) => {
    const drive = completeDrive({ id: 'x', model: 'X', media, capacityBytes: 8e12, standbyWatts: 7 })
    expect(driveSchema.parse(drive).standbyWatts).toBe(7)
    expect(estimatedFields(drive)).toContain('idleWatts')
    expect(estimatedFields(drive)).not.toContain('standbyWatts')
  })
})
