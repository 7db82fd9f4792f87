<script setup lang="ts">
import { breakEvenSeconds, driveAfr, driveName } from '@shared/drives/drive-facts'
import { InputError } from '@shared/basics/errors'
import { drivePrice, isPricedByTb } from '@shared/drives/prices'
import { formatCapacity, formatMoney, formatPercent, formatSeconds } from '@shared/quantities/format'
import { driveSchema, type Drive } from '@shared/project/drive'
import { driveIdsOf } from '@shared/project/project'
import { computed } from 'vue'
import FactList from '../../components/FactList.vue'
import SchemaField from '../../components/SchemaField.vue'
import TextField from '../../components/TextField.vue'
import UiCard from '../../components/UiCard.vue'
import UiDisclosure from '../../components/UiDisclosure.vue'
import { useCatalogStore } from '../../stores/catalog'
import { useNoticesStore } from '../../stores/notices'
import { useProjectStore } from '../../stores/project'
import { useScenariosStore } from '../../stores/scenarios'
import { copyOf, withFigure } from './drive-edits'
import SourcedFigures from './SourcedFigures.vue'

const NAMES = {
  vendor: 'Maker',
  model: 'Model',
  partNumber: 'Part number',
  interface: 'Interface',
  recording: 'Recording'
}
const BASES = { user: 'Your own figure', field: 'From field data', fleet: 'Fleet-wide, for want of a record' }
const MAIN: (keyof Drive)[] = ['capacityBytes', 'price', 'idleWatts', 'activeWatts', 'standbyWatts', 'bytesPerSecond']
const MORE: Record<string, (keyof Drive)[]> = {
  'Spin-up and spin-down': ['spinUpSeconds', 'spinUpWatts', 'spinDownSeconds', 'spinDownWatts', 'peakWatts'],
  'Idle states (EPC)': ['idleBWatts', 'idleBRecoverySeconds', 'idleCWatts', 'idleCRecoverySeconds'],
  Mechanics: ['seekSeconds', 'latencySeconds', 'seekWatts', 'rpm'],
  'Queue and writes': ['reorderExponent', 'readIops', 'writeIops', 'writeCacheBytes'],
  'Failure rates': ['afr', 'ratedAfr', 'fieldDriveDays', 'fieldFailures', 'errorsPerBit', 'warrantyYears'],
  'Wear ratings': ['startStopCycles', 'loadUnloadCycles', 'workloadBytesPerYear', 'enduranceBytes']
}
const UNUSED: Record<Drive['media'], (keyof Drive)[]> = {
  hdd: ['readIops'],
  ssd: ['reorderExponent', 'writeCacheBytes']
}

const props = defineProps<{ drive: Drive }>()
const emit = defineEmits<{ open: [id: string] }>()
const store = useProjectStore()
const catalog = useCatalogStore()
const scenarios = useScenariosStore()

const origin = computed(() => catalog.originOf(props.drive.id))
const inUse = computed(() => driveIdsOf(store.scenario).includes(props.drive.id))
const facts = computed(() => {
  const { afr, basis } = driveAfr(props.drive)
  return [
    {
      label: 'AFR in plans',
      value: formatPercent(afr),
      note: `${BASES[basis]}; rated ${formatPercent(props.drive.ratedAfr)}`
    },
    {
      label: 'Break-even time',
      value: formatSeconds(breakEvenSeconds(props.drive)),
      help: 'The time in standby that repays the energy of a spin-down and a spin-up.'
    }
  ]
})

const set = (field: keyof Drive) => (value: unknown) => catalog.save({ ...props.drive, [field]: value })
const setFigure = (field: keyof Drive, value: unknown) => catalog.save(withFigure(props.drive, field, value))

function setSpeeds(text: string) {
  const speeds = text
    .split(/[\s,;]+/)
    .filter(Boolean)
    .map(Number)
  if (!speeds.every((rpm) => rpm >= 100 && rpm < props.drive.rpm))
    throw new InputError(`List speeds from 100 to below ${props.drive.rpm} rpm, such as 3600 5400.`)
  catalog.save(
    withFigure(
      props.drive,
      'speedLevelsRpm',
      [...new Set(speeds)].sort((a, b) => a - b)
    )
  )
}

function duplicate() {
  const copy = copyOf(props.drive, catalog.drives, 'copy')
  catalog.save(copy)
  emit('open', copy.id)
}

function remove() {
  const done = `${origin.value === 'edited' ? 'Reset' : 'Deleted'} ${driveName(props.drive)}. Undo takes this back.`
  catalog.remove(props.drive.id)
  useNoticesStore().show(done)
}
</script>

<template>
  <UiCard
    :title="driveName(drive)"
    :lead="`${formatCapacity(drive.capacityBytes)}${inUse ? '. In this scenario, so an edit changes the answer above.' : ''}`"
  >
    <div class="row wrap">
      <button v-if="!inUse" class="button primary" @click="scenarios.setDrive(drive)">Use in this scenario</button>
      <button class="button" @click="duplicate">Duplicate</button>
      <button v-if="origin !== 'built-in' && origin !== 'older'" class="button" @click="remove">
        {{ origin === 'edited' ? 'Reset' : 'Delete' }}
      </button>
    </div>
    <FactList :facts />
    <SourcedFigures :schema="driveSchema" :entry="drive" :fields="MAIN" :commit="setFigure" />
    <p v-if="isPricedByTb(drive, store.project.site)" class="small muted">
      This project pays {{ formatMoney(drivePrice(drive, store.project.site), store.currency) }} a disk, from its price
      of a TB. A price that you enter here takes its place.
    </p>
    <UiDisclosure v-for="(fields, title) in MORE" :key="title" :title>
      <SourcedFigures
        :schema="driveSchema"
        :entry="drive"
        :fields="fields.filter((field) => !UNUSED[drive.media].includes(field))"
        :commit="setFigure"
      />
    </UiDisclosure>
    <UiDisclosure title="Name and kind">
      <TextField v-for="(label, field) in NAMES" :key="field" :label :value="drive[field]" :commit="set(field)" />
      <SchemaField
        v-for="path in ['media', 'legacy', 'hypothetical'] as const"
        :key="path"
        :schema="driveSchema"
        :path
        :value="drive[path]"
        :commit="set(path)"
      />
      <TextField
        label="Lower speeds (rpm)"
        help="Speeds at which a multi-speed drive can still serve requests."
        placeholder="one speed only"
        :value="drive.speedLevelsRpm.join(' ')"
        :commit="setSpeeds"
      />
    </UiDisclosure>
  </UiCard>
</template>
