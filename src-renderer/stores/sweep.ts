import type { Axis } from '@shared/charts/spec'
import { InputError } from '@shared/basics/errors'
import { numericInputs } from '@shared/project/inputs'
import { inputKey } from '@shared/project/input-key'
import type { OutputId } from '@shared/results/outputs'
import { defineStore } from 'pinia'
import { computed, reactive, ref, shallowRef, watch } from 'vue'
import { useJob } from '../jobs'
import { defaultRange, sweepValues } from '../views/explore/sweep-range'
import { onProjectOpened, useProjectStore } from './project'

export const useSweepStore = defineStore('sweep', () => {
  const store = useProjectStore()
  const job = useJob('sweep')
  const path = ref('')
  const output = ref<OutputId>('averageWatts')
  const settings = reactive({ from: 0, to: 1, steps: 9, seeds: 3 })
  /** What the result on show was made from. */
  const swept = shallowRef<{ key: string; axis: Axis; value: number | null } | null>(null)

  const inputs = computed(() => numericInputs(store.project, store.scenario))
  const input = computed(() => {
    const at = (ending: string) => inputs.value.find((each) => each.path.endsWith(ending))
    return (
      inputs.value.find((each) => each.path === path.value) ??
      at('timeoutSeconds') ??
      at('storedBytes') ??
      inputs.value[0]
    )
  })
  const key = computed(() => inputKey(store.project, store.scenario))

  async function run() {
    const { label, unit, value } = input.value
    if (settings.from >= settings.to) throw new InputError('The sweep must go from a lower value to a higher one.')
    swept.value = {
      key: key.value,
      value,
      axis: { label, unit, currency: unit === 'money' ? store.currency : undefined }
    }
    job.output.value = null
    const values = sweepValues(settings, unit)
    await job.run({
      project: store.project,
      scenarioId: store.scenario.id,
      input: input.value.path,
      values,
      seeds: settings.seeds
    })
  }

  watch(
    () => `${store.opened} ${input.value.path}`,
    () => Object.assign(settings, defaultRange(input.value)),
    { immediate: true }
  )
  onProjectOpened(() => {
    job.reset()
    swept.value = null
  })

  const { soFar: result, stopShort: cancel, running, progress, failure } = job
  const stale = computed(() => swept.value !== null && swept.value.key !== key.value)
  return { path, inputs, input, output, settings, swept, result, stale, running, progress, failure, run, cancel }
})
