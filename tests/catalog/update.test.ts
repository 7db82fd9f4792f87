import { expect, it } from 'vitest'
import { CATALOG } from '@main/catalog/catalog'
import { serviceOf } from '@main/engine/disk/service'
import { inspectFiles } from '@main/importers'
import { changedFigures, updatedFrom } from '@shared/drives/catalog-update'
import { driveSchema } from '@shared/project/drive'
import { fileWith } from '../support/cli'
import { drive } from '../support/engine'

const SERVICE = ['reorderExponent', 'readIops', 'writeIops', 'writeCacheBytes']
const without = (values) => Object.fromEntries(Object.entries(values).filter(([key]) => !SERVICE.includes(key)))
const LISTED = drive('toshiba-mg08-16tb')
const source = (kind) => ({ kind, note: '', url: '' })
const SAVED = {
  ...without(LISTED),
  spinUpSeconds: 15,
  sources: { ...without(LISTED.sources), spinUpSeconds: source('estimate') }
}

it('serves the papers’ drives in turn, and no current one', () => {
  for (const each of CATALOG) expect(serviceOf(each).isPlain, each.id).toBe(each.legacy)
})

it('keeps the plain model for a drive that was exported without service figures', async () => {
  const path = fileWith(JSON.stringify({ drives: [SAVED] }), 'drives.json')
  expect((await inspectFiles([path], {})).drives).toEqual([driveSchema.parse(SAVED)])
})

it('brings an old copy up to the catalog', () => expect(updatedFrom(LISTED, driveSchema.parse(SAVED))).toEqual(LISTED))

it('keeps the price, and each figure that the user entered, cleared, fitted or imported', () => {
  const own = { writeIops: 'user', seekSeconds: 'fitted', fieldFailures: 'field', idleWatts: 'user' }
  const sources = {
    ...SAVED.sources,
    ...Object.fromEntries(Object.entries(own).map(([field, kind]) => [field, source(kind)]))
  }
  const copy = driveSchema.parse({ ...SAVED, price: 1, seekSeconds: 0.005, fieldFailures: 9, idleWatts: 4, sources })
  const changed = changedFigures(copy, updatedFrom(LISTED, copy)).map(([field]) => field)
  expect(changed).toEqual(['reorderExponent', 'writeCacheBytes', 'spinUpSeconds'])
})
