import type { SmartReading } from '@shared/workload/inspection'
import type { Drive } from '@shared/project/drive'
import { driveName } from '@shared/drives/drive-facts'
import { CATALOG } from '../../catalog/catalog'
import type { Journal } from '../journal'
import { idFor, makeDrive } from './make-drive'

export interface Device {
  reading: SmartReading
  drive: Drive
}

export interface SmartFacts extends SmartReading {
  interface: string
  /** SAS drives state what they are rated for. */
  ratings: { startStopCycles: number | null; loadUnloadCycles: number | null }
}

/** A drive for the planner: what the device says, then the catalog's figures for that part, then estimates. */
export function toDevice({ ratings, interface: bus, ...reading }: SmartFacts, journal: Journal): Device {
  const model = reading.model.replace(/\s+/g, ' ').trim().slice(0, 200)
  const { capacityBytes, rpm } = reading
  const listed = CATALOG.find(({ partNumber }) => partNumber !== '' && model.toUpperCase().includes(partNumber))
  if (listed)
    journal.note(`Figures that the device does not report are those of the ${driveName(listed)} in the catalog.`)
  if (rpm === null && !listed) journal.note('The device reports no spindle speed.')
  const read = Object.entries({ capacityBytes, rpm, ...ratings }).filter(
    ([field, value]) => value || (field === 'rpm' && value === 0)
  )
  const sources: Drive['sources'] = { ...listed?.sources }
  for (const [field] of read) sources[field] = { kind: 'device', note: 'From smartctl.', url: '' }
  const solid = rpm === 0 || (rpm === null && /ssd/i.test(model))
  const known = {
    media: solid ? 'ssd' : 'hdd',
    interface: bus,
    model,
    ...listed,
    id: idFor(model),
    ...Object.fromEntries(read),
    sources
  }
  return { reading: { ...reading, model }, drive: makeDrive(known, model) }
}
