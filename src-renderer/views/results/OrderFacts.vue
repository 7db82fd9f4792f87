<script setup lang="ts">
import { LOSS_MODELS } from '@shared/project/reliability'
import { formatMoney, formatQuantity, formatSeconds } from '@shared/quantities/format'
import type { ScenarioResult } from '@shared/results/plan'
import { lengthText } from '@shared/wording/order'
import { lossPeriod } from '@shared/wording/risk'
import { dayOneCost } from '@shared/wording/tables'
import { hasPlaceholderPrices, lossOdds } from '@shared/wording/verdict'
import { computed } from 'vue'
import FactList, { type Fact } from '../../components/FactList.vue'
import { useProjectStore } from '../../stores/project'
import { nextOrder } from './next-order'

/** What whoever signs wants to know first. `costNote` takes the place of the line under the total. */
const props = defineProps<{ result: ScenarioResult; costNote?: string }>()
const store = useProjectStore()

function nextOrderFact(): Fact[] {
  const { firstOrder } = props.result
  if (!firstOrder) return []
  const { site } = store.project
  const { value, isDate } = nextOrder(firstOrder, site)
  const note =
    firstOrder.lastsYears === null ? 'it does not run out' : `the first lasts ${lengthText(firstOrder.lastsYears)}`
  const help = `It allows for a lead time of ${formatSeconds(site.leadSeconds)}, which is set under Site and targets.`
  return [{ label: isDate ? 'Next order by' : 'Next order', value, note, help }]
}

const facts = computed((): Fact[] => {
  const { result, costNote } = props
  const { currency, serviceYears } = store.project.site
  return [
    {
      label: 'To pay now',
      value: formatMoney(dayOneCost(result.cost), currency),
      note: hasPlaceholderPrices(result) ? 'on placeholder prices' : undefined
    },
    ...nextOrderFact(),
    {
      label: 'Total cost',
      value: formatMoney(result.totalCost, currency),
      note: costNote ?? `over ${formatQuantity(serviceYears, 'years')}`
    },
    {
      label: 'Chance of loss',
      value: lossOdds(result),
      note: lossPeriod(result.reliability),
      help: `Of losing data to failed disks or read errors, by the model “${LOSS_MODELS[result.reliability.loss.model]}”.`
    }
  ]
})
</script>

<template>
  <FactList :facts />
</template>
