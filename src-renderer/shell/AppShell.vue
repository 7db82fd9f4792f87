<script setup lang="ts">
import { toFailure } from '@shared/basics/errors'
import { ALL_SCREENS, type AnyScreen } from '@shared/calls/ipc'
import { TooltipProvider } from 'reka-ui'
import { computed, ref, useTemplateRef, watch, type Component } from 'vue'
import StateMessage from '../components/StateMessage.vue'
import HelpDialog from '../help/HelpDialog.vue'
import { useAppStore } from '../stores/app'
import { useFilesStore } from '../stores/files'
import { useNavigationStore } from '../stores/navigation'
import { useProjectStore } from '../stores/project'
import ImportDialog from '../views/workload/ImportDialog.vue'
import AnswerStrip from './AnswerStrip.vue'
import { listenForCommands } from './commands'
import DropHint from './DropHint.vue'
import NavRail from './NavRail.vue'
import NoticeList from './NoticeList.vue'
import TopBar from './TopBar.vue'
import WorkingsDialog from './WorkingsDialog.vue'

const VIEWS = import.meta.glob<Component>('../views/*/*View.vue', { eager: true, import: 'default' })
const WITHOUT_STRIP: AnyScreen[] = ['start', 'compare', 'report', 'runway']

const store = useProjectStore()
const navigation = useNavigationStore()
const main = useTemplateRef('main')
const bootFailure = ref('')

const view = computed(() => {
  const { screen } = navigation
  return VIEWS[`../views/${screen}/${screen[0].toUpperCase()}${screen.slice(1)}View.vue`]
})

const booted = useAppStore().boot()
booted.then(useFilesStore().open, (error) => (bootFailure.value = toFailure(error).message))
listenForCommands(booted)

watch(
  () => navigation.screen,
  () => {
    main.value?.scrollTo(0, 0)
    main.value?.focus()
  },
  { flush: 'post' }
)
</script>

<template>
  <TooltipProvider :delay-duration="200">
    <div v-if="store.opened" class="shell">
      <NavRail />
      <div class="work">
        <TopBar />
        <AnswerStrip v-if="!WITHOUT_STRIP.includes(navigation.screen)" />
        <main
          ref="main"
          class="scroll"
          tabindex="-1"
          :aria-label="ALL_SCREENS[navigation.screen]"
          :data-screen="navigation.screen"
        >
          <component :is="view" :key="store.opened" />
        </main>
      </div>
      <ImportDialog />
      <HelpDialog v-if="navigation.helpOpen" />
      <WorkingsDialog v-if="navigation.workings" :headline="navigation.workings" />
    </div>
    <StateMessage v-else-if="bootFailure" kind="error" title="Spindle could not start" :text="bootFailure" />
    <NoticeList />
    <DropHint />
  </TooltipProvider>
</template>

<style scoped>
.shell {
  display: grid;
  grid-template: 100% / 176px minmax(0, 1fr);
  height: 100%;
}
.work {
  display: flex;
  flex-direction: column;
}
main {
  flex: 1;
  scrollbar-gutter: stable;
}
</style>
