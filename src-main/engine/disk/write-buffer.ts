import { isBuffered } from './timing'

/** Memory in front of the disks that answers writes. */
export interface WriteBuffer {
  bytes: number
  /** A write-back cache takes every write; a platform's own memory takes only `BUFFERED` ones. */
  takesAll: boolean
}

export const NO_BUFFER: WriteBuffer = { bytes: 0, takesAll: false }
export const buffers = ({ bytes, takesAll }: WriteBuffer, mode: number): boolean => isBuffered(bytes, takesAll, mode)
