import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { formatSeconds } from '@shared/quantities/format'
import { reportRatio } from './measure'
import { firstRelease } from './release'

const TIMED = 'LC_ALL=C TIMEFORMAT="%U %S"; time npm --prefix "$0" test >/dev/null 2>&1'

/** The processor time of `npm test` in a checkout, with that of every process that it starts. */
async function testSeconds(root) {
  const { stderr } = await promisify(execFile)('bash', ['-c', TIMED, root])
  const [user, system] = stderr.trim().split(' ').map(Number)
  return user + system
}

/** Today's tests run twice while the release's run once, so that a machine whose speed drifts slows both alike. */
export async function unitTests({ folder }) {
  const release = firstRelease(folder)
  const meanOfTwo = async () => ((await testSeconds('.')) + (await testSeconds('.'))) / 2
  const [own, old] = await Promise.all([meanOfTwo(), testSeconds(release)])
  reportRatio(`\`npm test\`, ${formatSeconds(own)} of processor time`, own / old, 'that of version 1.0', 0.5)
}
