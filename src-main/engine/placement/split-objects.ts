import { groupWidth } from '@shared/project/layouts'
import { SPREAD_LOAD_CEILING } from './spread'
import type { ClassTier, Design, ObjectTier, Tier } from '../array/design'
import type { WorkloadModel } from '../workload/workload-model'

const ceilingOf = ({ method }: Tier) => (method.gathers ? 1 : SPREAD_LOAD_CEILING)

/** A small object lies on few disks of its group. If it would take half of their load limit, it is spread over all. */
export function outgrowsItsDisks({ layout, geometry, items, demand }: Tier, item: number): boolean {
  const disks = Math.ceil(demand.storedBytes[item] / geometry.stripe.unitBytes)
  return disks < layout.data && items.loads[item] > disks / groupWidth(layout) / 2
}

function isSplit(tier: ClassTier | ObjectTier, item: number): boolean {
  const { objects, sizes, loads } = tier.items
  if (objects[item] !== 1) return false
  if (outgrowsItsDisks(tier, item)) return true
  // One that was cut only to fill the last room does not count.
  return tier.groups > 1 && Math.max(sizes[item], loads[item] / ceilingOf(tier)) > 1 + 1e-9
}

/** The names of the objects that are too large or too busy to lie where the layout alone would put them. */
export function splitObjects(
  design: Design<ClassTier> | Design<ObjectTier>,
  { described }: WorkloadModel,
  source: { name(object: number): string } | null
): string[] {
  const name = (item: number) =>
    source?.name(item) ?? (described ? `object-${item + 1}` : `the object of rank ${item + 1}`)
  return design.tiers.flatMap((tier) =>
    tier.role === 'cache' || tier.geometry.spreadsEvenly
      ? []
      : Array.from(
          tier.items.byHeat.filter((item) => isSplit(tier, item)),
          name
        )
  )
}
