<script setup lang="ts">
import { formatBytes, formatNumber, formatQuantity, formatSeconds } from '@shared/quantities/format'
import { LOSS_COLUMNS, lossRow } from '@shared/wording/loss-table'
import { LOSS_MODELS } from '@shared/project/reliability'
import type { ScenarioResult } from '@shared/results/plan'
import { computed } from 'vue'
import DataTable from '../../components/DataTable.vue'
import FactList from '../../components/FactList.vue'
import UiBadge from '../../components/UiBadge.vue'
import UiCallout from '../../components/UiCallout.vue'
import UiCard from '../../components/UiCard.vue'
import { useProjectStore } from '../../stores/project'

const props = defineProps<{ result: ScenarioResult }>()
const store = useProjectStore()
const reliability = computed(() => props.result.reliability)
const repair = computed(() => store.project.reliability.repair)

const facts = computed(() => {
  const { loss, lifeLossProbability, expectedBytesLostPerYear, rebuildSeconds } = reliability.value
  const [, chance, nines, mttdl] = lossRow(loss, repair.value)
  const life = formatQuantity(store.project.site.serviceYears, 'years')
  return [
    {
      label: 'Durability',
      value: nines,
      note: LOSS_MODELS[loss.model],
      help: '6 nines is one chance in a million a year.'
    },
    { label: 'Loss a year', value: chance, note: 'the chance of any loss' },
    { label: 'Loss in service', value: formatNumber(lifeLossProbability), note: `over ${life}` },
    { label: 'MTTDL', value: mttdl, help: 'Mean time to data loss: 1 / the rate of losses. It is not a life span.' },
    { label: 'Data lost a year', value: formatBytes(expectedBytesLostPerYear), note: 'on average' },
    { label: 'Rebuild time', value: formatSeconds(rebuildSeconds), note: 'the longest, with the delay' }
  ]
})

const models = computed(() => {
  const [chain, ...others] = reliability.value.byLossModel.map((loss) => lossRow(loss, repair.value))
  return [
    chain,
    ...others,
    lossRow(reliability.value.withOtherRepair, repair.value === 'serial' ? 'parallel' : 'serial')
  ]
})
const chosenModel = computed(() =>
  reliability.value.byLossModel.findIndex((l) => l.model === reliability.value.loss.model)
)
const hasMonteCarlo = computed(() => reliability.value.byLossModel.some(({ model }) => model === 'monte-carlo'))

const causes = computed(() => [
  ['More failed disks than parity', formatNumber(reliability.value.causes.diskFailures), 'A whole group'],
  ['A read error with no parity left', formatNumber(reliability.value.causes.readErrors), 'A stripe']
])
const MAIN_CAUSES = {
  'disk-failures': { row: 0, lead: 'The main cause is failed disks. More parity or a faster rebuild helps most.' },
  'read-errors': {
    row: 1,
    lead: 'The main cause is read errors in a rebuild. A drive’s rating for them is an upper bound; more parity helps most.'
  },
  none: { row: undefined, lead: 'No disk fails, so nothing is lost.' }
}

const domains = computed(() => [
  { name: 'an enclosure', survives: reliability.value.survivesEnclosureLoss },
  { name: 'a rack', survives: reliability.value.survivesRackLoss }
])
</script>

<template>
  <UiCard title="Risk to the whole array">
    <template #actions><UiBadge :kind="result.basis" /></template>
    <FactList :facts />
  </UiCard>
  <UiCard
    title="The models side by side"
    lead="They differ by design, so always name the model beside a number of nines."
  >
    <DataTable label="Loss models side by side" :columns="LOSS_COLUMNS" :rows="models" :selected="chosenModel" />
    <p v-if="!hasMonteCarlo" class="muted small">The Monte Carlo figure comes with the simulation.</p>
  </UiCard>
  <UiCard title="Causes" :lead="MAIN_CAUSES[reliability.mainCause].lead">
    <DataTable
      label="Loss by cause"
      :columns="['Cause', 'Loss a year', 'What it costs']"
      :rows="causes"
      :text="[2]"
      :selected="MAIN_CAUSES[reliability.mainCause].row"
    />
  </UiCard>
  <UiCard
    title="Enclosures and racks"
    lead="Their loss is not in the nines; nor are fire, software faults and mistakes."
  >
    <UiCallout v-for="{ name, survives } in domains" :key="name" :tone="survives ? 'good' : 'warn'">
      <template v-if="survives">The data survives the loss of {{ name }}.</template>
      <template v-else>Losing {{ name }} takes more disks from a group than it has parity.</template>
    </UiCallout>
  </UiCard>
</template>
