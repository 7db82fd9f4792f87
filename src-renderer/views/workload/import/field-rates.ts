import type { FieldRate } from '@shared/workload/inspection'
import type { Drive } from '@shared/project/drive'

const words = (text: string) =>
  text
    .toUpperCase()
    .split(/[^A-Z0-9]+/)
    .filter(Boolean)

/** Field tables name a model by its part number, often after a maker's name: "WDC WUH721816ALE6L4". */
export function isModelOf({ model }: FieldRate, drive: Drive): boolean {
  const named = ` ${words(model).join(' ')} `
  const [part, name] = [drive.partNumber, drive.model].map((text) => ` ${words(text).join(' ')} `)
  return (drive.partNumber !== '' && named.includes(part)) || named === name
}

export function withFieldRate(drive: Drive, { driveDays, failures, model }: FieldRate): Drive {
  const source = { kind: 'field' as const, note: `Imported field data for ${model}.`, url: '' }
  const sources = { ...drive.sources, fieldDriveDays: source, fieldFailures: source }
  return { ...drive, fieldDriveDays: Math.round(driveDays), fieldFailures: failures, sources }
}
