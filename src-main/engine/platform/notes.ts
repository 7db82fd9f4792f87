import { sentences } from '@shared/wording/sentences'
import type { Build } from './platform'

/** Above this size a rebuild is long enough for the usual advice against single parity to apply. */
const LARGE_DISK_BYTES = 2e12

export const NO_REDUNDANCY = 'This layout has no redundancy: any disk that fails loses data.'

export const redundancyWarnings = ({ layout, diskBytes }: Build): string[] =>
  sentences(
    layout.parity === 0 && NO_REDUNDANCY,
    layout.parity === 1 &&
      layout.data > 1 &&
      diskBytes > LARGE_DISK_BYTES &&
      'With single parity, nothing protects the data during the long rebuild of a large disk. Use two or more.'
  )

export const fileMapNote = (unit: string): string =>
  `Each group is a ${unit} of its own, so that it can rest alone. ` +
  `You need a file map, or software of your own, to put each file in its ${unit}.`
