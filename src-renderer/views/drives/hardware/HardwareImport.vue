<script setup lang="ts">
import { chassisName, type Chassis } from '@shared/project/chassis'
import { computed, ref } from 'vue'
import FactList from '../../../components/FactList.vue'
import UiCallout from '../../../components/UiCallout.vue'
import UiDialog from '../../../components/UiDialog.vue'
import UiSegments from '../../../components/UiSegments.vue'
import { useHardwareStore } from '../../../stores/hardware'
import { useNoticesStore } from '../../../stores/notices'
import { CLASH_CHOICES, entriesToSave, standingOf, type ClashChoice } from '../merge-entries'

const props = defineProps<{ chassis: Chassis[]; notes: string[] }>()
const emit = defineEmits<{ close: []; open: [id: string] }>()
const hardware = useHardwareStore()

const choice = ref<ClashChoice>('keep')
const standing = (kind: ReturnType<typeof standingOf>) =>
  props.chassis.filter((each) => standingOf(each, hardware.all) === kind)
const clashes = standing('clash')
const facts = [
  { label: 'New', value: String(standing('new').length) },
  { label: 'Same as yours', value: String(standing('same').length) },
  { label: 'Different from yours', value: String(clashes.length) }
]
const saved = computed(() => entriesToSave(props.chassis, hardware.all, choice.value))

function apply() {
  const list = saved.value
  hardware.save(...list)
  useNoticesStore().show(`Imported ${list.length}. Figures that the file lacked are marked as estimates.`)
  emit('open', list[0].id)
  emit('close')
}
</script>

<template>
  <UiDialog title="Import enclosures and servers" :width="680" @close="emit('close')">
    <FactList :facts />
    <UiCallout v-if="clashes.length" tone="warn">
      Your catalog has other figures for {{ clashes.map(chassisName).join(', ') }}.
      <template #actions><UiSegments v-model="choice" label="Those that differ" :choices="CLASH_CHOICES" /></template>
    </UiCallout>
    <ul v-if="notes.length" class="small muted">
      <li v-for="note in notes" :key="note">{{ note }}</li>
    </ul>
    <template #actions>
      <button class="button" @click="emit('close')">Cancel</button>
      <button class="button primary" :disabled="!saved.length" @click="apply">Import {{ saved.length }}</button>
    </template>
  </UiDialog>
</template>
