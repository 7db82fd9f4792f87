import { formatCount, formatWatts, plural } from '../quantities/format'
import type { Cost, Rack } from '../results/cost'
import { rackContents } from '../wording/order'
import type { Colour } from './palette'

/** One chassis. `fromUnit` counts from 0 at the floor. */
export interface RackSlot {
  kind: 'server' | 'enclosure'
  name: string
  colour: Colour
  fromUnit: number
  units: number
  bays: number
  disks: number
  /** "52 of 60 bays"; empty for a server without bays. */
  fill: string
}

/** A figure of one rack against its limit. `share` is null where there is no limit, and above 1 past it. */
export interface RackGauge {
  label: string
  text: string
  share: number | null
}

/** A run of like racks, drawn once. The window and the report both draw from this. */
export interface RackDrawing {
  /** "Rack 1", "Racks 2 to 9, each" or "No rack needed". */
  title: string
  count: number
  /** False for towers: draw their slots without a frame. */
  isRack: boolean
  heightUnits: number
  slots: RackSlot[]
  gauges: RackGauge[]
  /** The text alternative. */
  description: string
}

export const RACK_KEY: { label: string; colour: Colour }[] = [
  { label: 'Server', colour: 'servers' },
  { label: 'Enclosure', colour: 'enclosures' }
]

export const RACKS_CAPTION =
  'The first order, with like racks drawn once. Power is with every disk working, and weights are estimates.'

/** A tower has no height in rack units, and is drawn as tall as this. */
const TOWER_UNITS = 8
const MOST_TOWERS = 4

/** Enclosures are the heavier, so they stand lowest. */
function slotsOf({ items, isRack }: Rack): RackSlot[] {
  let top = 0
  return [...items]
    .sort((a, b) => Number(a.kind === 'server') - Number(b.kind === 'server'))
    .flatMap((item) => Array.from({ length: isRack ? item.count : Math.min(item.count, MOST_TOWERS) }, () => item))
    .map(({ kind, name, rackUnits, bays, disks }) => {
      const units = rackUnits || TOWER_UNITS
      const fill = bays > 0 ? `${formatCount(disks)} of ${plural(bays, 'bay')}` : ''
      const colour = kind === 'server' ? 'servers' : 'enclosures'
      return { kind, name, colour, fromUnit: (top += units) - units, units, bays, disks, fill }
    })
}

function gaugesOf({ isRack, units, busyWatts, kg }: Rack, rackLimits: Cost['rackLimits']): RackGauge[] {
  const limits = isRack ? rackLimits : null
  const gauge = (label: string, value: number, limit: number | null | undefined, format: (value: number) => string) =>
    limit
      ? { label, text: `${format(value)} of ${format(limit)}`, share: value / limit }
      : { label, text: format(value), share: null }
  return [
    ...(isRack ? [gauge('Height', units, limits?.units, (value) => `${formatCount(value)} U`)] : []),
    gauge('Power', busyWatts, limits?.watts, formatWatts),
    gauge('Weight', kg, limits?.kg, (value) => `${formatCount(value)} kg`)
  ]
}

/** Empty for a result that an earlier release saved. */
export function rackDrawings({ rackLayout, rackLimits }: Cost): RackDrawing[] {
  let last = 0
  return rackLayout.map((rack) => {
    const { count, isRack } = rack
    const first = last + 1
    if (isRack) last += count
    const numbers =
      count > 1
        ? `Racks ${formatCount(first)} ${count > 2 ? 'to' : 'and'} ${formatCount(last)}, each`
        : `Rack ${formatCount(first)}`
    const title = isRack ? numbers : `No rack needed${count > 1 ? `; ${formatCount(count)} like this` : ''}`
    const [slots, gauges] = [slotsOf(rack), gaugesOf(rack, rackLimits)]
    const used = Math.max(0, ...slots.map(({ fromUnit, units }) => fromUnit + units))
    const figures = gauges.map(({ label, text }) => `${label} ${text}.`).join(' ')
    return {
      title,
      count,
      isRack,
      heightUnits: Math.max(used, isRack ? (rackLimits?.units ?? 0) : 0),
      slots,
      gauges,
      description: `${title}: ${rackContents(rack)}. ${figures}`
    }
  })
}
