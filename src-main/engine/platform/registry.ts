import { InputError } from '@shared/basics/errors'
import type { PlatformKind } from '@shared/project/platform'
import { ceph } from './ceph'
import { generic } from './generic'
import { minio } from './minio'
import type { Build, Geometry, Platform } from './platform'
import { raid } from './raid'
import { zfs } from './zfs'

const REGISTRY: Record<PlatformKind, Platform> = { zfs, ceph, minio, raid, generic }

export const platformOf = (kind: PlatformKind): Platform => REGISTRY[kind]

/** The ways to build it; at least one. A build that is not legal is refused, with the nearest one that is. */
export function geometriesOf(build: Build): Geometry[] {
  const platform = platformOf(build.settings.kind)
  const objection = platform.objection(build)
  if (!objection) return platform.geometries(build)
  const [nearest] = platform.geometries({ ...build, ...objection.nearest })
  const name = nearest.shortName ?? nearest.name
  const { layout, settings } = objection.nearest
  const remedy = { name, refused: build.layout, layout, settings }
  throw new InputError(`${objection.reason} The nearest that can be built is ${name}.`, undefined, remedy)
}
