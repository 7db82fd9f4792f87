<script setup lang="ts">
import {
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  Filler,
  LinearScale,
  LineController,
  LineElement,
  LogarithmicScale,
  PointElement,
  Tooltip
} from 'chart.js'
import { computed, onBeforeUnmount, ref, useId, watch } from 'vue'
import { describePoint, drawnPoints, isEmpty } from '@shared/charts/axis'
import { colourOf } from '@shared/charts/palette'
import type { ChartSpec, Point } from '@shared/charts/spec'
import { chartConfig } from './config'
import { useLagging } from './lagging'
import { shade } from './shade'

Chart.register(BarController, BarElement, LineController, LineElement, PointElement)
Chart.register(CategoryScale, LinearScale, LogarithmicScale, Filler, Tooltip)

/** `action` says what picking a point does, such as "add it as a scenario"; without it, points are only read. */
const props = defineProps<{ spec: ChartSpec; height?: number; action?: string }>()
const emit = defineEmits<{ pick: [point: Point, seriesIndex: number] }>()

const canvas = ref<HTMLCanvasElement>()
const captionId = useId()
const cursor = ref(-1)
let chart: Pick<Chart, 'destroy' | 'getElementsAtEventForMode' | 'setActiveElements' | 'tooltip' | 'update'> | undefined

const drawn = useLagging(() => props.spec)
const stops = computed(() =>
  drawn.value.series.flatMap((series, datasetIndex) =>
    drawnPoints(drawn.value, series).map((point, index) => ({ series, point, datasetIndex, index }))
  )
)
const spoken = computed(() => {
  const stop = stops.value[cursor.value]
  return stop ? describePoint(drawn.value, stop.series, stop.point) : ''
})
const pixels = computed(() => {
  const { horizontal, x } = props.spec
  return props.height ?? (horizontal ? 70 + 30 * (x.categories?.length ?? 0) : 230)
})
const label = computed(
  () => `${props.spec.title}. Arrow keys move between points${props.action ? `; Enter to ${props.action}` : ''}.`
)

// A new result often gives the same chart again, which need not be drawn twice.
watch([canvas, shade, () => JSON.stringify(drawn.value)], draw, { flush: 'post' })
onBeforeUnmount(clear)

/** Removing a focused canvas blurs it, and that must not reach a destroyed chart. */
function clear() {
  chart?.destroy()
  chart = undefined
}

function draw() {
  clear()
  cursor.value = -1
  if (!canvas.value) return
  Chart.defaults.font.family = getComputedStyle(canvas.value).fontFamily
  chart = new Chart(canvas.value, chartConfig(drawn.value, shade.value))
}

function moveTo(position: number) {
  cursor.value = position
  const stop = stops.value[position]
  const active = stop ? [{ datasetIndex: stop.datasetIndex, index: stop.index }] : []
  chart?.setActiveElements(active)
  chart?.tooltip?.setActiveElements(active, { x: 0, y: 0 })
  chart?.update()
}

function pick(stop?: (typeof stops.value)[number]) {
  if (stop) emit('pick', stop.point, stop.datasetIndex)
}

/** By the click's own place: the hovered point is a frame late, and a tap has none. */
function onClick(event: MouseEvent) {
  const hit = chart?.getElementsAtEventForMode(event, 'nearest', { axis: 'xy', intersect: false }, false).at(-1)
  pick(stops.value.find(({ datasetIndex, index }) => datasetIndex === hit?.datasetIndex && index === hit.index))
}

function onKey(event: KeyboardEvent) {
  const last = stops.value.length - 1
  const [next, previous] = [Math.min(last, cursor.value + 1), Math.max(0, cursor.value - 1)]
  const moves = { ArrowRight: next, ArrowDown: next, ArrowLeft: previous, ArrowUp: previous, Home: 0, End: last }
  if (event.key in moves) moveTo(moves[event.key as keyof typeof moves])
  else if (props.action && (event.key === 'Enter' || event.key === ' ')) pick(stops.value[cursor.value])
  else return
  event.preventDefault()
}
</script>

<template>
  <figure class="chart">
    <div class="chart-title">{{ spec.title }}</div>
    <template v-if="!isEmpty(spec)">
      <ul v-if="spec.series.length > 1" class="chart-legend">
        <li v-for="(series, index) in spec.series" :key="index">
          <span :class="[series.mark, { dashed: series.dashed }]" :style="{ color: colourOf(series.colour, shade) }" />
          <bdi>{{ series.label }}</bdi>
        </li>
      </ul>
      <div class="chart-plot" :class="{ pickable: action }" :style="{ height: `${pixels}px` }">
        <canvas
          ref="canvas"
          tabindex="0"
          role="application"
          aria-roledescription="chart"
          :aria-label="label"
          :aria-describedby="captionId"
          @click="onClick"
          @keydown="onKey"
          @blur="moveTo(-1)"
        />
      </div>
      <div class="visually-hidden" aria-live="polite">{{ spoken }}</div>
    </template>
    <figcaption :id="captionId">{{ spec.caption }}</figcaption>
  </figure>
</template>

<style scoped>
.chart {
  position: relative;
  min-width: 0;
}
.chart-title {
  margin-bottom: 4px;
  font-weight: 600;
}
.chart-plot {
  position: relative;
}
.chart-plot canvas {
  position: absolute;
}
.pickable {
  cursor: pointer;
}
.chart-legend {
  display: flex;
  flex-wrap: wrap;
  gap: 2px 14px;
  padding: 0;
  font-size: 12px;
  list-style: none;
  overflow-wrap: anywhere;
}
.chart-legend span {
  display: inline-block;
  width: 10px;
  height: 10px;
  margin-right: 6px;
  border-radius: 2px;
  background: currentColor;
}
.chart-legend .dot {
  border-radius: 50%;
}
.chart-legend .line {
  width: 16px;
  height: 0;
  border-top: 2px solid;
  border-radius: 0;
  background: none;
  vertical-align: middle;
}
.chart-legend .dashed {
  border-top-style: dashed;
}
figcaption {
  margin-top: 4px;
  font-size: 12px;
  opacity: 0.8;
  overflow-wrap: anywhere;
}
</style>
