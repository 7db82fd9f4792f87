import { sum, sumBy } from '@shared/basics/maths'
import { kept, oncePer } from '@shared/basics/objects'
import type { Drive } from '@shared/project/drive'
import type { Layout, Scenario } from '@shared/project/scenario'
import { PLACEMENT_METHODS } from '../placement/registry'
import type { Build, Geometry } from '../platform/platform'
import { geometriesOf } from '../platform/registry'
import { EXTENT_BYTES } from '../workload/trace'
import type { WorkloadModel } from '../workload/workload-model'

type Sizes = Pick<Build, 'objectBytes' | 'requestBytes' | 'wholeObjects'>

const sizesOf = oncePer(({ classes: { objects, storedBytes, streams }, summary }: WorkloadModel): Sizes => {
  const objectBytes =
    summary && summary.addressing !== 'objects' ? EXTENT_BYTES : Math.max(1, sum(storedBytes) / sum(objects) || 1)
  const requested = (bytesOf: (item: number, stream: (typeof streams)[0]) => number) =>
    sumBy(streams, (stream) => stream.rates.reduce((total, rate, item) => total + rate * bytesOf(item, stream), 0))
  const moved = requested((item, { bytes }) => bytes[item])
  return {
    objectBytes,
    requestBytes: moved / requested(() => 1) || objectBytes,
    wholeObjects: summary
      ? summary.addressing === 'objects'
      : moved >= 0.99 * requested((item) => storedBytes[item] / objects[item])
  }
})

/** What a platform is told of a scenario. */
export function buildOf(scenario: Scenario, model: WorkloadModel, drive: Drive, layout: Layout): Build {
  const { objectBytes, requestBytes, wholeObjects } = sizesOf(model)
  const { platform: settings, fillLimit, overhead, placement } = scenario
  const separate = PLACEMENT_METHODS[placement.kind].gathers
  return {
    objectBytes,
    requestBytes,
    wholeObjects,
    layout,
    settings,
    diskBytes: drive.capacityBytes,
    media: drive.media,
    separate,
    fillLimit,
    overhead
  }
}

const MOST_REMEMBERED = 256
const remembered = new Map<string, Geometry[]>()

/** The same build gives the same objects, so that what was worked out for them can be kept. */
export function geometriesFor(build: Build): Geometry[] {
  const key = JSON.stringify(build.settings.kind === 'generic' ? { ...build, separate: true } : build)
  if (remembered.size > MOST_REMEMBERED) remembered.clear()
  return kept(remembered, key, () => geometriesOf(build))
}
