import type { MenuCommand, AnyScreen } from '@shared/calls/ipc'
import { useFilesStore } from '../stores/files'
import { useHistoryStore } from '../stores/history'
import { useImportQueueStore } from '../stores/import-queue'
import { useNavigationStore } from '../stores/navigation'
import { useReportStore } from '../stores/report'
import { useScenariosStore } from '../stores/scenarios'

const UNSETTLED_TEXT = ':is(textarea, input:not([type=checkbox], [type=radio], [type=range])):not([data-settled])'

/** Text that is still being typed has its own undo; everything else is the project's. */
function step(direction: 'undo' | 'redo') {
  if (document.activeElement?.matches(UNSETTLED_TEXT) && document.execCommand(direction)) return
  useHistoryStore()[direction]()
}

function run(command: MenuCommand): unknown {
  if (command === 'undo' || command === 'redo') return step(command)
  // A shortcut does not move the focus, so the field being typed in must be told to hand over its value.
  document.activeElement?.dispatchEvent(new Event('settle'))
  const files = useFilesStore()
  const navigation = useNavigationStore()
  switch (command) {
    case 'new':
      return files.create().then((created) => created && navigation.go('workload'))
    case 'open':
      return files.chooseProject()
    case 'save':
    case 'save-as':
      return files.save(command === 'save-as')
    case 'close':
      return files.close()
    case 'import':
      return useImportQueueStore().choose()
    case 'export-pdf':
    case 'export-html':
      return useReportStore().exportAs(command === 'export-pdf' ? 'pdf' : 'html')
    case 'duplicate-scenario':
      return useScenariosStore().duplicate()
    case 'help':
      return (navigation.helpOpen = true)
    default:
      return navigation.go(command.slice('go:'.length) as AnyScreen)
  }
}

/** Commands that arrive while the app is starting wait until it is `ready`. */
export function listenForCommands(ready: Promise<unknown>) {
  const attempt = (action: () => unknown) => void ready.then(action)
  window.spindle.on('menu', (command) => attempt(() => run(command)))
  window.spindle.on('open-files', (paths) => attempt(() => useFilesStore().open(paths)))
}
