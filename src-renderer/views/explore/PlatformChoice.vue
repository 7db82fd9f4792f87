<script setup lang="ts">
import { PLATFORM_IDS, PLATFORMS } from '@shared/project/platform'
import { computed } from 'vue'
import { useExploreStore } from '../../stores/explore'

const explore = useExploreStore()
const ticked = computed({
  get: () => explore.platforms,
  set: (kinds) => (explore.platformKinds = PLATFORM_IDS.filter((kind) => kinds.includes(kind)))
})
</script>

<template>
  <fieldset class="field">
    <legend class="field-label">Platforms that you would run</legend>
    <div class="row wrap">
      <label v-for="kind in PLATFORM_IDS" :key="kind" class="row">
        <input v-model="ticked" type="checkbox" :value="kind" />{{ PLATFORMS[kind] }}
      </label>
    </div>
  </fieldset>
</template>

<style scoped>
fieldset {
  padding: 0;
  border: 0;
}
legend {
  margin-bottom: 4px;
  padding: 0;
}
.wrap {
  gap: 4px 14px;
}
label.row {
  gap: 5px;
}
</style>
