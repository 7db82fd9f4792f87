import { driveSchema, type Drive } from '../project/drive'
import { fieldAt } from '../project/field'
import type { Pattern } from './measured-point'

/** The labels of the estimated figures that a benchmark of this pattern depends on. */
export function restsOnEstimates(drive: Drive, { writeShare, sequential }: Pattern, accessIsGiven = false): string[] {
  const isSsd = drive.media === 'ssd'
  const positions = isSsd || !sequential
  const matters: Partial<Record<keyof Drive, boolean>> = {
    seekSeconds: positions && !isSsd && !accessIsGiven,
    latencySeconds: positions && !accessIsGiven,
    bytesPerSecond: true,
    reorderExponent: positions,
    readIops: writeShare < 1,
    writeIops: positions && writeShare > 0,
    writeCacheBytes: writeShare > 0
  }
  return Object.entries(matters)
    .filter(([field, counts]) => counts && drive.sources[field]?.kind === 'estimate')
    .map(([field]) =>
      isSsd && field === 'latencySeconds' ? 'Access time' : (fieldAt(driveSchema, [field])?.label ?? field)
    )
    .map((label) => label[0].toLowerCase() + label.slice(1))
}
