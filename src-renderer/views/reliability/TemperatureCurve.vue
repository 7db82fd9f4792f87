<script setup lang="ts">
import { Plus, X } from '@lucide/vue'
import { reliabilitySchema, type Reliability } from '@shared/project/reliability'
import { computed } from 'vue'
import ProjectField from '../../components/ProjectField.vue'
import { useProjectStore } from '../../stores/project'

type Curve = Reliability['temperatureCurve']
const STEP_CELSIUS = 5

const store = useProjectStore()
const schema = reliabilitySchema.shape.temperatureCurve
const curve = computed(() => store.project.reliability.temperatureCurve)
const set = (points: Curve) => store.edit((draft) => (draft.reliability.temperatureCurve = points))

const longer = computed(() => {
  const hottest = curve.value.reduce((a, b) => (b.celsius > a.celsius ? b : a))
  return schema.safeParse([...curve.value, { ...hottest, celsius: hottest.celsius + STEP_CELSIUS }]).data
})
</script>

<template>
  <p class="muted small">
    The factor multiplies the base failure rate. It runs straight between the points, and level beyond them. The default
    at 35 °C is inferred from MINT’s results. The field model divides it by the factor at the ordinary temperature.
  </p>
  <div v-for="(_point, index) in curve" :key="index" class="point">
    <ProjectField :path="`reliability.temperatureCurve.${index}.celsius`" :label="`Temperature ${index + 1}`" quiet />
    <ProjectField :path="`reliability.temperatureCurve.${index}.factor`" :label="`Factor ${index + 1}`" quiet />
    <button
      class="button icon quiet"
      :aria-label="`Remove point ${index + 1}`"
      :disabled="curve.length === 1"
      @click="set(curve.filter((_, other) => other !== index))"
    >
      <X />
    </button>
  </div>
  <div class="row">
    <button class="button" :disabled="!longer" @click="set(longer!)"><Plus />Add a point</button>
    <button class="button quiet" @click="set(schema.parse(undefined))">Restore MINT’s curve</button>
  </div>
</template>

<style scoped>
.point {
  display: grid;
  grid-template-columns: 1fr 1fr auto;
  align-items: end;
  gap: 8px;
}
</style>
