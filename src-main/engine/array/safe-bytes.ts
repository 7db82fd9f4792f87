import { oncePerPair } from '@shared/basics/objects'
import type { Geometry } from '../platform/platform'

/** What is safe to store on some groups. A search asks for the same sizes under every policy that it tries. */
export const safeBytesOf = oncePerPair((geometry: Geometry, groups: number) => geometry.capacity(groups).safeBytes)
