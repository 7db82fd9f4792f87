import { writeFileSync } from 'node:fs'
import { join } from 'node:path'

const vdev = (index: number) => [
  `  raidz2-${index}  65.5T  49.1T  16.4T  -  -  12%  75.0%  -  ONLINE`,
  ...[...'abcdef'].map((disk) => `    sd${'ab'[index]}${disk}  10.9T  -  -  -  -  -  -  -  ONLINE`)
]
const ZPOOL_HEAD = 'NAME  SIZE  ALLOC  FREE  CKPOINT  EXPANDSZ  FRAG  CAP  DEDUP  HEALTH  ALTROOT'
const TANK = 'tank  131T  98.2T  32.7T  -  -  12%  75%  1.00x  ONLINE  -'

/** A pool of two RAIDZ2 vdevs of six 12 TB disks, three quarters full, whose disks have run for six years. */
const FILES = {
  'zpool.txt': [ZPOOL_HEAD, 'boot  220G  10G  210G  -  -  1%  4%  1.00x  ONLINE  -', TANK],
  'zpool-v.txt': [ZPOOL_HEAD, TANK, ...vdev(0), ...vdev(1)],
  'zfs.txt': ['NAME  USED  AVAIL  REFER  MOUNTPOINT', 'tank  65.4T  21.7T  192K  /tank'],
  'smart.json': [
    JSON.stringify({
      json_format_version: [1, 0],
      smartctl: { version: [7, 4] },
      model_name: 'EXAMPLE 12000',
      serial_number: 'A1',
      user_capacity: { bytes: 12_000_138_625_024 },
      rotation_rate: 7200,
      power_on_time: { hours: 6 * 8766 }
    })
  ],
  'used.csv': [
    'date,used (TB)',
    ...Array.from(
      { length: 12 },
      (_, month) => `2026-${String(month + 1).padStart(2, '0')}-01,${61 + month + (month % 2) / 5}`
    )
  ]
}

export function ownedFile(folder: string, name: keyof typeof FILES): string {
  const path = join(folder, name)
  writeFileSync(path, `${FILES[name].join('\n')}\n`)
  return path
}
