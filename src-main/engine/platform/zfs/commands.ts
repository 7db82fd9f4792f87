import { sentences } from '@shared/wording/sentences'
import type { Build, CommandContext } from '../platform'
import { devices, forEach, NO_SCRUB, PLACEHOLDER_NOTE, plainName, renamed, scrubJob } from '../shell'
import { binarySize } from '../sizes'
import { vdevKeyword, type Vdev } from './vdev'

/** `zpool create` refuses these, or could take them for a kind of vdev. */
const RESERVED = /^(mirror|raidz|draid|spare|c\d|(log|cache|special|dedup)$)/

export function commands({ settings, separate }: Build, vdev: Vdev, vdevs: number, context: CommandContext): string[] {
  const plain = plainName(settings.name, 64)
  const name = RESERVED.test(plain) ? `pool-${plain}` : plain
  const record = binarySize(settings.recordBytes).replace(/ (?:B|(.)iB)/, '$1')
  const ashift = `-o ashift=${settings.ashift}`
  const create = `zpool create ${ashift} -O recordsize=${record} -O compression=lz4 -O atime=off`
  const disks = (number: string) => `${vdevKeyword(vdev)} ${devices(`VDEV${number}-DISK`, vdev.width)}`.trim()
  const severalPools = separate && vdevs > 1
  const scrub = severalPools ? forEach(1, vdevs, `zpool scrub ${name}-$n`) : `zpool scrub ${name}`
  return [
    PLACEHOLDER_NOTE,
    ...renamed(settings.name, name),
    ...(severalPools
      ? [
          '# One pool for each vdev. A file map must say which pool holds each file.',
          forEach(1, vdevs, `${create} ${name}-$n ${disks('$n')}`)
        ]
      : sentences(
          `${create} ${name} ${disks('1')}`,
          vdevs > 1 && forEach(2, vdevs, `zpool add ${ashift} ${name} ${disks('$n')}`)
        )),
    ...sentences(
      vdev.spares > 0 && '# The ZFS event daemon (zed) must run, to start a rebuild into a distributed spare.'
    ),
    ...(context.scrubSeconds === null ? [NO_SCRUB] : scrubJob(name, context.scrubSeconds, scrub))
  ]
}
