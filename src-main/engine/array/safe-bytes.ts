import type { Geometry } from '../platform/platform'

const known = new WeakMap<Geometry, Map<number, number>>()

/** What is safe to store on some groups. A search asks for the same sizes under every policy that it tries. */
export function safeBytesOf(geometry: Geometry, groups: number): number {
  let sizes = known.get(geometry)
  if (!sizes) known.set(geometry, (sizes = new Map()))
  let bytes = sizes.get(groups)
  if (bytes === undefined) sizes.set(groups, (bytes = geometry.capacity(groups).safeBytes))
  return bytes
}
