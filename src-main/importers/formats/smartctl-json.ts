import type { SmartFacts } from '../drives/smart-drive'
import { SURE, type SmartFormat } from '../format'
import { objectsIn, readDocument, valueAt } from '../text/json'

function factsOf(report: unknown): SmartFacts {
  const text = (path: string) => (typeof valueAt(report, path) === 'string' ? String(valueAt(report, path)) : undefined)
  const number = (path: string, root = report) => {
    const value = valueAt(root, path)
    // A raw string starts with the count, while the raw value may have other fields packed above it.
    const read = typeof value === 'string' ? parseInt(value) : value
    return typeof read === 'number' && Number.isFinite(read) && read >= 0 ? read : null
  }
  const table = valueAt(report, 'ata_smart_attributes.table')
  const attribute = (id: number) => {
    const entry = (Array.isArray(table) ? table : []).find((row) => valueAt(row, 'id') === id) ?? null
    return number('raw.string', entry) ?? number('raw.value', entry)
  }
  const cycles = (name: string) => number(`scsi_start_stop_cycle_counter.${name}`)
  const protocol = text('device.protocol') ?? ''
  return {
    model: text('model_name') ?? text('scsi_model_name') ?? text('product') ?? '',
    interface: protocol === 'ATA' ? 'SATA' : protocol === 'SCSI' ? 'SAS' : protocol.slice(0, 20),
    capacityBytes: number('user_capacity.bytes') ?? number('nvme_total_capacity'),
    rpm: protocol === 'NVMe' ? 0 : number('rotation_rate'),
    powerOnHours: number('power_on_time.hours') ?? attribute(9),
    temperatureCelsius: number('temperature.current') || attribute(194),
    startStopCycles: attribute(4) ?? cycles('accumulated_start_stop_cycles'),
    loadUnloadCycles: attribute(193) ?? cycles('accumulated_load_unload_cycles'),
    ratings: {
      startStopCycles: cycles('specified_cycle_count_over_device_lifetime'),
      loadUnloadCycles: cycles('specified_load_unload_count_over_device_lifetime')
    }
  }
}

/** The output of smartctl --json, for one disk or for several. */
export const smartctlJson: SmartFormat = {
  id: 'smartctl-json',
  name: 'smartctl JSON report',
  kind: 'smart',
  detect: ({ text }) =>
    /^\s*[[{]/m.test(text) && /"(json_format_version|smartctl|user_capacity)"\s*:/.test(text) ? SURE.signature : 0,

  async read({ source }, fleet) {
    for (const found of objectsIn(await readDocument(source))) {
      // Reports may be filed under the names of their devices.
      const inner = Object.values(found as object).filter((value) => valueAt(value, 'json_format_version'))
      for (const report of inner.length > 0 ? inner : [found])
        await fleet.add(factsOf(report), valueAt(report, 'serial_number')?.toString(), 1)
    }
  }
}
