import type { SmartFacts } from '../drives/smart-drive'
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

function reportOf(lines: string[]): { facts: SmartFacts; serial: string | undefined } {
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
  return { facts, serial: after('Serial Number') }
}

/** Each of these comes once in a report, in this order, so one that is no later than the last starts another. */
const OPENINGS = [/^smartctl \d+\.\d/i, /^=== START OF INFORMATION/i, /^(Device Model|Model Number|Vendor):/i]

/** The text of smartctl -a or -x, for SATA, SAS and NVMe, for one disk or for several. */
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

  async read({ source }, fleet) {
    const lines = (await readDocument(source)).split('\n').map((line) => line.slice(0, 300).trim())
    const starts = [0]
    let reached = -1
    lines.forEach((line, at) => {
      const opening = OPENINGS.findIndex((pattern) => pattern.test(line))
      if (opening >= 0 && opening <= reached) starts.push(at)
      if (opening >= 0) reached = opening
    })
    for (const [i, start] of starts.entries()) {
      const { facts, serial } = reportOf(lines.slice(start, starts[i + 1]))
      await fleet.add(facts, serial, start + 1)
    }
  }
}
