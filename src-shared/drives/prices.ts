import type { Drive } from '../project/drive'
import type { Site } from '../project/site'
import { TB } from '../quantities/units'

/** The market that placeholder prices follow: new hard disks then cost about 20 USD a TB. */
export const PLACEHOLDER_PRICE_DATE = '2025-04'

const hasPlaceholder = (drive: Drive) => drive.sources.price?.kind === 'estimate'

/** Whether the project's price of a TB sets this drive's price. It never replaces a quote. */
export const isPricedByTb = (drive: Drive, { pricePerTb }: Site): boolean =>
  pricePerTb !== null && drive.media === 'hdd' && hasPlaceholder(drive)

/** What a plan pays for one disk. */
export const drivePrice = (drive: Drive, site: Site): number =>
  isPricedByTb(drive, site) ? ((site.pricePerTb ?? 0) * drive.capacityBytes) / TB : drive.price

export const isPlaceholderPrice = (drive: Drive, site: Site): boolean =>
  hasPlaceholder(drive) && !isPricedByTb(drive, site)
