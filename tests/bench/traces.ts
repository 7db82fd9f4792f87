import { closeSync, openSync, writeFileSync, writeSync } from 'node:fs'
import { Random } from '@main/engine/workload/random'
import { DAY } from '@shared/quantities/units'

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

/** 60 small requests a second keep each of 100 plain disks 75% busy. */
export const busyTrace = (path, requests, writeShare = 0) =>
  writeTrace(path, `time,disk,bytes${writeShare ? ',op' : ''}`, requests, 6000, (random) => {
    const operation = writeShare ? (random.next() < writeShare ? ',write' : ',read') : ''
    return `${random.below(100)},${4096 * (1 + random.below(8))}${operation}`
  })

export const objectTrace = (path, requests, objects, { perSecond = 4, unitBytes = 2 ** 20 } = {}) =>
  writeTrace(path, 'time,object,bytes', requests, perSecond, (random) => {
    const object = Math.floor(objects * random.next() ** 6)
    return `f${object},${unitBytes * (1 + (object % 15))}`
  })

/** Thirty days in the Common Log Format, four times as busy by day as by night, for files of 2 kB to 1 MB. */
export function webLog(path, requests) {
  const random = new Random(1)
  const lines = []
  for (let time = 0; time < 30 * DAY; time += (random.exponential() * 30 * DAY) / requests / 1.6) {
    if (1.6 * random.next() > 1 + 0.6 * Math.sin((2 * Math.PI * time) / DAY)) continue
    const object = Math.floor(20_000 * random.next() ** 6)
    const date = new Date(Date.UTC(2025, 6, 1) + 1000 * time).toISOString()
    const bytes = Math.round(2000 * Math.exp(((object * 7919) % 1000) / 160))
    lines.push(
      `h - - [${date.slice(8, 10)}/Jul/2025:${date.slice(11, 19)} +0000] "GET /${object} HTTP/1.1" 200 ${bytes}\n`
    )
  }
  writeFileSync(path, lines.join(''))
  return path
}
