// `inspect` on a year of `sadf -d -- -d -p` for 100 disks: 52.6 million lines, in up to 5 GB of temporary space.
import { appendFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Random } from '@main/engine/workload/random'
import { formatBytes, formatNumber, formatSeconds } from '@shared/quantities/format'
import { DAY } from '@shared/quantities/units'
import { report, run, spindle } from './measure'

const [DEVICES, MINUTES] = [100, 1440]
const HEADER = '# hostname;interval;timestamp;DEV;tps;rkB/s;wkB/s;dkB/s;areq-sz;aqu-sz;await;%util\n'
/** The columns that the importer uses. mawk reads no times, tells no devices apart and finds no peak. */
const SUMS = '{ requests += $5; read += $6; written += $7 } END { printf "%.0f %.0f %.0f", requests, read, written }'

const dateOf = (day) => new Date(Date.UTC(2025, 0, 1) + 1000 * DAY * day).toISOString()
const letter = (number) => String.fromCharCode(97 + number)
const diskName = (disk) => `sd${disk < 26 ? '' : letter(Math.floor(disk / 26) - 1)}${letter(disk % 26)}`

/** Making every line anew would take longer than reading it, so the days differ only in their dates. */
function dayWriter(path, devices) {
  const random = new Random(1)
  const lines = Array.from({ length: MINUTES * devices }, (_, line) => {
    const minute = Math.floor(line / devices)
    const tps = (40 - 30 * Math.cos((2 * Math.PI * minute) / MINUTES)) * (0.5 + random.next())
    const [size, reads] = [16 + 240 * random.next(), random.next()]
    const figures = [tps, tps * size * reads, tps * size * (1 - reads), 0, size, tps / 150, 4 + tps / 20, tps / 2]
    const time = `${dateOf(minute / MINUTES + 1e-5).slice(0, 16)}:01 UTC`.replace('T', ' ')
    return `nas1;60;${time};${diskName(line % devices)};${figures.map((figure) => figure.toFixed(2)).join(';')}\n`
  })
  const text = Buffer.from(lines.join(''))
  return (day) => {
    const date = Buffer.from(dateOf(day).slice(0, 10))
    let start = 'nas1;60;'.length
    for (const { length } of lines) {
      text.set(date, start)
      start += length
    }
    appendFileSync(path, text)
  }
}

/** The processor time of the programs that `work` runs, in all their threads. Linux counts it in hundredths. */
function withChildSeconds(work) {
  const used = () => {
    const [user, system] = readFileSync('/proc/self/stat', 'utf8').split(') ').at(-1).split(' ').slice(13, 15)
    return (Number(user) + Number(system)) / 100
  }
  const before = used()
  return { ...work(), seconds: used() - before }
}

/** Lengthens a new file to a number of days, and inspects it. */
function inspector(path, devices) {
  writeFileSync(path, HEADER)
  const writeDay = dayWriter(path, devices)
  let written = 0
  return (days) => {
    while (written < days) writeDay(written++)
    return withChildSeconds(() => spindle('inspect', path))
  }
}

/** The sums of two years of minutes are the most that is kept. One device covers as many minutes as a hundred. */
export function memoryCeiling(folder) {
  const path = join(folder, 'sadf-long.csv')
  const inspectUpTo = inspector(path, 1)
  const [full, longer] = [inspectUpTo(2 * 365), inspectUpTo(8 * 365)]
  rmSync(path)
  report(
    'Peak memory for 8 years of one-minute rates',
    `${formatBytes(longer.bytes)}, and ${formatBytes(full.bytes)} for 2 years`,
    'at most 1.1 ×',
    longer.bytes <= 1.1 * full.bytes
  )
}

export function yearOfRates(folder, days = 365) {
  const work = `\`inspect\` on ${days} days of one-minute rates for ${DEVICES} devices`
  if (process.platform !== 'linux') return report(work, 'measured only on Linux', '–', null)
  const path = join(folder, 'sadf.csv')
  const inspectUpTo = inspector(path, DEVICES)
  const [tenth, whole] = [inspectUpTo(days / 10), inspectUpTo(days)]
  const mawk = withChildSeconds(() => run('mawk', '-F;', SUMS, path))
  rmSync(path)

  const { totalIops, readBytesPerSecond, writeBytesPerSecond } = whole.json
  const means = [totalIops, readBytesPerSecond / 1024, writeBytesPerSecond / 1024]
  const same = mawk.stdout.split(' ').every((total, i) => Math.abs(total / (days * MINUTES) / means[i] - 1) < 1e-6)
  report(
    work,
    `${formatNumber(whole.seconds / mawk.seconds)} × the processor time of mawk, at ${formatSeconds(whole.seconds)}, with ${same ? 'the same' : 'other'} sums`,
    'at most 2 ×',
    same && whole.seconds <= 2 * mawk.seconds
  )
  // The sum of each minute is kept, for up to two years, since the percentiles need it. Nothing of a line is.
  report(
    'Its peak memory',
    `${formatBytes(whole.bytes)}, and ${formatBytes(tenth.bytes)} for a tenth of the file`,
    'under a byte for each further line',
    whole.bytes - tenth.bytes < 0.9 * days * MINUTES * DEVICES
  )
}
