import type { Shape } from '@shared/project/layouts'
import type { Layout } from '@shared/project/scenario'
import type { Build, Healing, Spread, Stripe } from './platform'

/** Groups that their stripes fill, on one host. */
export const clustered = ({ data }: Shape): Spread => ({
  kind: 'clustered',
  placementGroups: 0,
  hosts: null,
  readQuorum: data,
  writeQuorum: data,
  sparesInGroup: 0
})

/** A chunk on each data disk. */
export const ofChunks = ({ data, chunkBytes }: Layout): Stripe => ({
  dataBytes: data * chunkBytes,
  unitBytes: chunkBytes
})

/** The used bytes, copied in order to one new disk. */
export const ONTO_A_SPARE: Readonly<Healing> = {
  wholeDisk: false,
  pieceBytes: Infinity,
  speedUp: 1,
  mostBytesPerSecond: Infinity,
  startsAfterSeconds: null
}

/** The drive bays of common servers. */
const HOST_SIZES = [4, 8, 12, 16, 24, 36, 60]

/** The build with each size of host that its settings allow. */
export function withHostSizes(build: Build): [build: Build, disksPerHost: number][] {
  const { settings } = build
  return (settings.disksPerHost === null ? HOST_SIZES : [settings.disksPerHost]).map((disksPerHost) => [
    { ...build, settings: { ...settings, disksPerHost } },
    disksPerHost
  ])
}
