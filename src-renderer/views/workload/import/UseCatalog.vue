<script setup lang="ts">
import { driveName } from '@shared/drives/drive-facts'
import { plural } from '@shared/quantities/format'
import type { Drive } from '@shared/project/drive'
import { computed, ref } from 'vue'
import FactList from '../../../components/FactList.vue'
import UiCallout from '../../../components/UiCallout.vue'
import UiSegments from '../../../components/UiSegments.vue'
import { useCatalogStore } from '../../../stores/catalog'
import { useNavigationStore } from '../../../stores/navigation'
import { useNoticesStore } from '../../../stores/notices'
import { CLASH_CHOICES, entriesToSave, standingOf, type ClashChoice } from '../../drives/merge-entries'

const NAMES_SHOWN = 8

const { drives } = defineProps<{ drives: Drive[] }>()
const catalog = useCatalogStore()

const choice = ref<ClashChoice>('keep')
const standing = (kind: ReturnType<typeof standingOf>) =>
  drives.filter((drive) => standingOf(drive, catalog.drives) === kind)
const clashes = standing('clash')
const facts = [
  { label: 'New drives', value: String(standing('new').length) },
  { label: 'Same as yours', value: String(standing('same').length) },
  { label: 'Different from yours', value: String(clashes.length) }
]
const saved = computed(() => entriesToSave(drives, catalog.drives, choice.value))

function apply() {
  const list = saved.value
  catalog.save(...list)
  useNoticesStore().show(`Imported ${plural(list.length, 'drive')}.`)
  useNavigationStore().go('drives')
}

defineExpose({
  label: computed(() => `Import ${plural(saved.value.length, 'drive')}`),
  ready: computed(() => saved.value.length > 0),
  apply
})
</script>

<template>
  <FactList :facts />
  <UiCallout v-if="clashes.length" tone="warn">
    Your catalog has other figures for {{ clashes.slice(0, NAMES_SHOWN).map(driveName).join(', ')
    }}{{ clashes.length > NAMES_SHOWN ? ` and ${clashes.length - NAMES_SHOWN} more` : '' }}.
    <template #actions><UiSegments v-model="choice" label="Drives that differ" :choices="CLASH_CHOICES" /></template>
  </UiCallout>
</template>
