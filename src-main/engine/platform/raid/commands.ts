import { groupWidth } from '@shared/project/layouts'
import { HOUR } from '@shared/quantities/units'
import { sentences } from '@shared/wording/sentences'
import type { Build, CommandContext } from '../platform'
import { devices, forEach, NO_SCRUB, numbered, PLACEHOLDER_NOTE, plainName, renamed, scrubJob } from '../shell'
import { KIB } from '../sizes'
import { CONTROLLER, spanLevel, volumeLevel } from './levels'

const SEPARATE_NOTE = '# One volume for each span. A file map must say which volume holds each file.'
/** What the superblock can list. */
const MOST_MD_DEVICES = 1920

function md({ layout, separate }: Build, name: string, spans: number, scrubSeconds: number | null): string[] {
  const width = groupWidth(layout)
  const level = spanLevel(layout)
  const create = (array: string, level: number, count: number, members: string) =>
    sentences(
      `mdadm --create /dev/md/${array} --metadata=1.2 --level=${level} --raid-devices=${count}`,
      level !== 1 && `--chunk=${layout.chunkBytes / KIB}K`,
      level === 10 && `--layout=n${width}`,
      count === 1 && '--force',
      members
    ).join(' ')
  const eachSpan = create(`${name}-$n`, level, width, devices('SPAN$n-DISK', width))
  const format = `mkfs.xfs /dev/md/${name}`
  // md stripes mirrors by itself, but RAID 50 and 60 are arrays of arrays.
  const isOneArray = spans === 1 || (!separate && level <= 1)
  const lines = isOneArray
    ? [create(name, volumeLevel(layout, spans), spans * width, devices('DISK', spans * width)), format]
    : separate
      ? [SEPARATE_NOTE, forEach(1, spans, `${eachSpan} && ${format}-$n`)]
      : [forEach(1, spans, eachSpan), create(name, 0, spans, numbered(`/dev/md/${name}-`, spans)), format]
  const check = `mdadm --action=check /dev/md/${name}`
  return [
    ...sentences(
      (isOneArray ? spans * width : separate ? width : spans) > MOST_MD_DEVICES &&
        `# One array takes at most ${MOST_MD_DEVICES} devices, so divide these among several.`
    ),
    ...lines,
    '# Add the output of "mdadm --detail --scan" to mdadm.conf, so that the names last.',
    ...(level === 0
      ? ['# RAID 0 has no redundancy to scrub.']
      : scrubSeconds === null
        ? [NO_SCRUB]
        : scrubJob(name, scrubSeconds, isOneArray ? check : forEach(1, spans, `${check}-$n`)))
  ]
}

function hardware({ layout, separate }: Build, name: string, spans: number, scrubSeconds: number | null): string[] {
  const width = groupWidth(layout)
  const add = (volume: string, count: number, slots: string) =>
    sentences(
      `storcli /c0 add vd type=raid${volumeLevel(layout, count)} name=${volume} drives=ENCLOSURE:${slots}`,
      count > 1 && `pdperarray=${width}`,
      `strip=${layout.chunkBytes / KIB}`
    ).join(' ')
  const perVolume = separate || layout.parity === 0 ? 1 : Math.min(spans, CONTROLLER.spans)
  const [full, rest] = [Math.floor(spans / perVolume), spans % perVolume]
  const volumes = Math.ceil(spans / perVolume)
  return sentences(
    '# These are for a MegaRAID controller. SLOTS is a range, such as 0-11.',
    (spans * width > CONTROLLER.disks || volumes > CONTROLLER.volumes) &&
      `# A controller runs at most ${CONTROLLER.disks} disks, and many only ${CONTROLLER.volumes} volumes. For the rest, put another in place of /c0.`,
    volumes > 1 &&
      `# Each volume takes ${perVolume * width} drives${rest > 0 ? `, and the last ${rest * width}` : ''}.`,
    volumes > 1 && separate && SEPARATE_NOTE,
    volumes === 1 ? add(name, spans, 'SLOTS') : forEach(1, full, add(`${name}-$n`, perVolume, 'SLOTS$n')),
    rest > 0 && add(`${name}-${volumes}`, rest, `SLOTS${volumes}`),
    volumes > 1 &&
      !separate &&
      `#${layout.parity > 0 ? ` One volume takes at most ${CONTROLLER.spans} spans.` : ''} Join the volumes with LVM.`,
    '# Then make a file system, such as XFS.',
    scrubSeconds === null && NO_SCRUB,
    scrubSeconds === null
      ? 'storcli /c0 set cc=off'
      : `storcli /c0 set cc=conc delay=${Math.max(1, Math.round(scrubSeconds / HOUR))} starttime=YYYY/MM/DD HH`
  )
}

export function commands(build: Build, spans: number, { scrubSeconds }: CommandContext): string[] {
  const isMd = build.settings.controller === 'md'
  // md takes 32 characters and a controller 15, with the span's number.
  const name = plainName(build.settings.name, (isMd ? 32 : 15) - (spans > 1 ? `-${spans}`.length : 0))
  return [
    PLACEHOLDER_NOTE,
    ...renamed(build.settings.name, name),
    ...(isMd ? md : hardware)(build, name, spans, scrubSeconds)
  ]
}
