// Gives each example the catalog's current figures for its drives. Run it after a change to resources/drives.json.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { CATALOG } from '@main/catalog/catalog'
import { parseProjectText, projectText } from '@main/projects/format'
import { driveById } from '@shared/project/project'

const EXAMPLES = resolve(import.meta.dirname, '../resources/examples')

for (const name of readdirSync(EXAMPLES)) {
  const path = join(EXAMPLES, name)
  const { project } = parseProjectText(readFileSync(path, 'utf8'), name)
  const drives = project.drives.map(({ id }) => driveById(CATALOG, id))
  writeFileSync(path, projectText({ project: { ...project, drives }, results: [] }))
}
