import { breakEvenSeconds } from './drive-facts'
import { formatSeconds } from '../quantities/format'
import type { Drive } from '../project/drive'
import type { Scenario } from '../project/scenario'

/** For the user to run. It holds only numbers and fixed words, never the user's text. */
export interface TimerCommand {
  tool: string
  command: string
  note: string
}

/** What `hdparm -S` can set, shortest first. */
const HDPARM_STEPS = [
  ...Array.from({ length: 240 }, (_, i) => ({ code: i + 1, seconds: (i + 1) * 5 })),
  { code: 252, seconds: 1260 },
  { code: 255, seconds: 1275 },
  ...Array.from({ length: 11 }, (_, i) => ({ code: 241 + i, seconds: (i + 1) * 1800 }))
]

// Timers round up, so that a disk never cycles more often than was planned. To every tool, 0 means off.
const stepsOf = (seconds: number, step: number) => Math.max(1, Math.ceil(seconds / step - 1e-9))

function hdparm(seconds: number | null): TimerCommand {
  if (seconds === null) return { tool: 'hdparm', command: 'hdparm -S 0 /dev/sdX', note: 'Turns the standby timer off.' }
  const step = HDPARM_STEPS.find((each) => each.seconds >= seconds) ?? HDPARM_STEPS[HDPARM_STEPS.length - 1]
  const why = step.seconds > seconds ? ', the next step that it accepts' : ', the longest that it accepts'
  const note = `Spins down after ${formatSeconds(step.seconds)}${step.seconds === seconds ? '' : why}. It is lost at power-off, so set it at each boot.`
  return { tool: 'hdparm', command: `hdparm -S ${step.code} /dev/sdX`, note }
}

/** Anything in doubt, such as a blank or "SATA/SAS", counts as SCSI: the SATA commands can stop such a disk for good. */
const isSata = (drive: Drive): boolean =>
  /\b(e?SATA|Serial[ -]ATA)/i.test(drive.interface) && !/SAS|SCSI|\bFC|Fib(re|er)/i.test(drive.interface)

function hdIdle(seconds: number, sata: boolean): TimerCommand {
  const whole = stepsOf(seconds, 1)
  const scsiNote =
    ' A disk that is not SATA needs -p 3, which only the adelolmo version has; without it the disk does not restart.'
  return {
    tool: 'hd-idle',
    command: `hd-idle -i 0 -a sdX -i ${whole}${sata ? '' : ' -p 3'}`,
    note:
      `Spins down the named disk after ${formatSeconds(whole)}. Repeat from -a for each disk; ` +
      `the first -i 0 leaves all others running. ` +
      `A disk that a SMART query wakes keeps spinning until after its next read or write.${sata ? '' : scsiNote}`
  }
}

function openSeaChest(timers: Record<string, number | null>): TimerCommand {
  const flags = Object.entries(timers).map(
    ([name, seconds]) => `--${name} ${seconds === null ? 'disable' : stepsOf(seconds, 0.1) * 100}`
  )
  const short = Object.values(timers).some((seconds) => seconds !== null && seconds < 120)
  return {
    tool: 'openSeaChest',
    command: `openSeaChest_PowerControl -d /dev/sgX ${flags.join(' ')}`,
    note: `Sets the drive’s own EPC timers, in milliseconds; some releases want a unit after each. EPC must be on (--EPCfeature enable).${short ? ' Some drives refuse less than two minutes.' : ''}`
  }
}

/** Alternative ways to set a scenario's timers; none for a policy that no tool can set. */
export function timerCommands({ power }: Scenario, drive: Drive): TimerCommand[] {
  if (drive.media !== 'hdd') return []
  const sata = isSata(drive)
  if (power.policy === 'epc')
    return [
      openSeaChest({
        idle_b: drive.idleBWatts === null ? null : power.idleBSeconds,
        idle_c: drive.idleCWatts === null ? null : power.idleCSeconds,
        standby_z: power.standbySeconds
      })
    ]
  if (power.policy !== 'timeout' && power.policy !== 'always-on') return []
  const seconds = power.policy === 'timeout' ? (power.timeoutSeconds ?? breakEvenSeconds(drive)) : null
  return [
    ...(sata ? [hdparm(seconds)] : []),
    ...(seconds === null ? [] : [hdIdle(seconds, sata)]),
    openSeaChest({ idle_b: null, idle_c: null, standby_z: seconds })
  ]
}

/** What to set so that monitoring leaves a sleeping disk asleep. Nothing for a drive that does not spin. */
export function monitoringAdvice(drive: Drive): string[] {
  if (drive.media !== 'hdd') return []
  const sata = isSata(drive)
  return [
    sata
      ? 'smartd: add -n standby,q to each disk’s line in smartd.conf. Make its interval (-i) longer than the timer, since a poll can restart that.'
      : 'smartd: it heeds -n standby only for ATA disks. Leave SAS and SCSI disks out of smartd.conf, DEVICESCAN included, and check their health with smartctl on a schedule.',
    `smartctl: pass -n standby in every script.${sata ? '' : ' For SAS and SCSI disks, use a recent smartctl, since old ones ignore -n, and try it on a sleeping disk, since some wake all the same.'}`,
    'Exporters: run smartctl_exporter with --smartctl.powermode-check=standby, and with --smartctl.interval longer than the timer.',
    ...(sata
      ? [
          'udisks: stop it on a server. It polls SMART every 10 minutes, which keeps some disks from reaching a longer timer.'
        ]
      : []),
    'hddtemp and the drivetemp module: leave these disks out, since reading the temperature wakes some or restarts their timer.'
  ]
}
