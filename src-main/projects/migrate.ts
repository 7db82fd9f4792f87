import { fromVersion1, type Json } from './version-1'

type Migration = (file: Json) => Json

/**
 * Entry n − 1 turns a file of version n into one of version n + 1, in memory as it opens.
 * A new field with a default needs no new version, unless an older release would plan wrongly without it. A new field
 * of a result needs a default too, or saved results would be dropped. Any other change needs a step here and a file of
 * the new version in tests/projects/fixtures. After either kind of change, run `npm run docs:schema`.
 */
const MIGRATIONS: Migration[] = [fromVersion1]

export const FILE_VERSION = MIGRATIONS.length + 1

export const migrate = (file: Json, version: number, steps = MIGRATIONS): Json =>
  steps.slice(version - 1).reduce((older, step) => step(older), file)
