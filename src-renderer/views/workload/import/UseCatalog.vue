<script setup lang="ts">
import { driveName } from '@shared/drives/drive-facts'
import { plural } from '@shared/quantities/format'
import type { Drive } from '@shared/project/drive'
import { computed, ref } from 'vue'
import FactList from '../../../components/FactList.vue'
import { useCatalogStore } from '../../../stores/catalog'
import { useNavigationStore } from '../../../stores/navigation'
import { useNoticesStore } from '../../../stores/notices'
import ClashCallout from '../../drives/ClashCallout.vue'
import { clashesOf, entriesToSave, standingFacts, type ClashChoice } from '../../drives/merge-entries'

const { drives } = defineProps<{ drives: Drive[] }>()
const catalog = useCatalogStore()

const choice = ref<ClashChoice>('keep')
const clashes = clashesOf(drives, catalog.drives)
const facts = standingFacts(drives, catalog.drives, 'New drives')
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
  <ClashCallout v-model="choice" :names="clashes.map(driveName)" />
</template>
