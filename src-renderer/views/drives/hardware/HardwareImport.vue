<script setup lang="ts">
import { chassisName, type Chassis } from '@shared/project/chassis'
import { computed, ref } from 'vue'
import FactList from '../../../components/FactList.vue'
import UiDialog from '../../../components/UiDialog.vue'
import { useHardwareStore } from '../../../stores/hardware'
import { useNoticesStore } from '../../../stores/notices'
import ClashCallout from '../ClashCallout.vue'
import { clashesOf, entriesToSave, standingFacts, type ClashChoice } from '../merge-entries'

const props = defineProps<{ chassis: Chassis[]; notes: string[] }>()
const emit = defineEmits<{ close: []; open: [id: string] }>()
const hardware = useHardwareStore()

const choice = ref<ClashChoice>('keep')
const clashes = clashesOf(props.chassis, hardware.all)
const facts = standingFacts(props.chassis, hardware.all, 'New')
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
    <ClashCallout v-model="choice" :names="clashes.map(chassisName)" />
    <ul v-if="notes.length" class="small muted">
      <li v-for="note in notes" :key="note">{{ note }}</li>
    </ul>
    <template #actions>
      <button class="button" @click="emit('close')">Cancel</button>
      <button class="button primary" :disabled="!saved.length" @click="apply">Import {{ saved.length }}</button>
    </template>
  </UiDialog>
</template>
