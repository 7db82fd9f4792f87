<script setup lang="ts">
import { formatNines, formatNumber, formatPercent, formatQuantity, formatSeconds } from '@shared/quantities/format'
import { LOSS_MODELS } from '@shared/project/reliability'
import type { ScenarioResult } from '@shared/results/plan'
import { computed } from 'vue'
import { useNavigationStore } from '../../stores/navigation'
import ResultCard from './ResultCard.vue'

const props = defineProps<{ result: ScenarioResult }>()
const navigation = useNavigationStore()

const CAUSES = {
  'disk-failures': 'The main cause of loss is too many disks failing at once.',
  'read-errors': 'The main cause of loss is a read error during a rebuild, which costs a stripe and not a group.',
  none: 'No loss is expected.'
}

const facts = computed(() => {
  const { loss, afr, weakest, extrapolated, rebuildSeconds, replacements, wear, lifeLossProbability } =
    props.result.reliability
  const bound = loss.interval?.upperBoundOnly
  return [
    {
      label: 'Durability',
      value: `${bound ? '≥ ' : ''}${formatNines(loss.nines)}`,
      note: LOSS_MODELS[loss.model],
      help: 'Of the whole array, a year: 6 nines is a one in a million chance of any loss.'
    },
    {
      label: 'Annual loss probability',
      value: `${bound ? '≤ ' : ''}${formatNumber(loss.annualLossProbability)}`,
      note: `${formatNumber(lifeLossProbability)} over the life`
    },
    {
      label: 'AFR',
      value: formatPercent(afr),
      note: `weakest ${formatPercent(weakest.afr)}${extrapolated ? '; extrapolated' : ''}`,
      help: 'Annualised failure rate: failures a disk-year, given the load, heat, age and spin-ups.'
    },
    { label: 'Rebuild time', value: formatSeconds(rebuildSeconds), note: 'with the replacement delay' },
    { label: 'Replacements', value: formatNumber(replacements), note: 'over the service life' },
    wear.shortestYears !== null && {
      label: 'Ratings last',
      value: formatQuantity(wear.shortestYears, 'years'),
      note: 'on the hardest-worked disk'
    }
  ]
})

const survival = computed(() => {
  const { survivesEnclosureLoss, survivesRackLoss } = props.result.reliability
  if (survivesRackLoss) return 'The data survives the loss of a whole rack.'
  if (survivesEnclosureLoss) return 'The data survives the loss of an enclosure, but not of a rack.'
  return 'The data does not survive the loss of an enclosure.'
})
</script>

<template>
  <ResultCard title="Reliability" headline="nines" :facts>
    <p>
      {{ CAUSES[result.reliability.mainCause] }} {{ survival }}
      <button class="link" @click="navigation.go('reliability')">See wear and the loss models</button>
    </p>
  </ResultCard>
</template>
