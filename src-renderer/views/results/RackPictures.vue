<script setup lang="ts">
import { colourOf } from '@shared/charts/palette'
import { RACK_KEY, RACKS_CAPTION, type RackDrawing } from '@shared/charts/racks'
import { shade } from '../../charts/shade'

defineProps<{ racks: RackDrawing[] }>()

const UNIT_PIXELS = 6
const pixels = (units: number) => `${units * UNIT_PIXELS}px`

/** The chassis of a rack from the top down, with like ones counted. */
function contents({ slots }: RackDrawing) {
  const runs = new Map<string, RackDrawing['slots'][number] & { count: number }>()
  for (const slot of [...slots].reverse()) {
    const key = `${slot.name} ${slot.fill}`
    runs.set(key, { ...slot, count: (runs.get(key)?.count ?? 0) + 1 })
  }
  return [...runs.values()]
}
</script>

<template>
  <figure class="stack tight">
    <div class="racks">
      <div v-for="(rack, index) in racks" :key="index" class="rack">
        <div
          class="frame"
          :class="{ open: !rack.isRack }"
          :style="{ height: pixels(rack.heightUnits) }"
          role="img"
          :aria-label="rack.description"
        >
          <div
            v-for="slot in rack.slots"
            :key="slot.fromUnit"
            class="slot"
            :title="`${slot.name}\n${slot.fill}`"
            :style="{
              bottom: pixels(slot.fromUnit),
              height: pixels(slot.units),
              background: colourOf(slot.colour, shade)
            }"
          />
        </div>
        <div class="stack tight">
          <h3>{{ rack.title }}</h3>
          <p v-for="({ count, name, fill }, run) in contents(rack)" :key="run">
            {{ count }} × {{ name }}<br /><span class="small muted">{{ fill }}</span>
          </p>
          <div
            v-for="{ label, text, share } in rack.gauges"
            :key="label"
            class="small"
            :class="{ bad: (share ?? 0) > 1 }"
          >
            <div class="row">
              <span class="grow muted">{{ label }}</span>{{ text }}
            </div>
            <div v-if="share !== null" class="gauge"><i :style="{ width: `${100 * Math.min(1, share)}%` }" /></div>
          </div>
        </div>
      </div>
    </div>
    <figcaption class="row wrap small muted">
      <span v-for="{ label, colour } in RACK_KEY" :key="label" class="row">
        <i class="swatch" :style="{ background: colourOf(colour, shade) }" />{{ label }}
      </span>
      {{ RACKS_CAPTION }}
    </figcaption>
  </figure>
</template>

<style scoped>
figure {
  padding-top: 14px;
  border-top: 1px solid var(--line);
}
.racks {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(310px, 1fr));
  gap: 16px 28px;
}
.rack {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  align-items: start;
  gap: 14px;
}
.frame {
  position: relative;
  box-sizing: content-box;
  width: 84px;
  border: 3px solid var(--line-strong);
  border-radius: 3px;
  background: var(--sunken);
}
.frame.open {
  width: 32px;
  border-color: transparent;
}
.slot {
  position: absolute;
  width: 100%;
  border: 1px solid var(--surface);
  border-radius: 2px;
}
.gauge {
  height: 4px;
  margin-top: 2px;
  border-radius: 2px;
  background: var(--sunken);
}
.gauge i {
  display: block;
  height: 100%;
  border-radius: 2px;
  background: var(--accent);
}
.bad .gauge i {
  background: var(--bad);
}
.swatch {
  width: 10px;
  height: 10px;
  border-radius: 2px;
}
</style>
