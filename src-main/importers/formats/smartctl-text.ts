import { InputError } from '@shared/basics/errors'
import { SURE, type SmartFormat } from '../format'
import { readDocument } from '../text/json'

/** Thousands separators follow the server's locale. */
const whole = (text: string | undefined): number | null => {
  const digits = /^\d+(?:\D{1,3}\d{3}(?!\d))*/.exec(text ?? '')?.[0].replace(/\D/g, '')
  return digits && digits.length < 20 ? Number(digits) : null
}

function powerOnHours(name: string, raw: string): number | null {
  const value = Number(/^\d+/.exec(raw)?.[0] ?? NaN)
  if (Number.isNaN(value)) return null
  // Old drives count in other units, which smartctl converts only where it shows an "h".
  if (/^\d+h/.test(raw)) return value
  return Math.floor(
    value / (/half_min/i.test(name) ? 120 : /minutes/i.test(name) ? 60 : /seconds/i.test(name) ? 3600 : 1)
  )
}

/** The text of smartctl -a or -x, for SATA, SAS and NVMe. */
export const smartctlText: SmartFormat = {
  id: 'smartctl',
  name: 'smartctl report',
  kind: 'smart',
  detect: ({ lines }) =>
    lines
      .slice(0, 30)
      .some((line) => /^\s*(smartctl \d+\.\d|=== START OF INFORMATION SECTION|Device Model:)/i.test(line))
      ? SURE.signature
      : 0,

  async read({ source, journal }, devices) {
    const lines = (await readDocument(source)).split('\n').map((line) => line.slice(0, 300).trim())
    if (lines.filter((line) => /^=== START OF INFORMATION/i.test(line)).length > 1)
      throw new InputError('It holds the reports of several drives. Save one report in each file.')
    const after = (label: string) => {
      const pattern = new RegExp(`^(?:${label})\\s*[:=]?\\s+(\\S.*)$`, 'i')
      return lines.map((line) => pattern.exec(line)?.[1]).find(Boolean)
    }
    /** The name and raw value of an ATA attribute, in the long or the brief table. */
    const attribute = (id: number) => {
      const pattern = new RegExp(
        `^${id} +(\\S+) +(?:0x[\\da-f]{4}(?: +\\S+){6}|[A-Z-]{6}\\+?(?: +\\S+){4}) +(\\S.*)$`,
        'i'
      )
      return (
        lines
          .map((line) => pattern.exec(line))
          .find(Boolean)
          ?.slice(1) ?? []
      )
    }
    const raw = (id: number, name: RegExp) =>
      name.test(attribute(id)[0] ?? '') ? whole(/^\d+/.exec(attribute(id)[1])?.[0]) : null
    const nvme = after('Total NVM Capacity|Namespace 1 Size/Capacity')
    const rotation = after('Rotation Rate')
    const [hoursName = '', hoursRaw = ''] = attribute(9)
    const sasHours = after('Accumulated power on time, hours:minutes|number of hours powered up')
    const celsius = whole(after('Current Drive Temperature|Current Temperature|Temperature(?=:)'))
    const { toDevice } = await import('../drives/smart-drive')
    const facts = {
      model:
        after('Device Model|Model Number') ?? [after('Vendor(?=:)'), after('Product(?=:)')].filter(Boolean).join(' '),
      interface: nvme ? 'NVMe' : after('Transport protocol') ? 'SAS' : after('SATA Version is') ? 'SATA' : '',
      capacityBytes: whole(after('User Capacity') ?? nvme),
      rpm: nvme || /solid/i.test(rotation ?? '') ? 0 : whole(rotation),
      powerOnHours:
        powerOnHours(hoursName, hoursRaw) ?? whole(/^\d+/.exec(sasHours ?? '')?.[0] ?? after('Power On Hours')),
      // A drive without a sensor reports 0.
      temperatureCelsius: raw(194, /temp/i) ?? (celsius || raw(190, /temp/i)),
      startStopCycles: raw(4, /start_stop/i) ?? whole(after('Accumulated start-stop cycles')),
      loadUnloadCycles: raw(193, /load_cycle/i) ?? whole(after('Accumulated load-unload cycles')),
      ratings: {
        startStopCycles: whole(after('Specified cycle count over device lifetime')),
        loadUnloadCycles: whole(after('Specified load-unload count over device lifetime'))
      }
    }
    devices.push(toDevice(facts, journal))
  }
}
