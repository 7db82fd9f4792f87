// Gives each example the catalog's current figures for its drives, enclosures and servers.
// Run it with `npx tsx` after a change to resources/drives.json or resources/chassis.json.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { CATALOG } from '@main/catalog/catalog'
import { CHASSIS_CATALOG } from '@main/catalog/chassis'
import { parseProjectText, projectText } from '@main/projects/format'
import { withChassisFor, type Chassis } from '@shared/project/chassis'
import { driveById } from '@shared/project/project'

const EXAMPLES = resolve(import.meta.dirname, '../resources/examples')

for (const name of readdirSync(EXAMPLES)) {
  const path = join(EXAMPLES, name)
  const { project } = parseProjectText(readFileSync(path, 'utf8'), name)
  const drives = project.drives.map(({ id }) => driveById(CATALOG, id))
  const chassis = project.scenarios.reduce<Chassis[]>(
    (copies, { hardware }) => withChassisFor(hardware, copies, CHASSIS_CATALOG),
    []
  )
  writeFileSync(path, projectText({ project: { ...project, drives, site: { ...project.site, chassis } }, results: [] }))
}
