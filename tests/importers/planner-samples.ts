import { lines, minute, near, stepped } from './support'

const [GIB, TIB] = [2 ** 30, 2 ** 40]
const month = (step: number) => `2024-${String(step + 1).padStart(2, '0')}-01`
const promSeries = (name: string, device: string, step: number, values: number[]) => ({
  metric: { __name__: name, instance: 'nas:9100', device },
  values: values.map((value, i) => [1_710_000_000 + step * i, String(value)])
})
const promReply = (...result: object[]) => JSON.stringify({ status: 'success', data: { resultType: 'matrix', result } })

/** A small file of each format of rates, capacity, pools, and of the newer logs and listings, worked out by hand. */
export const PLANNER_SAMPLES = {
  iostat: {
    text: lines(
      'Linux 6.1.0 (nas) \t03/18/24 \t_x86_64_\t(4 CPU)',
      ...[9000, 10, 30].flatMap((reads, i) => [
        `03/18/24 10:0${i}:00`,
        'Device   r/s    rkB/s   w/s    wkB/s  %util',
        `sda   ${reads}.00  ${4 * reads}.00  5.00  80.00  1.00`,
        `sda1  ${reads}.00  ${4 * reads}.00  5.00  80.00  1.00`,
        `dm-0  ${reads}.00  ${4 * reads}.00  5.00  80.00  1.00`,
        ''
      ])
    ),
    holds: {
      readIops: 20,
      writeIops: 5,
      peakIops: 35,
      readBytesPerSecond: 81_920,
      bytesPerSecond: 163_840,
      durationSeconds: 60
    }
  },
  'iostat-json': {
    text: JSON.stringify({
      sysstat: {
        hosts: [
          {
            nodename: 'nas',
            statistics: [900, 10, 30].map((reads, i) => ({
              timestamp: `03/18/24 10:0${i}:00`,
              disk: [{ disk_device: 'sda', 'r/s': reads, 'w/s': 1, 'rkB/s': 8, 'wkB/s': 2 }]
            }))
          }
        ]
      }
    }),
    holds: { readIops: 20, totalIops: 21, bytesPerSecond: 10_240 }
  },
  sar: {
    text: lines(
      'Linux 3.10.0 (nas) \t03/18/2024 \t_x86_64_\t(4 CPU)',
      '11:40:01 PM       DEV       tps  rd_sec/s  wr_sec/s     %util',
      '11:50:01 PM    dev8-0     10.00    100.00    300.00      1.00',
      '11:50:01 PM  dev253-0     10.00    100.00    300.00      1.00',
      '12:00:01 AM    dev8-0     30.00    100.00    100.00      1.00',
      '12:00:01 AM  dev253-0     30.00    100.00    100.00      1.00',
      'Average:       dev8-0     20.00    100.00    200.00      1.00'
    ),
    holds: {
      totalIops: 20,
      readIops: null,
      readBytesPerSecond: 51_200,
      writeBytesPerSecond: 102_400,
      durationSeconds: 600
    }
  },
  sadf: {
    text: ['CPU;%user', 'DEV;tps;rkB/s;wkB/s', 'IFACE;rxpck/s;txpck/s;rxkB/s']
      .map((columns, table) =>
        stepped(
          `# hostname;interval;timestamp;${columns}`,
          3,
          (i) => `nas;600;${minute(10 * i)} UTC;${['-1;5,00', 'sda;30,50;8,00;2,00', 'eth0;900;900;900'][table]}`
        )
      )
      .join(''),
    holds: { totalIops: 30.5, bytesPerSecond: 10_240, durationSeconds: 1200 }
  },
  prometheus: {
    text: promReply(
      promSeries('node_disk_reads_completed_total', 'dm-0', 60, [0, 6000, 12_000, 18_000]),
      promSeries('node_disk_reads_completed_total', 'sda', 60, [1000, 1600, 2200, 4000]),
      promSeries('node_disk_read_bytes_total', 'sda', 60, [0, 6e6, 12e6, 18e6])
    ),
    holds: { readIops: near(50 / 3), peakIops: 30, readBytesPerSecond: 1e5, writeIops: null }
  },
  'prometheus-capacity': {
    text: promReply(
      promSeries('node_filesystem_size_bytes', '/dev/md0', 30 * 86_400, [9e12, 9e12, 9e12]),
      promSeries('node_filesystem_avail_bytes', '/dev/md0', 30 * 86_400, [5e12, 4e12, 3e12])
    ),
    holds: { storedBytes: 6e12, bytesPerYear: 12.175e12 }
  },
  cloudwatch: {
    text: JSON.stringify({
      Label: 'VolumeWriteOps',
      Datapoints: [10, 0, 5].map((at) => ({ Timestamp: minute(at), Sum: 300 * (at + 1), Unit: 'Count' }))
    }),
    holds: { writeIops: 6, peakIops: 11, bytesPerSecond: null }
  },
  'cloudwatch-capacity': {
    text: JSON.stringify({
      MetricDataResults: [{ Label: 'BucketSizeBytes', Timestamps: [2, 1, 0].map(month), Values: [3e12, 2e12, 1e12] }]
    }),
    holds: { storedBytes: 3e12 }
  },
  rates: {
    text: stepped('Time,Volume,Read IOPS,Write IOPS,Throughput (MiB/s),Latency (ms)', 4, (step) =>
      ['a', 'b'].map((volume) => `${minute(5 * step)},${volume},${100 + 20 * step},50,8,3.5`)
    ),
    holds: { readIops: 260, writeIops: 100, peakIops: 420, bytesPerSecond: 16 * 2 ** 20, durationSeconds: 900 }
  },
  capacity: {
    text: stepped('Date,Share,Used (TB),Size (TB)', 4, (step) => [
      `${month(step)},home,${10 + step},50`,
      `${month(step)},film,30,50`
    ]),
    holds: { storedBytes: 43e12, model: 'linear' }
  },
  zfs: {
    text: lines(
      'NAME         SIZE  ALLOC   FREE  CKPOINT  EXPANDSZ   FRAG    CAP  DEDUP    HEALTH  ALTROOT',
      'tank          30T    12T    18T        -         -     1%    40%  1.00x    ONLINE  -',
      '  raidz1-0    30T    12T    18T        -         -     1%    40%      -    ONLINE',
      ...['sda', 'sdb', 'sdc'].map(
        (disk) => `    ${disk}       10T      -      -        -         -      -      -      -    ONLINE`
      ),
      'cache           -      -      -        -         -      -      -      -  -',
      '  sdd          1T   512G   512G        -         -     0%    50%      -    ONLINE',
      'NAME           USED  AVAIL  REFER  MOUNTPOINT',
      'tank             8T    11T   128K  /tank',
      'tank/my films    8T    11T     8T  /tank/my films'
    ),
    holds: {
      rawBytes: 30 * TIB,
      rawUsedBytes: 12 * TIB,
      storedBytes: 8 * TIB,
      usableBytes: 19 * TIB,
      disks: 3,
      pools: [{ name: 'tank', groups: [{ kind: 'raidz1', disks: 3 }] }]
    }
  },
  ceph: {
    text: lines(
      '--- RAW STORAGE ---',
      'CLASS    SIZE   AVAIL    USED  RAW USED  %RAW USED',
      'hdd    90 TiB  60 TiB  30 TiB    30 TiB      33.33',
      'TOTAL  90 TiB  60 TiB  30 TiB    30 TiB      33.33',
      '--- POOLS ---',
      'POOL  ID  PGS   STORED  OBJECTS     USED  %USED  MAX AVAIL',
      'rbd    1   64  9.5 TiB    2.49M   29 TiB  30.00     18 TiB',
      '.mgr   2    1  512 GiB        2  1.5 TiB      0     18 TiB'
    ),
    holds: { rawBytes: 90 * TIB, rawUsedBytes: 30 * TIB, storedBytes: 10 * TIB, platform: 'ceph' }
  },
  'ceph-json': {
    text: '{"stats":{"total_bytes":9000,"total_avail_bytes":6000,"total_used_raw_bytes":3000,"num_osds":6},"pools":[{"name":"a","stats":{"stored":1000,"bytes_used":3000}}]}',
    holds: { rawBytes: 9000, rawUsedBytes: 3000, storedBytes: 1000, disks: 6 }
  },
  df: {
    text: lines(
      'Filesystem     Type   1K-blocks    Used Available Use% Mounted on',
      'tmpfs          tmpfs    1048576    1024   1047552   1% /run',
      '/dev/mapper/a-very-long-name',
      '               xfs      4194304 1048576   3145728  25% /srv/my data',
      '/dev/sdb1      xfs      4194304 2097152   2097152  50% /b',
      '/dev/sdb1      xfs      4194304 2097152   2097152  50% /again'
    ),
    holds: { storedBytes: 3 * GIB, usableBytes: 8 * GIB, rawBytes: null }
  },
  lsblk: {
    text: lines(
      'NAME   MAJ:MIN RM SIZE RO TYPE MOUNTPOINT',
      'loop0    7:0    0  64M  1 loop /snap',
      'sda      8:0    0   2T  0 disk',
      '└─sda1   8:1    0   2T  0 part /'
    ),
    holds: { rawBytes: 2 * TIB, disks: 1, storedBytes: null }
  },
  pools: {
    text: lines('Name,Size (TB),Used (TB)', 'gold,100,40', 'iron,500,210.5', 'Total,600,250.5'),
    holds: { storedBytes: 250.5e12, usableBytes: 600e12 }
  },
  ls: {
    text: lines(
      './a:',
      'total 12',
      'drwxr-xr-x 2 ops ops 4096 2024-03-01 10:00 b',
      '-rw-r--r-- 1 ops ops  300 2020-03-01 10:00 old file',
      '-rw-r--r-- 1 ops ops  100 2024-03-01 10:00 new'
    ),
    holds: { storedBytes: 400, files: 2, ages: { basis: 'changed' } }
  },
  'proxy-log': {
    text: lines(
      ...['200 700', '503 90'].map(
        (reply, i) =>
          `Mar  1 10:00:00 lb haproxy[7]: 192.0.2.1:80 [01/Mar/2024:10:00:0${i}.250] in out/a 0/0/1/2/3 ${reply} - - ---- 1/1/0/0/0 0/0 "GET /x HTTP/1.1"`
      )
    ),
    holds: { reads: 1, bytes: 700 }
  },
  w3c: {
    text: lines(
      '#Fields: date time cs-method cs-uri-stem sc-status sc-bytes cs-bytes',
      '2024-03-01 10:00:00 GET /a 200 700 90',
      '2024-03-01 10:00:01 GET /b 404 50 90',
      '#Fields: date time cs-bytes sc-bytes sc-status cs-uri-stem cs-method',
      '2024-03-01 10:00:09 5000 80 201 /c PUT'
    ),
    holds: { reads: 1, writes: 1, bytes: 5700, durationSeconds: 9 }
  },
  'web-table': {
    text: lines(
      '{"ts":1709287200.5,"request":{"method":"GET","host":"a.example","uri":"/x"},"size":700,"status":200}',
      '{"ts":1709287201,"msg":"certificate renewed"}',
      '{"ts":1709287202,"request":{"method":"GET","host":"a.example","uri":"/y"},"size":10,"status":404}',
      '{"ts":1709287203,"request":{"method":"GET","host":"b.example","uri":"/x"},"size":300,"status":206}'
    ),
    holds: { reads: 2, bytes: 1000, objects: 2, durationSeconds: 2.5 }
  }
}
