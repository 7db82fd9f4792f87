import { exportChassis } from '../exports/chassis'
import { writeAtomically } from '../projects/atomic-write'
import { chooseDestination, chooseFiles } from './dialogs'
import type { Handlers } from './ipc'
import { userHardware } from './settings'

export const hardwareHandlers = {
  'hardware:save': userHardware.save,
  async 'hardware:export'({ chassis, format }) {
    const path = await chooseDestination('Enclosures and servers', format)
    if (path) await writeAtomically(path, await exportChassis(chassis, format))
    return path
  },
  async 'hardware:import'() {
    const [path] = await chooseFiles('hardware')
    if (!path) return null
    // The importers are large, and only this call needs them in the main process.
    const { readChassis } = await import('../importers/chassis/read-chassis')
    return readChassis(path)
  }
} satisfies Partial<Handlers>
