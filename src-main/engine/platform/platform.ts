import type { PlatformSettings } from '@shared/project/platform'
import type { Layout } from '@shared/project/scenario'
import type { Capacity } from '@shared/results/capacity'
import type { Striping } from './striping'

/** The choices that a platform judges. */
export interface Arrangement {
  layout: Layout
  settings: PlatformSettings
}

/** An arrangement, with the disks and the data that it is for. */
export interface Build extends Arrangement {
  diskBytes: number
  /** The mean size of an object, and of a request. */
  objectBytes: number
  requestBytes: number
  /** Whether requests move whole objects, and not ranges of them. */
  wholeObjects: boolean
  /** Whether each group is a pool or volume of its own, as placement by heat needs. */
  separate: boolean
  /** Generic groups take these from the scenario; other platforms, from their settings. */
  fillLimit: number
  overhead: number
  /** Limits that were measured on hard disks are lifted for `ssd`. */
  media?: 'hdd' | 'ssd'
  /** Sizes that a search must keep even at their default. Any other value than the default is kept anyway. */
  fixed?: readonly ('recordBytes' | 'chunkBytes')[]
}

/** How stripes lie over the hardware. */
export interface Spread {
  /**
   * `clustered`: a stripe fills its group. `declustered`: it takes any of its group's disks. `placed`: a group is a
   * host, and a stripe takes one disk in each of several.
   */
  kind: 'clustered' | 'declustered' | 'placed'
  /** For `placed`. */
  placementGroups: number
  /** Null where one host runs all the disks, which stand in the site's enclosures. Otherwise each host is a chassis. */
  hosts: number | null
  /** The shards of a stripe that must be up for it to be read, and to be written. */
  readQuorum: number
  writeQuorum: number
  /** Disks' worth of spare room inside each group. */
  sparesInGroup: number
}

/** What a rebuild and a scrub do. */
export interface Healing {
  /** Whether they pass over whole disks, and not only the used bytes. */
  wholeDisk: boolean
  /** What a rebuild reads from a disk for each seek; Infinity if it is sequential. */
  pieceBytes: number
  /** How many times as fast as a rebuild onto one spare it is. */
  speedUp: number
  /** The platform's own limit on what one receiving disk takes; Infinity without one. */
  mostBytesPerSecond: number
  /** The wait before it heals by itself into room that it has; null if it waits for a new disk. */
  startsAfterSeconds: number | null
}

/** How the platform cuts data. Only generic groups and RAID do so by the layout's chunks. */
export interface Stripe {
  /** The data that is lost together when a part of it can be neither read nor rebuilt. */
  dataBytes: number
  /** How much of an object goes to one disk before the next takes any. */
  unitBytes: number
}

export interface CommandContext {
  media: 'hdd' | 'ssd'
  scrubSeconds: number | null
  /** What must hold no more than one shard of a stripe, where the platform can arrange that. */
  failureDomain: 'host' | 'rack'
}

/** A legal build. The group is the unit in which its array grows: a vdev, a span, an erasure set or a host. */
export interface Geometry {
  build: Build
  /** What the platform calls a group, in the singular. */
  groupName: string
  /** The disks of a group. */
  width: number
  /** Whether any request keeps every disk of the pool or volume awake. */
  restsAsOne: boolean
  /** Whether data is hashed or striped evenly over all groups, whatever the placement. */
  spreadsEvenly: boolean
  /** Memory of the platform's own that answers `BUFFERED` writes. */
  writeBufferBytes: number
  stripe: Stripe
  /** The design in the platform's words, such as "RAIDZ2 of 10 with 1 MiB records". */
  name: string
  /** The name without the size of its hosts, where it has any. */
  shortName?: string
  /** The name, where it depends on the number of groups: two spans of RAID 6 are RAID 60. */
  nameWith?(groups: number): string
  /** The fewest groups that can be built, from `atLeast` up. */
  legalGroups(atLeast: number): number
  capacity(groups: number): Capacity
  spread(groups: number): Spread
  healing(groups: number): Healing
  /** A new one each time, since it holds working arrays. */
  striping(): Striping
  /** Lines of shell, to be read and never run by Spindle. */
  commands(groups: number, context: CommandContext): string[]
  /** What the platform's own guidance says against the design, and what the figures leave out. */
  warnings(groups: number): string[]
  assumptions(groups: number): string[]
}

export interface Objection {
  /** A sentence. */
  reason: string
  nearest: Arrangement
}

/** A storage platform. It knows nothing of request rates, power or cost. */
export interface Platform {
  /** Why an arrangement cannot be built; null if it can. */
  objection(arrangement: Arrangement): Objection | null
  /** Where the platform has hosts and the settings leave their size open, one for each size worth trying. */
  geometries(build: Build): Geometry[]
  /** The arrangements that a search tries. They follow from the settings in `build`, and not from its k+m. */
  candidates(build: Build): Arrangement[]
}
