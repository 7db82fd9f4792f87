<script setup lang="ts">
import { CHASSIS_KINDS, chassisName, chassisSchema, type Chassis } from '@shared/project/chassis'
import { computed } from 'vue'
import SchemaField from '../../../components/SchemaField.vue'
import TextField from '../../../components/TextField.vue'
import UiCard from '../../../components/UiCard.vue'
import UiDisclosure from '../../../components/UiDisclosure.vue'
import { useHardwareStore } from '../../../stores/hardware'
import { useNoticesStore } from '../../../stores/notices'
import { useProjectStore } from '../../../stores/project'
import { copyOf } from '../drive-edits'
import SourcedFigures from '../SourcedFigures.vue'
import { withChassisFigure } from './chassis-edits'

const NAMES = { vendor: 'Maker', model: 'Model', partNumber: 'Part number' }
const OF_BOTH: (keyof Chassis)[] = ['price', 'supportPerYear', 'bays', 'rackUnits', 'watts', 'kg']
const FIGURES: Record<Chassis['kind'], (keyof Chassis)[]> = {
  enclosure: [...OF_BOTH, 'embodiedKgCo2'],
  server: [...OF_BOTH, 'externalDisks', 'networkBytesPerSecond', 'memoryBytes', 'maxMemoryBytes', 'embodiedKgCo2']
}

const props = defineProps<{ chassis: Chassis }>()
const emit = defineEmits<{ open: [id: string] }>()
const store = useProjectStore()
const hardware = useHardwareStore()

const origin = computed(() => hardware.originOf(props.chassis.id))
const isNamed = computed(() => store.scenario.hardware[props.chassis.kind] === props.chassis.id)

const set = (field: keyof Chassis) => (value: unknown) => hardware.save({ ...props.chassis, [field]: value })
const setFigure = (field: keyof Chassis, value: unknown) =>
  hardware.save(withChassisFigure(props.chassis, field, value))

function duplicate() {
  const copy = copyOf(props.chassis, hardware.all, 'copy')
  hardware.save(copy)
  emit('open', copy.id)
}

function remove() {
  const done = `${origin.value === 'edited' ? 'Reset' : 'Deleted'} ${chassisName(props.chassis)}. Undo takes this back.`
  hardware.remove(props.chassis.id)
  useNoticesStore().show(done)
}
</script>

<template>
  <UiCard :title="chassisName(chassis)" :lead="CHASSIS_KINDS[chassis.kind]">
    <div class="row wrap">
      <button v-if="!isNamed" class="button primary" @click="hardware.choose(chassis.kind, chassis.id)">
        Use in this scenario
      </button>
      <button class="button" @click="duplicate">Duplicate</button>
      <button v-if="origin !== 'built-in'" class="button" @click="remove">
        {{ origin === 'edited' ? 'Reset' : 'Delete' }}
      </button>
    </div>
    <SchemaField :schema="chassisSchema" path="automatic" :value="chassis.automatic" :commit="set('automatic')" />
    <p v-if="hardware.isLeftOut(chassis)" class="small muted">
      This project chooses among its own copies, and has none of this one.
      <button class="link" @click="hardware.include(chassis)">Add it to the project</button>
    </p>
    <SourcedFigures :schema="chassisSchema" :entry="chassis" :fields="FIGURES[chassis.kind]" :commit="setFigure" />
    <TextField
      label="Date of the price"
      placeholder="such as 2027-01"
      :value="chassis.priceDate"
      :commit="set('priceDate')"
    />
    <UiDisclosure title="Name">
      <TextField v-for="(label, field) in NAMES" :key="field" :label :value="chassis[field]" :commit="set(field)" />
    </UiDisclosure>
  </UiCard>
</template>
