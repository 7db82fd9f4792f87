import { colourOf, INK } from '../charts/palette'
import { RACK_KEY, RACKS_CAPTION, rackDrawings, type RackDrawing, type RackSlot } from '../charts/racks'
import { plural } from '../quantities/format'
import type { Cost } from '../results/cost'
import { markup, type Content } from './markup'
import { own } from './parts'

const [WIDTH, HEIGHT, FRAME] = [64, 150, 3]
/** The rack of a small array is mostly empty, and a tower has none; neither is drawn at a larger scale than this. */
const LEAST_UNITS = 42

/** A chassis is outlined, and filled as far as its bays are. */
function chassis({ colour, fromUnit, units, bays, disks }: RackSlot, unit: number): Content {
  const [x, width] = [FRAME + 1, WIDTH - 2 * FRAME - 2]
  const [y, height] = [HEIGHT - FRAME - (fromUnit + units) * unit + 0.5, Math.max(0.5, units * unit - 1.5)]
  const paint = colourOf(colour, 'light')
  const box = (share: number, opacity: number) =>
    markup`<rect x="${x}" y="${y.toFixed(1)}" width="${(width * share).toFixed(1)}" height="${height.toFixed(1)}" fill="${paint}" opacity="${opacity}"/>`
  return [box(1, 0.25), box(bays > 0 ? disks / bays : 1, 1)]
}

function rack({ title, isRack, heightUnits, slots, gauges, description }: RackDrawing): Content {
  const unit = (HEIGHT - 2 * FRAME) / Math.max(LEAST_UNITS, heightUnits)
  const height = heightUnits * unit + 2 * FRAME
  const frame = markup`<rect x="1" y="${(HEIGHT - height + 1).toFixed(1)}" width="${WIDTH - 2}" height="${(height - 2).toFixed(1)}" rx="2" fill="none" stroke="${INK.light.text}" stroke-width="1.5"/>`
  const bars = gauges.map(
    ({ label, text, share }) =>
      markup`<div>${label} <b class="${(share ?? 0) > 1 && 'missed'}">${text}</b>${share !== null && markup`<span class="gauge"><i style="width:${Math.round(100 * Math.min(1, share))}%"></i></span>`}</div>`
  )
  return markup`<div class="rack"><svg viewBox="0 ${(HEIGHT - height).toFixed(1)} ${WIDTH} ${height.toFixed(1)}" role="img" aria-label="${description}">${isRack && frame}${slots.map((slot) => chassis(slot, unit))}</svg><div><b>${own(title)}</b>${bars}</div></div>`
}

/** The first `most` kinds of rack. Nothing for a result that an earlier release saved. */
export function racksFigure(cost: Cost, most = Infinity): Content {
  const drawings = rackDrawings(cost)
  const shown = drawings.slice(0, most)
  const keys = RACK_KEY.filter(({ colour }) =>
    shown.some(({ slots }) => slots.some((slot) => slot.colour === colour))
  ).map(({ label, colour }) => markup`<span><i style="color:${colourOf(colour, 'light')}"></i>${label}</span>`)
  const left = drawings.length - shown.length
  const more = left > 0 && ` The full report draws ${plural(left, 'more kind')} of rack.`
  return (
    shown.length > 0 &&
    markup`<figure class="together"><div class="legend">${keys}<span>Paler: empty bays</span></div><div class="racks">${shown.map(rack)}</div><figcaption>${RACKS_CAPTION}${more}</figcaption></figure>`
  )
}
