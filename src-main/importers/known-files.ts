import { InputError } from '@shared/basics/errors'
import { IOSTAT_COMMAND } from './formats/iostat'
import type { Sample } from './text/sample'

const FIND_COMMAND = String.raw`find /data -type f -printf '%s %A@ %p\n' > files.txt`
const QUERY_COMMAND =
  'promtool query range -o json --start=START --end=END SERVER node_disk_reads_completed_total > reads.json'
const SMART_COMMAND = 'smartctl -x /dev/sda > drive.txt'

/** Files that planners bring and that cannot be used: how each starts, what it is, and what to run in its place. */
const KNOWN: [start: RegExp, what: string, command: string][] = [
  [
    /^(\d+, \d+, [012], \d+(, (0x)?\d+){0,3}\n\s*){2}/,
    'a fio log of bandwidth, IOPS or latency, and does not say which',
    'fio job.fio --output-format=json, or --write_iolog=trace.log'
  ],
  [/^\S+: \((g|groupid)=\d+/m, 'the text that fio prints', 'fio job.fio --output-format=json > results.json'],
  [/^\d;fio-\d/, 'the terse output of fio', 'fio job.fio --output-format=json > results.json'],
  [
    /^\[global\]\s*$[^]*^(rw|ioengine|bs)=/m,
    'a fio job, and not its results',
    'fio job.fio --output-format=json > results.json'
  ],
  [
    /^ *capacity +operations +bandwidth/m,
    'zpool iostat, which counts after the cache and rounds its figures',
    IOSTAT_COMMAND
  ],
  [/^\s*pool: \S+\n\s*(state|id):/m, 'zpool status, which gives no sizes', '(zpool list -v; zfs list) > pools.txt'],
  [/^NAME +PROPERTY +VALUE/m, 'a list of ZFS properties', '(zpool list -v; zfs list) > pools.txt'],
  [
    /^\s*cluster:\n\s+id:|^ID +CLASS +WEIGHT +TYPE NAME|^POOL_NAME +USED +OBJECTS/m,
    'a Ceph status, and not its usage',
    'ceph df > ceph.txt'
  ],
  [/^procs -+memory-+/m, 'vmstat, which counts no requests', IOSTAT_COMMAND],
  [
    /^(\s*\d+ +\d+ [a-z][\w-]+( \d+){11,17}\n){2}/,
    'a single copy of /proc/diskstats, whose counters have no times',
    IOSTAT_COMMAND
  ],
  [
    /^\s*avg-cpu:|^ +tty +.*\bcpu\b|^ +disk\d+ .*load average/m,
    'iostat without a line for each device',
    IOSTAT_COMMAND
  ],
  [/^Total DISK READ|\bkB_rd\/s +kB_wr\/s/m, 'the I/O of processes, and not of disks', IOSTAT_COMMAND],
  [/^top - \d\d:/, 'the output of top', IOSTAT_COMMAND],
  [/^AAA,progname,/, 'an nmon recording', IOSTAT_COMMAND],
  [/^"Dstat [\d.]+ CSV|^-+total-cpu-usage|-dsk\/total-/m, 'the output of dstat', IOSTAT_COMMAND],
  [/^# (HELP|TYPE) \w+ |"resultType"\s*:\s*"vector"/m, 'Prometheus at one instant, and not over time', QUERY_COMMAND],
  [/^\s*\{[^]*"panels"\s*:\s*\[/, 'a Grafana dashboard, without its data', 'Inspect, Data, Download CSV on the panel'],
  [/^Personalities :|^\s*Raid Level :/m, 'the state of an md array', 'df -P -k > df.txt'],
  [/^\s*\{\s*"blockdevices"/, 'lsblk in JSON', 'lsblk > disks.txt'],
  [/^\s*(PV +VG|VG +#PV|LV +VG) /m, 'a list of LVM volumes, without the data in them', 'df -P -k > df.txt'],
  [
    /^(Enclosure Device ID:|EID:Slt +DID)/m,
    'the drive list of a RAID controller',
    'smartctl -x -d megaraid,N /dev/sda > drive.txt'
  ],
  [
    /^ATA device, with non-removable media|^Smart Log for NVME device/m,
    'the report of hdparm or nvme-cli',
    SMART_COMMAND
  ],
  [
    /^(\d{4}\/\d\d\/\d\d [\d:]+|\[\w{3} \w{3} [^\]]+\]) \[(\w*:)?(error|warn|notice|crit)\]/,
    'the error log of a web server',
    'cp /var/log/nginx/access.log* .'
  ],
  [/^((\.?\/|[A-Z]:\\)[^\t\n,; ]*[^\d\s]\n\s*){3}/, 'a list of names without sizes', FIND_COMMAND]
]

/** Names a file that is known and of no use, with the command that makes a useful one. */
export function uselessFile({ text }: Sample): InputError | null {
  const start = text.slice(0, 4096).replace(/^\s*\n/gm, '')
  const known = KNOWN.find(([pattern]) => pattern.test(start))
  return known
    ? new InputError(`This is ${known[1]}. Spindle cannot plan from it. For a file that it can use: ${known[2]}`)
    : null
}
