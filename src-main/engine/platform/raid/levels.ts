import type { Shape } from '@shared/project/layouts'

/**
 * The limits of MegaRAID controllers. `storcli /c0 show all` lists those on spans and volumes, which are lower on entry
 * models, while some take 240 volumes. The disks are those of the largest models; a 9361-8i takes 128.
 */
export const CONTROLLER = { spanDisks: 32, spans: 8, volumes: 64, disks: 240 }

export const spanLevel = ({ data, parity }: Shape): number => (parity === 0 ? 0 : data === 1 ? 1 : 4 + parity)

/** Spans that are striped together make RAID 10, 50 or 60. */
export const volumeLevel = (shape: Shape, spans: number): number => spanLevel(shape) * (spans > 1 ? 10 : 1)
