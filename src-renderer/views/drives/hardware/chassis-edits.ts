import type { Chassis } from '@shared/project/chassis'
import { withFigure } from '../drive-edits'

const thisMonth = () => new Date().toLocaleDateString('sv-SE').slice(0, 7)

/** A new price is dated by when it was entered, and not as the one that it replaces. */
export function withChassisFigure(chassis: Chassis, field: keyof Chassis, value: unknown): Chassis {
  const edited = withFigure(chassis, field, value)
  return edited.price === chassis.price ? edited : { ...edited, priceDate: thisMonth() }
}
