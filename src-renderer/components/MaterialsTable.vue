<script setup lang="ts">
import { formatCount } from '@shared/quantities/format'
import { amount } from '@shared/wording/field-text'
import type { Cost } from '@shared/results/cost'
import { priceBasis } from '@shared/wording/order'
import { dayOneCost } from '@shared/wording/tables'
import { useProjectStore } from '../stores/project'
import UiBadge from './UiBadge.vue'

defineProps<{ cost: Cost }>()
const store = useProjectStore()
</script>

<template>
  <table class="table" aria-label="Items to buy">
    <thead>
      <tr>
        <th scope="col">Item</th>
        <th scope="col" class="number">Quantity</th>
        <th scope="col" class="number">Unit price ({{ store.currency }})</th>
        <th scope="col" class="number">Total ({{ store.currency }})</th>
        <th scope="col">Price</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(line, index) in cost.billOfMaterials" :key="index">
        <th scope="row">
          {{ line.item }} <span v-if="line.partNumber" class="muted small">{{ line.partNumber }}</span>
        </th>
        <td class="number">{{ formatCount(line.quantity) }}</td>
        <td class="number">{{ amount(line.unitPrice, 2) }}</td>
        <td class="number">{{ amount(line.quantity * line.unitPrice, 2) }}</td>
        <td>
          <UiBadge v-if="priceBasis(line)" :kind="line.placeholder ? 'placeholder' : 'neutral'">{{
            priceBasis(line)
          }}</UiBadge>
        </td>
      </tr>
      <tr>
        <th scope="row" colspan="3"><strong>Total</strong></th>
        <td class="number">
          <strong>{{ amount(dayOneCost(cost), 2) }}</strong>
        </td>
        <td />
      </tr>
    </tbody>
  </table>
</template>
