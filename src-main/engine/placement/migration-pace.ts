import type { Drive } from '@shared/project/drive'
import type { Scenario } from '@shared/project/scenario'
import { workOf } from '../array/work'
import { ChunkStriping } from '../platform/chunk-striping'

/** PDC moves one object at a time, and takes half of the time that the load limit leaves a disk. */
export function secondsPerMove(drive: Drive, { layout, maxLoad }: Scenario): (bytes: number) => number {
  const striping = new ChunkStriping(layout)
  const share = Math.max(0.02, (1 - maxLoad) / 2)
  return (bytes) => workOf(striping, drive, bytes, true).slowestSeconds / share
}
