import { groupWidth, layoutName } from '@shared/project/layouts'
import type { Capacity } from '@shared/results/capacity'
import { shapes } from '../arrangements'
import { ChunkStriping } from '../chunk-striping'
import { clustered, ofChunks, ONTO_A_SPARE } from '../defaults'
import type { Build, Geometry, Platform } from '../platform'
import { Waterfall } from '../waterfall'

/** Layouts in common use. Every one has redundancy. */
const LAYOUTS = shapes('1+1 1+2 4+1 4+2 6+2 8+2 14+2 6+3 8+3 12+3 17+3 8+4 12+4 16+4 15+5')

function capacity({ layout, diskBytes, fillLimit, overhead, settings }: Build, groups: number): Capacity {
  const rawBytes = groups * groupWidth(layout) * diskBytes
  const fall = new Waterfall(rawBytes)
  const usableBytes = fall.to(groups * layout.data * diskBytes, layout.data === 1 ? 'Copies' : 'Parity')
  fall.to(usableBytes * (1 - overhead), 'File system', 'The overhead that you allow')
  const dataBytes = fall.to(fall.leftBytes * settings.compressionRatio, 'Compression', 'Your own assumption')
  const safeBytes = fall.to(dataBytes * fillLimit, 'Kept free', 'Above the fill limit')
  return { rawBytes, poolBytes: null, usableBytes, dataBytes, safeBytes, imbalance: 1, steps: fall.steps }
}

function geometry(build: Build): Geometry {
  const { layout } = build
  return {
    build,
    groupName: 'group',
    width: groupWidth(layout),
    restsAsOne: false,
    spreadsEvenly: false,
    writeBufferBytes: 0,
    stripe: ofChunks(layout),
    name: layoutName(layout),
    legalGroups: (atLeast) => Math.max(1, atLeast),
    capacity: (groups) => capacity(build, groups),
    spread: () => clustered(layout),
    healing: () => ONTO_A_SPARE,
    striping: () => new ChunkStriping(layout),
    commands: () => [],
    warnings: () => [],
    assumptions: () => []
  }
}

/** Groups of any k+m, run by separate file systems and a file map, or by the owner's software. */
export const generic: Platform = {
  objection: () => null,
  geometries: (build) => [geometry(build)],
  candidates: ({ layout, settings }) => LAYOUTS.map((shape) => ({ settings, layout: { ...layout, ...shape } }))
}
