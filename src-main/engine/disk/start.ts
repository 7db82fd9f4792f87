import type { Drive } from '@shared/project/drive'
import type { Disks } from './operations'
import { Queues, type Governor } from './queues'
import { ReorderingQueues, type Surroundings } from './reordering-queues'
import { serviceOf } from './service'

/** The quickest queues that can serve as the drive does. */
export const startDisks = (drive: Drive, governor: Governor, around: Surroundings): Disks =>
  serviceOf(drive).isPlain && around.buffer.bytes === 0 && around.waiters.onAnswer === null
    ? new Queues(drive, governor, around.ledger)
    : new ReorderingQueues(drive, governor, around)
