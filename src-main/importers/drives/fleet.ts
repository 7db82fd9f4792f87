import { InputError } from '@shared/basics/errors'
import { max, sum } from '@shared/basics/maths'
import { formatCount } from '@shared/quantities/format'
import type { FleetModel, InspectionOf } from '@shared/workload/inspection'
import type { Journal } from '../journal'
import { LIMITS } from '../limits'
import type { Device, SmartFacts } from './smart-drive'

const RAID_VOLUME =
  /\b(PERC|MegaRAID|MR9\d{3}|SMC\d{4}|ServeRAID|LOGICAL VOLUME|Virtual disk|RAID|Smart Array|LUN)\b|^(AVAGO|LSI|Adaptec|Areca)\b/i
/** About 34 years. */
const MOST_HOURS = 300_000

/** Some drives pack other counters above the hours, in the same raw value. */
const soundHours = (hours: number | null) =>
  hours === null ? null : ([hours, hours % 2 ** 32, hours % 2 ** 24].find((each) => each <= MOST_HOURS) ?? null)

function modelOf(devices: Device[]): FleetModel {
  const known = (key: 'powerOnHours' | 'temperatureCelsius' | 'startStopCycles' | 'loadUnloadCycles') =>
    devices.flatMap(({ reading }) => reading[key] ?? [])
  const mean = (values: number[]) => (values.length > 0 ? sum(values) / values.length : null)
  const hours = known('powerOnHours')
  return {
    drive: devices[0].drive,
    count: devices.length,
    powerOnHours:
      hours.length > 0 ? { mean: sum(hours) / hours.length, least: Math.min(...hours), most: max(hours) } : null,
    temperatureCelsius: mean(known('temperatureCelsius')),
    startStopCycles: mean(known('startStopCycles')),
    loadUnloadCycles: mean(known('loadUnloadCycles'))
  }
}

/** The disks of any number of smartctl reports. */
export class Fleet {
  private readonly devices = new Map<string, Device>()
  private fault: string | null = null

  constructor(private readonly journal: Journal) {}

  /** A disk that is reported twice, over two paths or on two days, counts once. */
  async add(facts: SmartFacts, serial: string | undefined, line: number): Promise<void> {
    const isVolume = RAID_VOLUME.test(facts.model) && !facts.rpm && facts.powerOnHours === null
    if (isVolume || !facts.model.trim() || !facts.capacityBytes) {
      this.fault ??= isVolume
        ? 'This is a RAID volume, and not a drive. Ask for each disk behind the controller: smartctl -x -d megaraid,N /dev/sda, or -d cciss,N on HPE.'
        : 'The report names no model or no capacity. Run smartctl -x as root; behind a RAID controller, add -d.'
      return this.journal.skip(isVolume ? 'report of a RAID volume' : 'report without a model or a capacity', line)
    }
    const { toDevice } = await import('./smart-drive')
    const powerOnHours = soundHours(facts.powerOnHours)
    if (powerOnHours !== facts.powerOnHours)
      this.journal.note('The raw power-on hours hold other counters too, which are left out.')
    // Reports that are passed around often have their serial numbers blanked.
    const key =
      serial && /\d/.test(serial) && !/^(.)\1*$|x{4}|\*/i.test(serial)
        ? `${facts.model} ${serial}`
        : String(this.devices.size)
    const earlier = this.devices.get(key)
    if (earlier) this.journal.skip('another report of the same disk', line)
    if (!earlier || (powerOnHours ?? 0) > (earlier.reading.powerOnHours ?? 0))
      this.devices.set(key, toDevice({ ...facts, powerOnHours }, this.journal))
    if (this.devices.size > LIMITS.drives)
      throw new InputError(`It is past the limit of ${formatCount(LIMITS.drives)} drives. Split it.`)
  }

  result(): Pick<InspectionOf<'smart'>, 'reading' | 'drive' | 'readings' | 'fleet'> {
    const devices = [...this.devices.values()]
    if (devices.length === 0) throw this.fault ? new InputError(this.fault) : this.journal.nothingFound('drives')
    const ids = [...new Set(devices.map(({ drive }) => drive.id))]
    const models = ids.map((id) => devices.filter(({ drive }) => drive.id === id)).sort((a, b) => b.length - a.length)
    const byAge = [...models[0]].sort((a, b) => (a.reading.powerOnHours ?? 0) - (b.reading.powerOnHours ?? 0))
    return { ...byAge[byAge.length >> 1], readings: devices.map(({ reading }) => reading), fleet: models.map(modelOf) }
  }
}
