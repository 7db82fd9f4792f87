import { app } from 'electron'
import { ownedArrayOf } from '@shared/project/owned-array'
import { scenarioById } from '@shared/project/project'
import { renderReport, reportTitle } from '@shared/report/render'
import { exportCatalog, tablesToCsv, tablesToXlsx } from '../exports'
import { writeAtomically, type Contents } from '../projects/atomic-write'
import { today } from '../projects/blank'
import { chooseDestination, type FileType } from './dialogs'
import { requireReadableTrace } from './grants'
import type { Handlers } from './ipc'
import { simulationPool } from './jobs'
import { renderPdf } from './pdf'

/** Asks for a name, and writes what `make` gives. Null means cancelled. */
export async function exportAs(name: string, type: FileType, make: () => Contents | Promise<Contents>) {
  const path = await chooseDestination(name, type)
  if (path) await writeAtomically(path, await make())
  return path
}

export const exportHandlers = {
  'drives:export': ({ drives, format }) => exportAs('Drives', format, () => exportCatalog(drives, format)),
  'export:tables': ({ name, format, tables }) =>
    exportAs(name, format, () => (format === 'csv' ? tablesToCsv(tables) : tablesToXlsx(tables))),
  async 'export:file-map'({ project, scenarioId }) {
    requireReadableTrace(project)
    const path = await chooseDestination(`${scenarioById(project, scenarioId).name} file map`, 'csv')
    if (path) await simulationPool().run('exportFileMap', { project, scenarioId, path })
    return path
  },
  async 'export:report'({ project, results, sensitivity, format }) {
    const isOwned = ownedArrayOf(project) !== null
    if (isOwned) requireReadableTrace(project)
    const runway = isOwned ? await simulationPool().run('runway', { project }) : null
    // Stale results are refused here, before the user is asked for a name.
    const html = renderReport({ project, results, sensitivity, runway, version: app.getVersion(), date: today() })
    return exportAs(reportTitle(project), format, () =>
      format === 'pdf' ? renderPdf(html, project.report.paper) : html
    )
  }
} satisfies Partial<Handlers>
