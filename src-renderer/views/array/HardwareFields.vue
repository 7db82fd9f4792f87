<script setup lang="ts">
import { CHASSIS_KINDS, chassisName, ENCLOSURE_CHOICES, SERVER_CHOICES, type Chassis } from '@shared/project/chassis'
import { formatCount } from '@shared/quantities/format'
import SelectField from '../../components/SelectField.vue'
import { useHardwareStore } from '../../stores/hardware'
import { useProjectStore } from '../../stores/project'
import { useResultsStore } from '../../stores/results'

const KINDS = ['server', 'enclosure'] as const
const CHOICES: Record<Chassis['kind'], Record<string, string>> = {
  enclosure: ENCLOSURE_CHOICES,
  server: SERVER_CHOICES
}

const store = useProjectStore()
const hardware = useHardwareStore()
const results = useResultsStore()

/** What the first order has of it. */
function ordered(kind: Chassis['kind']): string | undefined {
  const { result, stale } = results.current
  if (!result || stale) return undefined
  const line = result.cost.billOfMaterials.find((each) => each.kind === kind)
  if (line) return `${formatCount(line.quantity)} × ${line.item}`
  return kind === 'server' ? 'The plan leaves servers out.' : 'The disks fit in the servers.'
}
</script>

<template>
  <div class="fields">
    <SelectField
      v-for="kind in KINDS"
      :key="kind"
      :label="CHASSIS_KINDS[kind]"
      :value="store.scenario.hardware[kind]"
      :choices="CHOICES[kind]"
      :help="ordered(kind)"
      :commit="(choice) => hardware.choose(kind, choice)"
    >
      <optgroup label="From the catalog">
        <option v-for="each in hardware.all.filter((it) => it.kind === kind)" :key="each.id" :value="each.id">
          {{ chassisName(each) }}
        </option>
      </optgroup>
    </SelectField>
  </div>
</template>
