<script setup lang="ts">
import { driveName } from '@shared/drives/drive-facts'
import { formatBytes, formatQuantity, plural } from '@shared/quantities/format'
import { FLEET_COLUMNS, fleetRow } from '@shared/wording/measured-text'
import type { InspectionOf } from '@shared/workload/inspection'
import { driveById } from '@shared/project/project'
import { HOUR, YEAR } from '@shared/quantities/units'
import { arrayDisksOf } from '@shared/workload/owned-facts'
import { reactive, ref } from 'vue'
import CheckField from '../../../components/CheckField.vue'
import DataTable from '../../../components/DataTable.vue'
import FactList from '../../../components/FactList.vue'
import { useCatalogStore } from '../../../stores/catalog'
import { useHistoryStore } from '../../../stores/history'
import { useNavigationStore } from '../../../stores/navigation'
import { useProjectStore } from '../../../stores/project'
import { useScenariosStore } from '../../../stores/scenarios'
import ClashCallout from '../../drives/ClashCallout.vue'
import type { Use } from './answers'
import { clashesOf, entriesToSave, standingOf, type ClashChoice } from '../../drives/merge-entries'

const { smart } = defineProps<{ smart: InspectionOf<'smart'> }>()
const store = useProjectStore()
const catalog = useCatalogStore()

const { reading, drive, readings, fleet } = smart
const { hours, celsius, leftOut } = arrayDisksOf(fleet)
const temperatureCelsius = celsius === null ? null : Math.round(celsius)
const drives = fleet.map((model) => model.drive)
const ageYears = hours === null ? null : Number(((hours * HOUR) / YEAR).toFixed(2))
const [age, temperature] = [formatQuantity(ageYears, 'years'), formatQuantity(temperatureCelsius, 'celsius')]
const facts = [
  { label: 'Model', value: reading.model },
  { label: 'Capacity', value: formatBytes(reading.capacityBytes) },
  { label: 'Age', value: age },
  { label: 'Temperature', value: temperature },
  { label: 'Start/stop cycles', value: formatQuantity(reading.startStopCycles, 'count') },
  { label: 'Load/unload cycles', value: formatQuantity(reading.loadUnloadCycles, 'count') }
]
const clashes = clashesOf(drives, catalog.drives)
const added = drives.filter((each) => standingOf(each, catalog.drives) === 'new').length
const choice = ref<ClashChoice>('keep')
const offers = reactive({
  drive: {
    label: `Use ${fleet.length > 1 ? `the commonest, ${drive.model},` : 'this drive'} in “${store.scenario.name}”`,
    known: true,
    on: true
  },
  age: { label: `Plan with disks aged ${age}, in every scenario`, known: ageYears !== null, on: true },
  heat: { label: `Plan with disks at ${temperature}, in every scenario`, known: temperatureCelsius !== null, on: true }
})

function apply() {
  const [main] = entriesToSave([drive], catalog.drives, choice.value)
  const saved = entriesToSave(drives, catalog.drives, choice.value)
  useHistoryStore().together(() => {
    catalog.save(...saved)
    if (offers.drive.on) useScenariosStore().setDrive(driveById(catalog.drives, (main ? saved[0] : drive).id))
    store.edit((draft) => {
      if (offers.age.on && ageYears !== null) draft.reliability.ageYears = ageYears
      if (offers.heat.on && temperatureCelsius !== null) draft.site.temperatureCelsius = temperatureCelsius
    })
  })
  useNavigationStore().go('drives')
}

defineExpose<Use>({ label: added > 1 ? `Add ${added} drives` : added ? 'Add the drive' : 'Apply', ready: true, apply })
</script>

<template>
  <FactList v-if="readings.length === 1" :facts />
  <DataTable v-else label="The fleet, by model" :columns="FLEET_COLUMNS" :rows="fleet.map(fleetRow)" />
  <ClashCallout v-model="choice" :names="clashes.map(driveName)" />
  <div class="stack tight">
    <template v-for="(offer, key) in offers" :key>
      <CheckField v-if="offer.known" :label="offer.label" :value="offer.on" :commit="(on) => (offer.on = on)" />
    </template>
    <p v-if="leftOut" class="muted small">
      The age and the temperature are means without the {{ plural(leftOut, 'disk') }} of another size or media, such as
      boot devices.
    </p>
  </div>
</template>
