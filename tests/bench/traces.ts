import { closeSync, openSync, writeSync } from 'node:fs'
import { Random } from '@main/engine/workload/random'

/** Writes a plain trace with Poisson arrivals. `columns` gives what follows the time on each line. */
export function writeTrace(path, header, requests, perSecond, columns) {
  const random = new Random(1)
  const file = openSync(path, 'w')
  let [time, text] = [0, `${header}\n`]
  for (let i = 1; i <= requests; i++) {
    time += random.exponential() / perSecond
    text += `${time.toFixed(6)},${columns(random)}\n`
    if (i % 20_000 !== 0 && i < requests) continue
    writeSync(file, text)
    text = ''
  }
  closeSync(file)
  return path
}

/** One request in 25 s for the mean disk, unevenly, so that some disks never stop and others often do. */
export const diskTrace = (path, requests, disks) =>
  writeTrace(
    path,
    'time,disk,bytes',
    requests,
    disks / 25,
    (random) => `${Math.floor(disks * random.next() ** 2)},${4096 * (1 + random.below(2048))}`
  )

export const objectTrace = (path, requests, objects) =>
  writeTrace(path, 'time,object,bytes', requests, 4, (random) => {
    const object = Math.floor(objects * random.next() ** 6)
    return `f${object},${2 ** 20 * (1 + (object % 15))}`
  })
