import { formatNumber, formatQuantity } from '../quantities/format'
import { driveSchema, type Drive, type Source } from '../project/drive'
import { fieldsOf, type FieldInfo } from '../project/field'
import { quantityText } from '../quantities/quantity-text'

/** An input as it was entered. Unlike a result, it is not rounded to three digits, so that it can be entered again. */
export function fieldText(value: unknown, { unit = 'number', choices, empty }: FieldInfo, currency: string): string {
  if (value === null) return empty ?? ''
  if (typeof value === 'boolean') return value ? 'yes' : 'no'
  if (typeof value !== 'number') return choices?.[String(value)] ?? String(value)
  if (unit === 'count') return formatQuantity(value, unit)
  if (unit === 'money') return `${formatNumber(value, 12)} ${currency}`.trim()
  // A derived figure, such as joules over seconds, would otherwise show all twelve digits.
  return quantityText(unit === 'watts' ? Number(value.toPrecision(6)) : value, unit)
}

export const DRIVE_FIGURES = fieldsOf(driveSchema).filter(([, { unit }]) => unit) as [keyof Drive, FieldInfo][]

/** A figure with no recorded source is the user's own. */
export const sourceOf = ({ sources }: Pick<Drive, 'sources'>, field: string): Source =>
  sources[field] ?? { kind: 'user', note: '', url: '' }

/** A project may come from another system, so either kind of slash ends a folder's name. */
export const fileName = (path: string): string =>
  path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)

/** Money in full, as a purchase order has it. */
export function amount(value: number, decimals = 0): string {
  return value.toLocaleString('en-US', { minimumFractionDigits: decimals, maximumFractionDigits: decimals })
}
