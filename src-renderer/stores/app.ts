import type { Boot, Theme } from '@shared/calls/ipc'
import { defineStore } from 'pinia'
import { ref, shallowRef } from 'vue'
import { call } from '../bridge'
import { useCatalogStore } from './catalog'
import { useFilesStore } from './files'
import { useHardwareStore } from './hardware'
import { useNoticesStore } from './notices'

export const useAppStore = defineStore('app', () => {
  const version = ref('')
  const theme = ref<Theme>('system')
  const platform = ref('')
  const examples = shallowRef<Boot['examples']>([])
  const recentFiles = shallowRef<string[]>([])

  /** Leaves an empty project open. Returns the files that the app was started with. */
  async function boot(): Promise<string[]> {
    const facts = await call('app:boot', null)
    version.value = facts.version
    theme.value = facts.theme
    platform.value = facts.platform
    examples.value = facts.examples
    recentFiles.value = facts.recentFiles
    window.spindle.on('theme', (chosen) => (theme.value = chosen))
    window.spindle.on('recent-files', (paths) => (recentFiles.value = paths))
    facts.notices.forEach((message) => useNoticesStore().show(message, 'warn'))
    useCatalogStore().load(facts.catalog, facts.userDrives)
    useHardwareStore().load(facts.hardware, facts.userHardware)
    const files = useFilesStore()
    files.recovered = facts.recovered
    if (facts.recovered && facts.filesToOpen.length)
      useNoticesStore().show('Unsaved work from before a crash is waiting on the Start screen.', 'warn')
    files.load(await call('project:new', null))
    return facts.filesToOpen
  }

  async function setTheme(chosen: Theme) {
    theme.value = chosen
    await call('app:set-theme', chosen)
  }

  return { version, theme, platform, examples, recentFiles, boot, setTheme }
})
