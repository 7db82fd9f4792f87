import { groupWidth } from '@shared/project/layouts'
import { MONTH } from '@shared/quantities/units'
import { sentences } from '@shared/wording/sentences'
import type { Build, CommandContext } from '../platform'
import { forEach, hostsOf, NO_SCRUB, PLACEHOLDER_NOTE, plainName, renamed } from '../shell'

/** MinIO expands these itself. */
const range = (count: number) => (count === 1 ? '1' : `{1...${count}}`)

export function commands(build: Build, hosts: number, disksPerHost: number, context: CommandContext): string[] {
  const { layout, settings } = build
  // A bucket's name has 3 to 63 small letters, digits and hyphens.
  const plain = plainName(settings.name, 63).toLowerCase().replaceAll('_', '-')
  const bucket = plain.length < 3 ? `${plain}-data` : plain
  const device = '/dev/disk/by-id/DISK$n'
  const months = context.scrubSeconds === null ? null : Math.max(1, Math.round(context.scrubSeconds / MONTH))
  return sentences(
    PLACEHOLDER_NOTE,
    `# On ${hosts > 1 ? 'each of the' : 'the'} ${hostsOf(hosts, disksPerHost)}. Add the mounts to /etc/fstab too.`,
    context.failureDomain === 'rack' &&
      '# A set takes hosts in the order of their numbers, so number them across the racks in turn.',
    forEach(1, disksPerHost, `mkfs.xfs ${device} && mkdir -p /mnt/disk$n && mount -o noatime ${device} /mnt/disk$n`),
    `export MINIO_ERASURE_SET_DRIVE_COUNT=${groupWidth(layout)}`,
    `export MINIO_STORAGE_CLASS_STANDARD=EC:${layout.parity}`,
    '# Set MINIO_ROOT_USER and MINIO_ROOT_PASSWORD as well, the same on every host.',
    `minio server '${hosts > 1 ? `http://HOST${range(hosts)}:9000` : ''}/mnt/disk${range(disksPerHost)}'`,
    '# Then once, from a client that knows the cluster as ALIAS:',
    ...renamed(settings.name, bucket),
    `mc mb ALIAS/${bucket}`,
    settings.compressionRatio > 1 && 'mc admin config set ALIAS compression enable=on',
    months === null
      ? NO_SCRUB
      : `# Scrub every ${months === 1 ? 'month' : `${months} months`}. MinIO counts this in whole months.`,
    `mc admin config set ALIAS heal bitrotscan=${months === null ? 'off' : `${months}m`}`
  )
}
