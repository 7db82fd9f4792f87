import type { Unit } from '../quantities/units'
import type { Figures } from './figures'

interface Output {
  label: string
  unit: Unit
  better: 'lower' | 'higher'
  of: (figures: Figures) => number | null
}

/** The figures that can be compared, swept and exported. */
export const OUTPUTS = {
  disks: { label: 'Disks', unit: 'count', better: 'lower', of: (f) => f.disks.total },
  totalCost: { label: 'Total cost', unit: 'money', better: 'lower', of: (f) => f.totalCost },
  costPerTbMonth: { label: 'Monthly cost per usable TB', unit: 'money', better: 'lower', of: (f) => f.costPerTbMonth },
  usableBytes: { label: 'Usable capacity', unit: 'bytes', better: 'higher', of: (f) => f.usableBytes },
  averageWatts: { label: 'Disk power', unit: 'watts', better: 'lower', of: (f) => f.averageWatts },
  kwhPerYear: { label: 'Disk energy a year', unit: 'kwh', better: 'lower', of: (f) => f.kwhPerYear },
  siteWatts: { label: 'Site power, final year', unit: 'watts', better: 'lower', of: (f) => f.siteWatts },
  racks: { label: 'Racks, final year', unit: 'count', better: 'lower', of: (f) => f.racks },
  meanResponseSeconds: { label: 'Mean response', unit: 'seconds', better: 'lower', of: (f) => f.meanResponseSeconds },
  p99ResponseSeconds: { label: 'p99 response', unit: 'seconds', better: 'lower', of: (f) => f.p99ResponseSeconds },
  spinUpsPerDiskPerDay: {
    label: 'Daily spin-ups per disk',
    unit: 'number',
    better: 'lower',
    of: (f) => f.spinUpsPerDiskPerDay
  },
  afr: { label: 'AFR', unit: 'fraction', better: 'lower', of: (f) => f.afr },
  annualLossProbability: {
    label: 'Annual loss probability, worst year',
    unit: 'number',
    better: 'lower',
    of: (f) => f.annualLossProbability
  },
  nines: { label: 'Durability (nines)', unit: 'number', better: 'higher', of: (f) => f.nines },
  wearYears: { label: 'Ratings last', unit: 'years', better: 'higher', of: (f) => f.wearYears }
} satisfies Record<string, Output>

export type OutputId = keyof typeof OUTPUTS
