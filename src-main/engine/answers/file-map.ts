import { roundUp, sumBy } from '@shared/basics/maths'
import type { Project } from '@shared/project/project'
import type { Scenario } from '@shared/project/scenario'
import type { Trace } from '../workload/trace'
import type { ClassTier, ObjectTier } from '../array/design'
import { EVERYWHERE } from '../array/shelf'
import { asOrdered } from '../planning/ahead'
import { simulatorOf } from '../planning/evaluate'
import { sizeOrKeep } from '../planning/size-for-targets'
import { workloadModel } from '../workload/workload-model'

type Line = (string | number)[]

function* objectLines(tiers: ObjectTier[], name: (object: number) => string): Iterable<Line> {
  yield ['name', 'bytes', 'tier', 'group', 'share']
  for (const { shelf, demand, role } of tiers)
    for (let object = 0; object < shelf.groupOf.length; object++)
      for (const { group, share } of shelf.piecesOf(object))
        yield [
          name(object),
          Math.round(demand.storedBytes[object]),
          role,
          group === EVERYWHERE ? 'all' : group + 1,
          share
        ]
}

/** Where a tier cuts a class into bands of size, each band has the ranks of its class, and the smallest come first. */
function* classLines(tiers: ClassTier[], classes: Float64Array): Iterable<Line> {
  yield ['first rank', 'last rank', 'bytes', 'tier', 'first group', 'last group', 'share']
  const holding = tiers.filter(({ role }) => role !== 'cache')
  let [ofClass, rank, passed] = [0, 0, 0]
  for (const item of holding[0].demand.objects.keys()) {
    const objects = sumBy(holding, ({ demand }) => demand.objects[item])
    if (passed + objects / 2 > rank + classes[ofClass]) rank += classes[ofClass++]
    passed += objects
    const count = classes[ofClass]
    for (const { spans, demand, role, groups } of holding)
      for (const { share, from, to } of spans.filter((span) => span.item === item)) {
        const first = Math.min(groups, Math.floor(from) + 1)
        const bytes = Math.round(demand.storedBytes[item] * share)
        const last = Math.max(first, roundUp(to))
        yield [rank + 1, rank + count, bytes, role, first, last, (share * demand.objects[item]) / count]
      }
  }
}

/** Which group holds what at the start, counting from 1: object by object, or by range of rank for a large workload. */
export function fileMap(given: Project, scenario: Scenario, trace: Trace | null): Iterable<Line> {
  const project = asOrdered(given)
  const model = workloadModel(project)
  const simulator = simulatorOf(project, scenario, model, trace)
  const [{ design }, { source }] = [sizeOrKeep(simulator), simulator]
  return source
    ? objectLines(design.tiers as ObjectTier[], source.name)
    : classLines(design.tiers as ClassTier[], model.classes.objects)
}
