import { z } from 'zod'

const n = z.number()
const text = z.string()

export const costSchema = z.object({
  /** Day one. */
  enclosures: n,
  /** Of the enclosures, those that are hosts. */
  hosts: n.default(0),
  racks: n,
  siteWatts: n,
  heatBtuPerHour: n,
  rackAverageWatts: n,
  rackPeakWatts: n,
  /** When the day-one array is full, as YYYY-MM-DD; null without growth. */
  fillsOn: text.nullable(),
  /** Over the service life. */
  parts: z.object({ disks: n, enclosures: n, racks: n, energy: n, replacements: n }),
  kgCo2: n,
  /** Year 1 holds the day-one purchase. `disks` and `racks` are in service at the year's end. */
  years: z.array(
    z.object({
      year: n,
      storedBytes: n,
      usableBytes: n,
      disks: n,
      racks: n,
      disksBought: n,
      enclosuresBought: n,
      racksBought: n,
      hardwareCost: n,
      energyCost: n,
      replacementCost: n,
      kwh: n
    })
  ),
  /** The day-one purchase. */
  billOfMaterials: z.array(
    z.object({ item: text, partNumber: text, quantity: n, unitPrice: n, placeholder: z.boolean() })
  )
})

export type Cost = z.infer<typeof costSchema>
