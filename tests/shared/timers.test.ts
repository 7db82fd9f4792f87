import { expect, test } from 'vitest'
import { monitoringAdvice, timerCommands } from '@shared/drives/timers'
import { drive, projectOf } from '../support/engine'

const [scenario] = projectOf({ scenario: { power: { policy: 'timeout', timeoutSeconds: 600 } } }).scenarios
const disk = (name: string) => ({ ...drive('seagate-exos-x18-18tb'), interface: name })
const commands = (name: string) => timerCommands(scenario, disk(name)).map(({ command }) => command)

test.each(['SATA', 'SATA 6Gb/s', 'sata3', 'SATA-III', 'Serial ATA'])('a disk on %s is named, and gets hdparm', (name) =>
  expect(commands(name).slice(0, 2)).toEqual(['hdparm -S 120 /dev/sdX', 'hd-idle -i 0 -a sdX -i 600'])
)

test.each(['SAS', 'SAS3', 'NL-SAS', 'SCSI', '', 'FC', 'USB', 'SATA/SAS', 'SATA or SAS3'])(
  'a disk on "%s" is stopped only so that it starts again',
  (name) =>
    expect(commands(name)).toEqual(['hd-idle -i 0 -a sdX -i 600 -p 3', expect.stringMatching(/^openSeaChest.* -d /)])
)

test('advice on monitoring is for disks that spin', () => {
  expect(monitoringAdvice(disk('SATA')).join()).toMatch(/smartd.*smartctl.*-n standby.*exporter.*udisks.*hddtemp/)
  expect(monitoringAdvice({ ...disk('SATA'), media: 'ssd' })).toEqual([])
})

test('the advice says what the tools need', () => {
  expect(timerCommands(scenario, disk('SAS')).at(-1)?.note).toContain('--EPCfeature enable')
  expect(monitoringAdvice(disk('SAS')).join()).toMatch(/smartd: .* only for ATA disks.*a recent smartctl,/)
  expect(timerCommands(scenario, disk('SAS'))[0].note).toContain('SMART query')
})
