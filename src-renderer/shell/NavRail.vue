<script setup lang="ts">
import {
  Activity,
  Building2,
  ChartColumn,
  CircleQuestionMark,
  Columns3,
  Compass,
  Disc3,
  FileText,
  Grid3x3,
  HardDrive,
  Hourglass,
  House,
  ShieldCheck
} from '@lucide/vue'
import { ALL_SCREENS, type AnyScreen } from '@shared/calls/ipc'
import type { Component } from 'vue'
import SelectField from '../components/SelectField.vue'
import { useAppStore } from '../stores/app'
import { useNavigationStore } from '../stores/navigation'

const ICONS: Record<AnyScreen, Component> = {
  start: House,
  workload: Activity,
  drives: HardDrive,
  array: Grid3x3,
  site: Building2,
  reliability: ShieldCheck,
  results: ChartColumn,
  compare: Columns3,
  explore: Compass,
  report: FileText,
  runway: Hourglass
}
const HEADINGS: Partial<Record<AnyScreen, string>> = { workload: 'Describe', results: 'Decide', runway: 'What you own' }
const THEMES = { system: 'System', light: 'Light', dark: 'Dark' }

const app = useAppStore()
const navigation = useNavigationStore()
</script>

<template>
  <nav class="scroll" aria-label="Screens">
    <div class="brand row"><Disc3 />Spindle</div>
    <template v-for="(name, screen) in ALL_SCREENS" :key="screen">
      <p v-if="HEADINGS[screen]" class="heading muted">{{ HEADINGS[screen] }}</p>
      <button class="row" :aria-current="navigation.screen === screen && 'page'" @click="navigation.go(screen)">
        <component :is="ICONS[screen]" />{{ name }}
      </button>
    </template>
    <div class="grow" />
    <button class="row" @click="navigation.helpOpen = true"><CircleQuestionMark />Help</button>
    <SelectField class="theme" label="Theme" :value="app.theme" :choices="THEMES" :commit="app.setTheme" />
  </nav>
</template>

<style scoped>
nav {
  display: flex;
  flex-direction: column;
  gap: 1px;
  padding: 0 8px 10px;
  border-right: 1px solid var(--line);
  background: var(--surface);
}
.brand {
  flex: none;
  height: 48px;
  padding: 0 8px;
  font-size: 16px;
  font-weight: 600;
}
.brand .lucide {
  width: 20px;
  height: 20px;
  color: var(--accent);
}
.heading {
  padding: 12px 10px 3px;
  font-size: 11px;
  letter-spacing: 0.05em;
  text-transform: uppercase;
}
button {
  gap: 10px;
  padding: 7px 10px;
  border-radius: 6px;
}
button:hover {
  background: var(--sunken);
}
button[aria-current='page'] {
  background: var(--accent-soft);
  color: var(--accent);
  font-weight: 600;
}
.theme {
  flex-direction: row;
  align-items: center;
  justify-content: space-between;
  padding: 4px 2px 0 10px;
}
</style>
