import type { Drive } from '@shared/project/drive'
import type { Power } from '@shared/project/scenario'
import type { Disks } from '../disk/disks'
import type { Surroundings } from '../disk/queues'
import { StateTotals } from '../disk/states'

/** With this probability, the request that ends an idle period waits between `from` and `to` seconds. */
export interface Delay {
  probability: number
  from: number
  to: number
}

/** The mean idle period under Poisson arrivals, with the wake-up that ends it. */
export class IdlePeriod extends StateTotals {
  spinUps = 0
  unloads = 0
  /** The mean and the mean square of the wait of the request that ends it. */
  d1 = 0
  d2 = 0
  readonly delays: Delay[] = []
}

export interface Policy {
  /** The drive as it serves requests: slower, if the policy keeps it below full speed. */
  servingDrive: Drive
  /** The idle time after which the spindle stops, where there is one. */
  timeoutSeconds: number | null
  /** False where `idlePeriod` only approximates what the governor does. */
  exact: boolean
  /** The shortest gap in which a disk may start to rest; Infinity if it never does. */
  quietSeconds: number
  /** Between Poisson arrivals, and the policy's own background wake-ups. */
  idlePeriod(arrivalsPerSecond: number): IdlePeriod
  /** Most policies start `Queues` with a governor; one that changes speed serves the operations itself. */
  start(around: Surroundings, groupWidth: number): Disks
}

export type PolicyFactory = (drive: Drive, power: Power) => Policy
