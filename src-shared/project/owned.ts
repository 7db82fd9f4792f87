import { z } from 'zod'
import { DAY, YEAR } from '../quantities/units'
import { optionalQuantity, quantity, text } from './field'

/** An array that is already in service. One of the project's scenarios describes it, and its `minGroups` is the size. */
export const ownedSchema = z.object({
  scenarioId: text(100),
  ageYears: quantity('Age', 'years', [0, 30], 'How long its disks have run, on the project’s start date.').default(0),
  usableBytes: optionalQuantity(
    'Size that the pool shows',
    'bytes',
    [1e6, 1e20],
    'worked out',
    'Used plus available, as zfs list or df shows it. It corrects the capacity that Spindle works out.'
  ),
  growthSpread: quantity(
    'Doubt in the growth',
    'fraction',
    [0, 1],
    'Without a capacity history, the range of a date is for growth this much faster or slower.'
  ).default(0.25),
  retireYears: quantity(
    'Retire disks at',
    'years',
    [1, 60],
    'An option that keeps your disks past this age is not advised. Field data ends at 7 years.'
  ).default(8),
  supportPerYear: quantity(
    'Extra support a year',
    'money',
    [0, 1e10],
    'A contract for the old array, beyond that of its enclosures and servers.'
  ).default(0),
  /** The scenario that would replace it. Null or unknown means the same layout on a current drive. */
  replacementId: text(100).nullable().default(null),
  migrationSeconds: quantity(
    'Migration time',
    'seconds',
    [0, 2 * YEAR],
    'Both arrays run while the data is copied.'
  ).default(30 * DAY),
  migrationPricePerTb: quantity(
    'Migration price a TB',
    'money',
    [0, 1e8],
    'Labour or services to move the data.'
  ).default(0)
})

export type Owned = z.infer<typeof ownedSchema>
