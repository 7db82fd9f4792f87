import { ALL_IN_ENCLOSURE } from '@shared/project/site'

export type Json = Record<string, unknown>

const isObject = (value: unknown): value is Json => typeof value === 'object' && value !== null && !Array.isArray(value)

/** What version 1 meant by a setting that was left out, where today's default differs. */
const DEFAULTS: Record<string, Json> = {
  reliability: { failureModel: 'mint-scaled' }
}

/** Every new input has a default that keeps the file's meaning, such as generic groups for the platform. */
export function fromVersion1(file: Json): Json {
  if (!isObject(file.project)) return file
  const project = { ...file.project }
  for (const [section, defaults] of Object.entries(DEFAULTS)) {
    const own = project[section] ?? {}
    if (isObject(own)) project[section] = { ...defaults, ...own }
  }
  const site = project.site ?? {}
  const { enclosureWatts } = ALL_IN_ENCLOSURE
  if (isObject(site) && (site.enclosureWatts ?? enclosureWatts) === enclosureWatts)
    project.site = { ...ALL_IN_ENCLOSURE, ...site }
  return { ...file, project }
}
