import { patternName, patternSchema, type MeasuredPoint, type Pattern } from '@shared/drives/measured-point'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'

/** What the depth chart of the Drives screen shows. Measured runs are not saved with the project. */
export const useBenchmarkStore = defineStore('benchmark', () => {
  const tab = ref<'catalog' | 'hardware' | 'depth'>('catalog')
  const on = ref<'disk' | 'layout'>('layout')
  const pattern = shallowRef<Pattern>(patternSchema.parse({}))
  const points = shallowRef<MeasuredPoint[]>([])

  /** The measured runs by the name of their pattern, the longest series first. */
  const series = computed(() => {
    const named = new Map<string, MeasuredPoint[]>()
    for (const point of points.value) named.set(patternName(point), [...(named.get(patternName(point)) ?? []), point])
    return new Map([...named].sort(([, a], [, b]) => b.length - a.length))
  })

  function choose(name: string) {
    const [first] = series.value.get(name) ?? []
    if (first)
      pattern.value = { requestBytes: first.requestBytes, writeShare: first.writeShare, sequential: first.sequential }
  }

  function show(measured: MeasuredPoint[]) {
    points.value = measured
    choose([...series.value.keys()][0])
    on.value = 'disk'
    tab.value = 'depth'
  }

  return { tab, on, pattern, points, series, choose, show }
})
