<script setup lang="ts">
defineProps<{ name: string; what: string }>()
defineEmits<{ remove: [] }>()
</script>

<template>
  <div class="tile stack tight">
    <div class="row">
      <strong class="grow truncate" :title="name">{{ name }}</strong>
      <button class="button quiet" :aria-label="`Remove the ${what}`" @click="$emit('remove')">Remove</button>
    </div>
    <p class="muted small"><slot /></p>
  </div>
</template>
