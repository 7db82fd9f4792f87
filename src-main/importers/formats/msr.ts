import { blockFormat } from '../requests/block-format'

/** Microsoft Research Cambridge (Narayanan, Donnelly and Rowstron, FAST 2008). Times are Windows ticks of 100 ns. */
export const msr = blockFormat({
  id: 'msr',
  name: 'MSR Cambridge trace',
  shape: /^(\d{17,18}|\d[.,]\d+e\+?17) \S+ \d+ (read|write) \d+ \d+( \d+)?$/i,
  header: /^time\w* host\w* disk\w* \w+ offset size( \w+)?$/,
  time: 0,
  ticksPerSecond: 1e7,
  host: 1,
  device: 2,
  operation: 3,
  offset: [4, 1],
  size: [5, 1],
  response: 6,
  width: 7
})
