<script setup lang="ts">
import { driveName } from '@shared/drives/drive-facts'
import { formatQuantity } from '@shared/quantities/format'
import type { Drive } from '@shared/project/drive'
import { driveIdsOf } from '@shared/project/project'
import { computed, ref, shallowRef, useTemplateRef } from 'vue'
import { useCatalogStore } from '../../stores/catalog'
import { ORIGINS } from '../../stores/catalog-lists'
import { useProjectStore } from '../../stores/project'
import { COLUMNS, sorted, type Column } from './columns'
import { revealOpenRow } from './reveal'

const props = defineProps<{ drives: Drive[]; openId: string }>()
defineEmits<{ open: [id: string] }>()
const ticked = defineModel<string[]>('ticked', { required: true })
const store = useProjectStore()
const catalog = useCatalogStore()
const by = shallowRef<Column | null>(null)
const descending = ref(false)
const rows = computed(() => sorted(props.drives, by.value, descending.value))

function sortBy(column: Column | null) {
  descending.value = by.value === column && !descending.value
  by.value = column
}

const order = (column: Column | null) =>
  by.value !== column ? undefined : descending.value ? 'descending' : 'ascending'

function remarks(drive: Drive): string {
  const kind = drive.hypothetical ? 'Hypothetical' : drive.legacy && 'No longer sold'
  const inUse = driveIdsOf(store.scenario).includes(drive.id) && 'In this scenario'
  const technology = drive.media === 'ssd' ? 'SSD' : drive.recording
  return [inUse, ORIGINS[catalog.originOf(drive.id)], kind, technology, drive.partNumber].filter(Boolean).join(' · ')
}

revealOpenRow(useTemplateRef('list'), () => props.openId)
</script>

<template>
  <div ref="list" class="scroll">
    <table class="table catalog" aria-label="Drive catalog">
      <thead>
        <tr>
          <th scope="col"><span class="visually-hidden">Compare</span></th>
          <th
            v-for="(column, index) in [null, ...COLUMNS]"
            :key="index"
            scope="col"
            :class="{ number: column }"
            :aria-sort="order(column)"
          >
            <button @click="sortBy(column)">
              {{ column?.label ?? 'Drive' }}{{ column?.unit === 'money' ? ` (${store.currency})` : '' }}
            </button>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="drive in rows" :key="drive.id" :class="{ selected: drive.id === openId }">
          <td>
            <input v-model="ticked" type="checkbox" :value="drive.id" :aria-label="`Compare ${driveName(drive)}`" />
          </td>
          <th scope="row" @click="$emit('open', drive.id)">
            <button class="name" :aria-current="drive.id === openId">{{ driveName(drive) }}</button>
            <div class="muted small">{{ remarks(drive) }}</div>
          </th>
          <td v-for="column in COLUMNS" :key="column.label" class="number" @click="$emit('open', drive.id)">
            {{ column.of(drive) !== null && column.estimated(drive) ? '≈' : ''
            }}{{ formatQuantity(column.of(drive), column.unit) }}
          </td>
        </tr>
      </tbody>
    </table>
  </div>
  <p class="muted small">
    ≈ marks an estimate, a placeholder price, or the fleet-wide AFR for a drive with no field record.
  </p>
</template>

<style scoped>
.scroll {
  scroll-padding: 50px;
}
thead button {
  text-align: inherit;
}
th[aria-sort] button {
  color: var(--text);
  font-weight: 600;
}
th[aria-sort='ascending'] button::after {
  content: '\a0↑';
}
th[aria-sort='descending'] button::after {
  content: '\a0↓';
}
tbody th {
  width: 36%;
}
</style>
