import { max } from '@shared/basics/maths'
import { INK, type Shade } from '@shared/charts/palette'
import { cornerOf, forEachCell, LABEL_HEIGHT, type GridLayout } from './grid-layout'

/** One hue, in even steps of lightness away from the background, which any colour vision can order. */
export const RAMPS: Record<Shade, string[]> = {
  light: ['#d5e5f3', '#b4d1ea', '#90bbe0', '#6aa3d3', '#458ac3', '#2470ae', '#12578f', '#0a3d6b'],
  dark: ['#2a3c52', '#2d5075', '#2f6699', '#397ebb', '#5298d5', '#77b2e5', '#a1cbf0', '#cde4f9']
}

/** A round number at or above the largest value, for the end of the colour scale. */
export function scaleTop(values: ArrayLike<number>): number {
  const most = max(values)
  if (most <= 0) return 1
  const decade = 10 ** Math.floor(Math.log10(most))
  return decade * ([1, 2, 4, 6, 8].find((step) => step * decade >= most * (1 - 1e-9)) ?? 10)
}

interface Picture {
  layout: GridLayout
  values: Float64Array
  top: number
  shade: Shade
  scrollY: number
}

/** Draws only what is in view, one colour at a time. */
export function paintGrid(canvas: HTMLCanvasElement, { layout, values, top, shade, scrollY }: Picture) {
  const { clientWidth, clientHeight } = canvas
  canvas.width = Math.round(clientWidth * devicePixelRatio)
  canvas.height = Math.round(clientHeight * devicePixelRatio)
  const context = canvas.getContext('2d')
  if (!context) return
  context.scale(devicePixelRatio, devicePixelRatio)
  context.translate(0, -scrollY)

  const ramp = RAMPS[shade]
  const corners: number[][] = [...ramp, 'empty'].map(() => [])
  forEachCell(layout, scrollY, scrollY + clientHeight, (cell) => {
    const disk = layout.sections[cell.section].diskAt(cell.block, cell.slot)
    const step = disk === null ? ramp.length : Math.min(ramp.length - 1, Math.floor((values[disk] / top) * ramp.length))
    corners[step]?.push(...cornerOf(layout, cell))
  })

  const size = layout.pitch - (layout.pitch > 12 ? 2 : 1)
  context.strokeStyle = INK[shade].grid
  corners.forEach((points, step) => {
    context.fillStyle = ramp[step] ?? INK[shade].text
    for (let i = 0; i < points.length; i += 2) {
      if (step < ramp.length) context.fillRect(points[i], points[i + 1], size, size)
      else context.strokeRect(points[i] + 0.5, points[i + 1] + 0.5, size - 1, size - 1)
    }
  })

  context.fillStyle = INK[shade].text
  context.font = `12px ${getComputedStyle(canvas).fontFamily}`
  for (const section of layout.sections) context.fillText(section.label, 0, section.top - LABEL_HEIGHT + 18)
}
