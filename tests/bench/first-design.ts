// Prints the seconds from the start of a search over all platforms, on workers that have yet to start, to the first
// design that meets the targets among those that it streams to the window.
import { resolve } from 'node:path'
import { CATALOG } from '@main/catalog/catalog'
import { withNodePool } from '@main/jobs/node-pool'
import { workerCount } from '@main/jobs/pool'
import { runJob } from '@main/jobs/run-job'
import { readProjectFile } from '@main/projects/project-file'
import { isSearchedByDefault } from '@shared/drives/drive-facts'

async function main() {
  const { project } = await readProjectFile(process.argv[2])
  const drives = CATALOG.filter(isSearchedByDefault)
  const input = { project, drives, exhaustive: false, platforms: ['zfs', 'ceph', 'minio', 'raid'] }
  const began = performance.now()
  function onProgress({ partial }) {
    if (!partial?.frontier.some(({ figures }) => figures.meetsTargets)) return
    console.log((performance.now() - began) / 1000)
    process.exit()
  }
  await withNodePool(
    workerCount(),
    (runner) => runJob(runner, 'search', input, { onProgress }),
    resolve('out/cli/worker.js')
  )
}

main()
