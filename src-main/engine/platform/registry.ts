import { InputError } from '@shared/basics/errors'
import type { PlatformKind } from '@shared/project/platform'
import { generic } from './generic'
import type { Build, Geometry, Platform } from './platform'

const REGISTRY: Partial<Record<PlatformKind, Platform>> = { generic }

export function platformOf(kind: PlatformKind): Platform {
  const platform = REGISTRY[kind]
  if (!platform) throw new InputError(`There is no platform "${kind}".`)
  return platform
}

/** The ways to build it; at least one. A build that is not legal is refused, with the nearest one that is. */
export function geometriesOf(build: Build): Geometry[] {
  const platform = platformOf(build.settings.kind)
  const objection = platform.objection(build)
  if (!objection) return platform.geometries(build)
  const [nearest] = platform.geometries({ ...build, ...objection.nearest })
  throw new InputError(`${objection.reason} The nearest that can be built is ${nearest.name}.`)
}
