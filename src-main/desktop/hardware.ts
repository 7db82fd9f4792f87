import { exportChassis } from '../exports/chassis'
import { chooseFiles } from './dialogs'
import { exportAs } from './exports'
import type { Handlers } from './ipc'
import { userHardware } from './settings'

export const hardwareHandlers = {
  'hardware:save': userHardware.save,
  'hardware:export': ({ chassis, format }) =>
    exportAs('Enclosures and servers', format, () => exportChassis(chassis, format)),
  async 'hardware:import'() {
    const [path] = await chooseFiles('hardware')
    if (!path) return null
    // The importers are large, and only this call needs them in the main process.
    const { readChassis } = await import('../importers/chassis/read-chassis')
    return readChassis(path)
  }
} satisfies Partial<Handlers>
