<script setup lang="ts">
import { CHASSIS_KINDS, chassisName, isEstimated, type Chassis } from '@shared/project/chassis'
import { formatCount, formatWatts } from '@shared/quantities/format'
import { amount } from '@shared/wording/field-text'
import { computed, useTemplateRef } from 'vue'
import { ORIGINS } from '../../../stores/catalog-lists'
import { useHardwareStore } from '../../../stores/hardware'
import { useProjectStore } from '../../../stores/project'
import { useResultsStore } from '../../../stores/results'
import { revealOpenRow } from '../reveal'

const props = defineProps<{ list: Chassis[]; openId: string }>()
defineEmits<{ open: [id: string] }>()
const store = useProjectStore()
const hardware = useHardwareStore()
const results = useResultsStore()

const columns = computed(() => [
  { field: 'bays' as const, label: 'Bays', format: formatCount },
  { field: 'rackUnits' as const, label: 'Height (U)', format: formatCount },
  { field: 'watts' as const, label: 'Power', format: formatWatts },
  { field: 'price' as const, label: `Price (${store.currency})`, format: amount }
])

function remarks(chassis: Chassis): string {
  const { id, kind, automatic } = chassis
  const ordered = results.result?.cost[kind]?.id === id && 'In this order'
  const choice = hardware.isLeftOut(chassis) ? 'Not in this project' : automatic && 'May be chosen'
  return [CHASSIS_KINDS[kind], ordered || choice, ORIGINS[hardware.originOf(id)]].filter(Boolean).join(' · ')
}

revealOpenRow(useTemplateRef('table'), () => props.openId)
</script>

<template>
  <div class="scroll">
    <table ref="table" class="table catalog" aria-label="Enclosures and servers">
      <thead>
        <tr>
          <th scope="col">Model</th>
          <th v-for="{ field, label } in columns" :key="field" scope="col" class="number">{{ label }}</th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="each in list"
          :key="each.id"
          :class="{ selected: each.id === openId }"
          @click="$emit('open', each.id)"
        >
          <th scope="row">
            <button class="name" :aria-current="each.id === openId">{{ chassisName(each) }}</button>
            <div class="muted small">{{ remarks(each) }}</div>
          </th>
          <td v-for="{ field, format } in columns" :key="field" class="number">
            {{ isEstimated(each, field) ? '≈' : '' }}{{ format(each[field]) }}
          </td>
        </tr>
      </tbody>
    </table>
  </div>
  <p class="muted small">≈ marks an estimate or a placeholder price. Figures are without disks.</p>
</template>
