<script setup lang="ts">
defineProps<{ rows: [label: string, text: string][] }>()
</script>

<template>
  <dl v-if="rows.length">
    <template v-for="[label, text] in rows" :key="label">
      <dt class="muted">{{ label }}</dt>
      <dd>{{ text }}</dd>
    </template>
  </dl>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: 145px minmax(0, 1fr);
  gap: 4px var(--gap);
}
</style>
