import { formatSeconds } from '@shared/quantities/format'
import { reportRatio, run } from './measure'
import { firstRelease } from './release'

/** The processor time of `npm test` in a checkout, with that of every process that it starts. */
function testSeconds(root) {
  const { stderr } = run('bash', '-c', 'LC_ALL=C TIMEFORMAT="%U %S"; time npm --prefix "$0" test >/dev/null 2>&1', root)
  const [user, system] = stderr.trim().split(' ').map(Number)
  return user + system
}

/** Today's tests run before and after the release's, which evens out a machine whose speed drifts. */
export function unitTests({ folder }) {
  const [before, old, after] = ['.', firstRelease(folder), '.'].map(testSeconds)
  const own = (before + after) / 2
  reportRatio(`\`npm test\`, ${formatSeconds(own)} of processor time`, own / old, 'that of version 1.0', 0.5)
}
