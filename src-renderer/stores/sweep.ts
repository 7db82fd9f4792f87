import type { Axis } from '@shared/charts/spec'
import { InputError } from '@shared/basics/errors'
import { numericInputs } from '@shared/project/inputs'
import { inputKey } from '@shared/project/input-key'
import type { OutputId } from '@shared/results/outputs'
import { defineStore } from 'pinia'
import { computed, reactive, ref, shallowRef, watch } from 'vue'
import { useJob } from '../jobs'
import { defaultRange, sweepValues } from '../views/explore/sweep-range'
import { useProjectStore } from './project'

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
  const result = computed(() => (job.running.value ? (job.progress.value?.partial ?? null) : job.output.value))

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

  /** Keeps the points that are done. */
  function cancel() {
    job.output.value = result.value
    job.cancel()
  }

  watch(
    () => `${store.opened} ${input.value.path}`,
    () => Object.assign(settings, defaultRange(input.value)),
    { immediate: true }
  )
  watch(
    () => store.opened,
    () => {
      job.cancel()
      job.output.value = job.failure.value = swept.value = null
    }
  )

  const { running, progress, failure } = job
  const stale = computed(() => swept.value !== null && swept.value.key !== key.value)
  return { path, inputs, input, output, settings, swept, result, stale, running, progress, failure, run, cancel }
})
