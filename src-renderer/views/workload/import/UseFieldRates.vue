<script setup lang="ts">
import { driveName, MIN_FIELD_DRIVE_DAYS } from '@shared/drives/drive-facts'
import { formatCount, formatPercent, plural } from '@shared/quantities/format'
import type { FieldRate } from '@shared/workload/inspection'
import { computed, reactive } from 'vue'
import DataTable from '../../../components/DataTable.vue'
import UiDisclosure from '../../../components/UiDisclosure.vue'
import { useCatalogStore } from '../../../stores/catalog'
import { useNavigationStore } from '../../../stores/navigation'
import { useNoticesStore } from '../../../stores/notices'
import { isModelOf, withFieldRate } from './field-rates'

const { total, models } = defineProps<{ total: FieldRate; models: FieldRate[] }>()
const catalog = useCatalogStore()

const interval = ({ afrLow, afrHigh }: FieldRate) => `${formatPercent(afrLow)} to ${formatPercent(afrHigh)}`
const largestFirst = [...models].sort((a, b) => b.driveDays - a.driveDays)
const rows = largestFirst.map((rate) => [
  rate.model,
  formatCount(rate.driveDays),
  formatCount(rate.failures),
  formatPercent(rate.afr),
  interval(rate)
])
const matches = reactive(
  catalog.drives.flatMap((drive) => {
    const rate = largestFirst.find((each) => isModelOf(each, drive))
    // The user's own figures, and a longer record, give way only when the user says so.
    const on = !!rate && catalog.originOf(drive.id) === 'built-in' && rate.driveDays > drive.fieldDriveDays
    return rate ? [{ drive, rate, on }] : []
  })
)
const chosen = computed(() => matches.filter(({ on }) => on))

function apply() {
  catalog.save(...chosen.value.map(({ drive, rate }) => withFieldRate(drive, rate)))
  useNoticesStore().show(`Updated the field record of ${plural(chosen.value.length, 'drive')}.`)
  useNavigationStore().go('drives')
}

defineExpose({
  label: computed(() => `Update ${plural(chosen.value.length, 'drive')}`),
  ready: computed(() => chosen.value.length > 0),
  apply
})
</script>

<template>
  <p>
    {{ plural(total.failures, 'failure') }} in {{ plural(total.driveDays, 'drive-day') }} of
    {{ plural(models.length, 'model') }}: an AFR of <strong>{{ formatPercent(total.afr) }}</strong> (95% interval
    {{ interval(total) }}).
  </p>
  <div v-if="matches.length" class="stack tight">
    <table class="table">
      <thead>
        <tr>
          <th scope="col">Update in the catalog</th>
          <th
            v-for="name in ['Drive-days now', 'In the file', 'AFR', '95% interval']"
            :key="name"
            scope="col"
            class="number"
          >
            {{ name }}
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="match in matches" :key="match.drive.id">
          <th scope="row">
            <label class="row"><input v-model="match.on" type="checkbox" />{{ driveName(match.drive) }}</label>
          </th>
          <td class="number">{{ formatCount(match.drive.fieldDriveDays) }}</td>
          <td class="number">{{ formatCount(match.rate.driveDays) }}</td>
          <td class="number">{{ formatPercent(match.rate.afr) }}</td>
          <td class="number">{{ interval(match.rate) }}</td>
        </tr>
      </tbody>
    </table>
    <p class="muted small">
      A drive is ticked for you only if the file has a longer record than the catalog and you have not edited it. Plans
      use a drive’s field rate once {{ formatCount(MIN_FIELD_DRIVE_DAYS) }} drive-days back it, and the fleet-wide rate
      until then.
    </p>
  </div>
  <p v-else class="muted">
    No model matches a drive in the catalog. Give a drive its part number on the Drives screen, then import again.
  </p>
  <UiDisclosure title="Every model in the file">
    <DataTable label="Field rates" :columns="['Model', 'Drive-days', 'Failures', 'AFR', '95% interval']" :rows />
  </UiDisclosure>
</template>
