import type { Drive } from '@shared/project/drive'
import { platformSchema, type PlatformSettings } from '@shared/project/platform'
import { layoutSchema, type Layout } from '@shared/project/scenario'
import type { Geometry } from '../platform/platform'
import { geometriesOf } from '../platform/registry'
import { EXTENT_BYTES } from '../workload/trace'

/** A layout outside any project, used as a block device. */
export function plainGeometry(
  drive: Drive,
  layout: Partial<Layout>,
  settings: Partial<PlatformSettings> = {},
  requestBytes = 4096
): Geometry {
  return geometriesOf({
    layout: layoutSchema.parse(layout),
    settings: platformSchema.parse(settings),
    diskBytes: drive.capacityBytes,
    media: drive.media,
    objectBytes: EXTENT_BYTES,
    requestBytes,
    wholeObjects: false,
    separate: false,
    fillLimit: 1,
    overhead: 0
  })[0]
}
