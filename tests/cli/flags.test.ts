import { beforeEach, expect, it, vi } from 'vitest'
import { CATALOG } from '@main/catalog/catalog'
import { arrayFrom } from '@main/cli/capacity-flags'
import { ownedProject } from '@main/cli/owned-flags'
import { projectFrom } from '@main/cli/project-flags'
import { findDrive } from '@main/cli/shared-flags'
import { parseArrangement } from '@shared/project/layouts'
import { filesOf, lines, minute, stepped } from '../importers/support'

beforeEach(() => void vi.spyOn(process.stderr, 'write').mockReturnValue(true))

/** What commander makes of a value such as "none". */
const NONE = '' as never
const RATES = stepped('Time,Device,IOPS', 5, (i) => [`${minute(i)},sda,1`, `${minute(i)},sdb,2`])

it('finds no drive for an empty id', () => expect(() => findDrive(CATALOG, '')).toThrow('there is no drive'))

it('takes hosts of "none" as not given', () => {
  const flags = { platform: 'ceph', diskSize: 2e13, disksPerHost: 12 } as const
  expect(arrayFrom({ ...flags, hosts: NONE }).groups).toBe(arrayFrom(flags).groups)
  expect(() => arrayFrom({ ...flags, disksPerHost: NONE })).toThrow('needs --disks-per-host')
})

it('asks for the request size that rates lack, also after "none"', () =>
  expect(projectFrom(undefined, { workload: filesOf(RATES), requestSize: NONE })).rejects.toThrow('How large'))

it('gives the --devices of a runway to the files that have them', async () => {
  const files = filesOf([lines('Pool,Used (TB),Free (TB)', 'a,10,50', 'b,20,50'), RATES])
  const flags = { groups: 2, layout: parseArrangement('8+2'), diskSize: 1e13, requestSize: 4096 }
  const chosen = async (device: string) => {
    const { workload } = await ownedProject(files, { ...flags, devices: [device] })
    return [workload.storedBytes, workload.described.requestsPerSecond]
  }
  expect(await chosen('sdb')).toEqual([20e12, 2])
  expect(await chosen('a')).toEqual([10e12, 3])
  await expect(chosen('other')).rejects.toThrow('It has no "other"')
})
