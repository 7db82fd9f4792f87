<script setup lang="ts">
import { driveName } from '@shared/drives/drive-facts'
import { plural } from '@shared/quantities/format'
import { computed, ref } from 'vue'
import UiCallout from '../../components/UiCallout.vue'
import UiDialog from '../../components/UiDialog.vue'
import { useCatalogStore } from '../../stores/catalog'
import { useNoticesStore } from '../../stores/notices'
import DriveChanges from './DriveChanges.vue'

const catalog = useCatalogStore()
const reviewing = ref(false)

const subject = computed(() =>
  catalog.updates.length === 1 ? driveName(catalog.updates[0].before) : plural(catalog.updates.length, 'drive')
)

function update() {
  const done = `Updated ${subject.value}. Undo takes this back.`
  reviewing.value = false
  catalog.update()
  useNoticesStore().show(done)
}
</script>

<template>
  <UiCallout v-if="catalog.updates.length">
    The catalog has newer figures for {{ subject }} in this project.
    <template #actions><button class="button" @click="reviewing = true">Review the update</button></template>
  </UiCallout>
  <UiDialog
    v-if="reviewing && catalog.updates.length"
    title="Update from the catalog"
    :width="720"
    @close="reviewing = false"
  >
    <p>
      Results will be worked out again, and response times and disk counts may change. Prices and your own figures stay
      as they are.
    </p>
    <template v-for="{ before, after } in catalog.updates" :key="before.id">
      <h3>{{ driveName(before) }}</h3>
      <DriveChanges :before :after />
    </template>
    <template #actions>
      <button class="button" @click="reviewing = false">Keep my copy</button>
      <button class="button primary" @click="update">Update {{ plural(catalog.updates.length, 'drive') }}</button>
    </template>
  </UiDialog>
</template>
