import { expect, it } from 'vitest'
import { referenceJson, spindleJson } from '../support/cli'
import { drive, projectOf, simulated } from '../support/engine'
import { expectWithin } from '../support/expect'

const { cases } = referenceJson('measured.json')

const IDS = {
  X22: 'seagate-exos-x22-22tb',
  X24: 'seagate-exos-x24-24tb',
  'Exos M': 'seagate-exos-m-30tb',
  'Exos M 30 TB': 'seagate-exos-m-30tb',
  'IronWolf Pro 30 TB': 'seagate-ironwolf-pro-30tb',
  'Exos X24 24 TB': 'seagate-exos-x24-24tb',
  'WD Gold 24 TB': 'wd-gold-24tb',
  'WD Red Pro 22 TB': 'wd-red-pro-22tb',
  'Ultrastar HC590 26 TB': 'wd-ultrastar-hc590-26tb'
}
const X16 = 'seagate-exos-x16-16tb'

const loop = (id, depth, ...flags) =>
  spindleJson('iops', '--drive', id, '--depth', `${depth}`, '--request-size', '4KiB', ...flags)
const CHECKS = {
  'hc690-read-depth'({ iopsByDepth }) {
    for (const [depth, iops] of Object.entries(iopsByDepth))
      expectWithin(loop('wd-ultrastar-hc690-32tb', depth).iops, iops, 0.1)
  },
  'exos-read-depth-16'(measured) {
    for (const [name, iops] of Object.entries(measured.iops)) expectWithin(loop(IDS[name], 16).iops, iops, 0.1)
  },
  'six-drives-read-depth-32'(measured) {
    for (const [name, iops] of Object.entries(measured.iops)) expectWithin(loop(IDS[name], 32).iops, iops, 0.15)
  },
  'raid5-a-read'({ rows }) {
    for (const { depth, iops, p99Ms } of rows) {
      const predicted = loop(X16, depth, '--layout', '7+1', '--access-time', `${1000 / rows[0].iops}ms`)
      expectWithin(predicted.iops, iops, 0.1)
      expectWithin(1000 * predicted.p99ResponseSeconds, p99Ms, 0.25)
    }
  },
  'ceph-mg06-read'({ meanMs, p99Ms }) {
    const predicted = loop(X16, 1, '--platform', 'ceph', '--layout', '1+2', '--hosts', '3', '--disks-per-host', '2')
    expect(predicted.disks).toBe(6)
    expectWithin(1000 * predicted.meanResponseSeconds, meanMs, 0.1)
    expectWithin(1000 * predicted.p99ResponseSeconds, p99Ms, 0.15)
  },
  'xl60-60-idle'({ watts }) {
    const scenario = { driveId: 'seagate-exos-x20-20tb', minGroups: 60 }
    const result = simulated(projectOf({ described: { requestsPerSecond: 0.001 }, scenario, site: { pue: 1 } }))
    expect(result.disks.total).toBe(60)
    expectWithin(result.siteWatts, watts, 0.1)
  },
  'epc-recovery'({ seconds }) {
    const x18 = drive('seagate-exos-x18-18tb')
    const reported = { idleB: x18.idleBRecoverySeconds, idleC: x18.idleCRecoverySeconds, standby: x18.spinUpSeconds }
    expect(reported).toEqual(seconds['Exos X18'])
  }
}

it.each<{ id: string; measured: object }>(cases.filter((each) => each.solidForTest))(
  'holds for $id',
  ({ id, measured }) => CHECKS[id](measured)
)
