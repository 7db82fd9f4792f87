import { fromVersion1 } from './version-1'

type Json = Record<string, unknown>
export type Migration = (file: Json) => Json

/** Entry n − 1 turns a file of version n into one of version n + 1. Each version keeps a fixture in the tests. */
const MIGRATIONS: Migration[] = [fromVersion1]

export const FILE_VERSION = MIGRATIONS.length + 1

export const migrate = (file: Json, version: number, steps = MIGRATIONS): Json =>
  steps.slice(version - 1).reduce((older, step) => step(older), file)
