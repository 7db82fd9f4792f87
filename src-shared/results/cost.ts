import { z } from 'zod'

const n = z.number()
const text = z.string()

const maybe = n.nullable()
const added = n.default(0)

/** `count` like chassis. The other figures are of one, with its disks; `watts` is the average at the wall. */
const rackItemSchema = z.object({
  kind: z.enum(['server', 'enclosure']),
  /** As in the bill of materials. */
  name: text,
  count: n,
  rackUnits: n,
  bays: n,
  disks: n,
  watts: n,
  kg: n
})

/** `count` racks with the same contents. The other figures are of one. */
const rackSchema = z.object({
  count: n,
  /** False for towers, which stand outside any rack. */
  isRack: z.boolean(),
  units: n,
  watts: n,
  /** With every disk working, which is what the rack's limit is held against. */
  busyWatts: n,
  kg: n,
  items: z.array(rackItemSchema)
})

/** The id is one of `site.chassis`, or `site` for the site's own enclosure. */
const chosenSchema = z.object({ id: text, name: text, bays: n }).nullable()

export const costSchema = z.object({
  /** The first order. These are the chassis that hold disks, whether enclosures or servers. */
  enclosures: n,
  /** The hosts of a cluster; 0 on a platform that has none. */
  hosts: n.default(0),
  /** The servers in the bill, on any platform. */
  servers: added,
  /** What the first order uses; null where it has none. */
  enclosure: chosenSchema.default(null),
  server: chosenSchema.default(null),
  /** Of the fullest server: its memory, and the share of its network that the busiest hour takes. */
  serverMemoryBytes: maybe.default(null),
  networkShare: maybe.default(null),
  /** What stands in each rack, as a few runs of like racks, however large the array. */
  rackLayout: z.array(rackSchema).default([]),
  /** What a rack takes; null where no limit was held. */
  rackLimits: z.object({ units: n, watts: maybe, kg: maybe }).nullable().default(null),
  /** The racks that are paid for: a share of one for a small array. */
  racksPaid: maybe.default(null),
  racks: n,
  siteWatts: n,
  heatBtuPerHour: n,
  rackAverageWatts: n,
  rackPeakWatts: n,
  /** When the day-one array is full, as YYYY-MM-DD; null without growth. */
  fillsOn: text.nullable(),
  /** Over the service life; they add up to the total. `servers` includes added memory and metadata SSDs. */
  parts: z.object({
    disks: n,
    enclosures: n,
    servers: added,
    racks: n,
    energy: n,
    replacements: n,
    support: added,
    rent: added
  }),
  /** Of the electricity. */
  kgCo2: n,
  /** Of making what is bought over the service life. It is partial: what has no figure counts as nothing. */
  embodiedKgCo2: maybe.default(null),
  /** Year 1 holds the first order. `disks` and `racks` are in service at the year's end. The five costs add up to the total. */
  years: z.array(
    z.object({
      year: n,
      storedBytes: n,
      usableBytes: n,
      disks: n,
      racks: n,
      disksBought: n,
      enclosuresBought: n,
      serversBought: added,
      racksBought: n,
      hardwareCost: n,
      energyCost: n,
      replacementCost: n,
      supportCost: added,
      rentCost: added,
      kwh: n
    })
  ),
  /** The first order. */
  billOfMaterials: z.array(
    z.object({
      /** Null only in a result that an earlier release saved. */
      kind: z.enum(['disk', 'spare', 'server', 'memory', 'metadata', 'enclosure', 'rack']).nullable().default(null),
      item: text,
      partNumber: text,
      quantity: n,
      unitPrice: n,
      placeholder: z.boolean(),
      /** YYYY-MM or the like; null for a price that the user gave without a date. */
      priceDate: text.nullable().default(null)
    })
  )
})

export type Cost = z.infer<typeof costSchema>
export type BillLine = Cost['billOfMaterials'][number]
export type Rack = z.infer<typeof rackSchema>

/** All that is spent in a year of service. */
export const costOfYear = (year: Cost['years'][number]): number =>
  year.hardwareCost + year.energyCost + year.replacementCost + year.supportCost + year.rentCost
