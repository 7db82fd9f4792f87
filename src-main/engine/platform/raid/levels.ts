import type { Shape } from '@shared/project/layouts'

/** The limits of MegaRAID controllers, which `storcli /c0 show all` lists. Some models take 240 volumes. */
export const CONTROLLER = { spanDisks: 32, spans: 8, volumes: 64, disks: 240 }

export const spanLevel = ({ data, parity }: Shape): number => (parity === 0 ? 0 : data === 1 ? 1 : 4 + parity)

/** Spans that are striped together make RAID 10, 50 or 60. */
export const volumeLevel = (shape: Shape, spans: number): number => spanLevel(shape) * (spans > 1 ? 10 : 1)
