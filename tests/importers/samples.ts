import { expect } from 'vitest'
import type { ImportOptions } from '@shared/project/trace'
import { PLANNER_SAMPLES } from './planner-samples'
import { lines } from './support'

const s3 = (second: number, operation: string, rest: string) =>
  `owner media [01/Mar/2024:10:00:0${second} +0000] 192.0.2.1 - ID${second} REST.${operation}.OBJECT a/b "${operation} /a/b HTTP/1.1" ${rest} 9 8 "-" ""agent" x" -`

/** A small file of each format, and what it holds, worked out by hand. */
export const SAMPLES: Record<string, { text: string; options?: ImportOptions; holds: object }> = {
  ...PLANNER_SAMPLES,
  msr: {
    text: lines(
      '128000000000000001,web,0,Read,0,4096,10',
      '128000000000000004,web,1,Write,8192,512,10',
      '128000000000000005,db,1,Write,0,512,10'
    ),
    holds: { reads: 1, writes: 2, bytes: 5120, devices: 3, durationSeconds: expect.closeTo(4e-7, 15) }
  },
  spc: {
    text: lines('0,100,1024,R,0.500', '3,200,512,w,2.250,extra'),
    holds: { reads: 1, writes: 1, bytes: 1536, devices: 2, durationSeconds: 1.75 }
  },
  alibaba: {
    text: lines('7,R,0,4096,1600000000000000', '7,W,67108864,8192,1600000000500000'),
    holds: { reads: 1, writes: 1, bytes: 12288, objects: 2, durationSeconds: 0.5 }
  },
  tencent: {
    text: lines('1540000000,80,8,0,12', '1540000003,88,16,1,12', '1540000004,88,1,1,13'),
    holds: { reads: 1, writes: 2, bytes: 12800, durationSeconds: 4 }
  },
  disksim: {
    text: lines('1.5 0 80 8 1', '1001.5 0 88 16 1a', '2001.5 1 88 1 1b'),
    options: { timeUnit: 'ms' },
    holds: { reads: 2, writes: 1, bytes: 12800, durationSeconds: 2 }
  },
  blkparse: {
    text: lines(
      '  8,0    1        1     0.000000000   700  Q   R 64 + 8 [cat]',
      '  8,0    1        2     1.500000000   700  D  RA 64 + 8 [cat]',
      '  8,16   0        1     1.000000000   701  D  WS 128 + 16 [my db]',
      '  8,16   0        2     2.000000000   701  D  FN [kworker]',
      '  8,16   0        3     3.000000000   701  D  DS 0 + 2048 [fstrim]',
      'CPU0 (8,0):',
      ' Reads Queued:           1,        4KiB\t Writes Queued:           0,        0KiB'
    ),
    holds: { reads: 1, writes: 1, bytes: 12288, devices: 2, durationSeconds: 0.5 }
  },
  fio: {
    text: lines(
      'fio version 3 iolog',
      '1 /dev/x add',
      '10 /dev/x read 0 4096',
      '250010 /dev/x write 4096 512',
      '250020 /dev/x trim 0 512'
    ),
    holds: { reads: 1, writes: 1, bytes: 4608, durationSeconds: 0.25 }
  },
  'fio-json': {
    text:
      'note: both iodepth >= 1 and synchronous I/O engine are selected\n{"fio version":"fio-3.36","global options":{"bs":"4k","direct":"1"},\n' +
      '"jobs":[{"jobname":"a","groupid":0,"job options":{"rw":"randread","iodepth":"4","numjobs":"2"},\n' +
      '"read":{"iops":160,"bw":640,"lat_ns":{"mean":5e7},"clat_ns":{"percentile":{"99.000000":2e8}}},"write":{"iops":0}}]}',
    holds: {
      points: [
        {
          depth: 8,
          requestBytes: 4096,
          writeShare: 0,
          sequential: false,
          iops: 160,
          meanSeconds: expect.closeTo(0.05),
          p99Seconds: expect.closeTo(0.2)
        }
      ]
    }
  },
  weblog: {
    text: lines(
      'a - - [27/Oct/2024:02:59:50 +0200] "GET /x HTTP/1.1" 200 100',
      'site:443 b - joe [27/Oct/2024:02:00:10 +0100] "GET /y?z HTTP/2.0" 206 50 "-" "An \\"agent\\" 200 1"',
      'a - - [27/Oct/2024:02:00:11 +0100] "GET /x HTTP/1.1" 304 -',
      'a - - [27/Oct/2024:02:00:12 +0100] "POST /x HTTP/1.1" 200 9',
      'a - - [27/Oct/2024:02:00:15 +0100] "GET /x" 200 100',
      'a - - [27/Oct'
    ),
    holds: { reads: 3, writes: 0, bytes: 250, objects: 2, devices: 0, touchedBytes: 150, durationSeconds: 25 }
  },
  's3-log': {
    text: lines(
      s3(0, 'PUT', '200 - - 9000'),
      s3(2, 'GET', '206 - 100 9000'),
      s3(3, 'GET', '404 NoSuchKey 243 -'),
      s3(4, 'HEAD', '200 - - 9000')
    ),
    holds: { reads: 1, writes: 1, bytes: 9100, objects: 1, touchedBytes: 9000, durationSeconds: 2 }
  },
  'ibm-cos': {
    text: lines(
      '1000 REST.PUT.OBJECT ab 5000',
      '1500 REST.HEAD.OBJECT ab 5000',
      '4000 REST.GET.OBJECT ab 5000 100 199'
    ),
    holds: { reads: 1, writes: 1, bytes: 5100, touchedBytes: 5000, durationSeconds: 3 }
  },
  csv: {
    text: lines('time,disk,bytes', '1.250,10,100', '2.500,9,200'),
    holds: { reads: 2, bytes: 300, devices: 2, addressing: 'devices', durationSeconds: 1.25 }
  },
  du: {
    text: lines('8\t./a/b', '20\t./a', '4\t./ab', '28\t.'),
    options: { blockBytes: 1024 },
    holds: { storedBytes: 28672, files: null }
  },
  find: {
    text: lines('4096 /d', '100 /d/a file.txt', '4096 /d/e', '90000 /d/e/b'),
    holds: { storedBytes: 90100, files: 2 }
  },
  ncdu: {
    text:
      '[1,2,{"progname":"ncdu"},\n[{"name":"/","asize":4096,"dev":1},{"name":"a}\\"","asize":10,"ino":5,"hlnkc":true},\n' +
      '{"name":"b","asize":10,"ino":5,"hlnkc":true},{"name":"link","asize":7,"notreg":true},{"name":"empty"},\n' +
      '[{"name":"mnt","asize":4096,"dev":2},{"name":"c","asize":100,"ino":5,"hlnkc":true}]]]',
    holds: { storedBytes: 110, files: 3 }
  },
  's3-inventory': {
    text: lines(
      '"media","a","v1","false","false","100","2024-03-01T10:00:00.000Z"',
      '"media","a","v2","true","true","","2024-03-02T10:00:00.000Z"',
      '"media","b","","true","false","2000","2024-03-01T10:00:00.000Z"'
    ),
    holds: { storedBytes: 2100, files: 2 }
  },
  inventory: {
    text: lines('name,size,accesses', 'a,100,5', 'b,2000,0', 'Total,2100,5'),
    holds: { storedBytes: 2100, files: 2 }
  },
  smartctl: {
    text: lines(
      'smartctl 7.4 2023-08-01 r5530',
      '=== START OF INFORMATION SECTION ===',
      'Device Model:     ST16000NM001G-2KK103',
      'User Capacity:    16\u202f000\u202f900\u202f661\u202f248 bytes [16,0 TB]',
      'Rotation Rate:    7200 rpm',
      '  4 Start_Stop_Count        0x0032   100   100   020    Old_age   Always       -       41',
      '  9 Power_On_Hours          0x0032   090   090   000    Old_age   Always       -       9100h+12m+01.000s',
      '194 Temperature_Celsius     0x0022   033   045   000    Old_age   Always       -       33 (0 19 0 0 0)'
    ),
    holds: {
      capacityBytes: 16000900661248,
      rpm: 7200,
      powerOnHours: 9100,
      temperatureCelsius: 33,
      startStopCycles: 41,
      loadUnloadCycles: null
    }
  },
  'smartctl-json': {
    text: '{"json_format_version":[1,0],"device":{"protocol":"NVMe"},"model_name":"Quick 2","nvme_total_capacity":2000398934016,"temperature":{"current":41}}',
    holds: { capacityBytes: 2000398934016, rpm: 0, powerOnHours: null, temperatureCelsius: 41 }
  },
  'backblaze-daily': {
    text: lines(
      'date,serial_number,model,capacity_bytes,failure,vault_id',
      '2024-01-01,A,M1,-1,0,1',
      '2024-01-01,B,M1,4000000000000,1,1',
      '2024-01-01,C,M2,8000000000000,0,'
    ),
    holds: { driveDays: 3, failures: 1 }
  },
  'backblaze-summary': {
    text: lines(
      'MFG,Model,Drive Size,Drive Days,Drive Failures',
      'X,M1,4TB,"365,000",10',
      'X,M2,8TB,"36,500",-',
      'Totals,,,"401,500",10'
    ),
    holds: { driveDays: 401500, failures: 10 }
  },
  catalog: {
    text: lines('Model,Capacity (TB),Idle (W)', 'Big,16,5.25'),
    holds: { drives: [expect.objectContaining({ id: 'big', capacityBytes: 16e12, idleWatts: 5.25 })] }
  },
  'catalog-json': {
    text: '[{"model":"Big","capacityBytes":16e12,"rpm":5400}]',
    holds: { drives: [expect.objectContaining({ capacityBytes: 16e12, latencySeconds: 0.00556 })] }
  }
}
