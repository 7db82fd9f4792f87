<script setup lang="ts">
import { driveAfr, driveName, estimatedFields } from '@shared/drives/drive-facts'
import { drivePrice } from '@shared/drives/prices'
import { formatCapacity, formatMoney, formatPercent, formatWatts } from '@shared/quantities/format'
import type { Drive } from '@shared/project/drive'
import { driveById } from '@shared/project/project'
import { computed } from 'vue'
import SelectField from '../../components/SelectField.vue'
import UiBadge from '../../components/UiBadge.vue'
import { useCatalogStore } from '../../stores/catalog'
import { useProjectStore } from '../../stores/project'

const props = defineProps<{ label: string; id: string; commit: (drive: Drive) => void }>()
const catalog = useCatalogStore()
const store = useProjectStore()

const GROUPS = ['Hard disks', 'SSDs', 'No longer sold', 'Hypothetical']
const groupOf = ({ hypothetical, legacy, media }: Drive) =>
  GROUPS[hypothetical ? 3 : legacy ? 2 : media === 'ssd' ? 1 : 0]

const groups = computed(() => {
  const sorted = [...catalog.drives].sort((a, b) => b.capacityBytes - a.capacityBytes)
  const all = GROUPS.map((label) => ({ label, drives: sorted.filter((drive) => groupOf(drive) === label) }))
  return all.filter(({ drives }) => drives.length)
})
const drive = computed(() => driveById(catalog.drives, props.id))
const estimates = computed(() => estimatedFields(drive.value).length)
const facts = computed(() => {
  const { capacityBytes, idleWatts } = drive.value
  const price = drivePrice(drive.value, store.project.site)
  const afr = formatPercent(driveAfr(drive.value).afr)
  return `${formatCapacity(capacityBytes)} · ${formatWatts(idleWatts)} idle · AFR ${afr} · ${formatMoney(price, store.currency)}`
})
</script>

<template>
  <SelectField :label :value="id" :help="facts" :commit="(chosen) => commit(driveById(catalog.drives, chosen))">
    <optgroup v-for="group in groups" :key="group.label" :label="group.label">
      <option v-for="each in group.drives" :key="each.id" :value="each.id">{{ driveName(each) }}</option>
    </optgroup>
    <template #badge>
      <UiBadge v-if="drive.hypothetical" kind="estimate">Hypothetical</UiBadge>
      <UiBadge v-else-if="estimates" kind="estimate">{{ estimates }} of its figures estimated</UiBadge>
    </template>
  </SelectField>
</template>
