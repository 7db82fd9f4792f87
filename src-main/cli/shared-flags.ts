import type { Option } from 'commander'
import type { z } from 'zod'
import { InputError } from '@shared/basics/errors'
import type { Drive } from '@shared/project/drive'
import { powerSchema, type Power } from '@shared/project/scenario'
import { fieldOption } from './field-option'

/** A flag that changes a value only when it is given. */
export const override = (flags: string, schema: z.ZodType): Option => fieldOption(flags, schema).default(undefined)

/** The entries that have a value, to be laid over existing settings. Commander turns a parsed null into an empty string. */
export const given = <T extends object>(values: T) =>
  Object.fromEntries(
    Object.entries(values)
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => [key, value === '' ? null : value])
  ) as {
    [K in keyof T]?: Exclude<T[K], undefined>
  }

/** An entry of a catalog by its id, or else by its id or part number in any case. */
export const findListed = <T extends { id: string; partNumber: string }>(list: T[], text: string): T | undefined =>
  list.find(({ id }) => id === text) ??
  list.find(({ id, partNumber }) => [id, partNumber || id].some((name) => name.toLowerCase() === text.toLowerCase()))

export function findDrive(drives: Drive[], id: string): Drive {
  const drive = findListed(drives, id)
  if (!drive) throw new InputError(`--drive: there is no drive "${id}". Run "spindle drives" for the ids.`)
  return drive
}

export interface PowerFlags extends Partial<Pick<Power, 'policy' | 'scheme' | 'speeds'>> {
  timeout?: number | null
  idleB?: number | null
  idleC?: number | null
  standby?: number | null
  period?: number | null
  wakeUps?: number
  stagger?: number
}

const power = powerSchema.shape
export const powerOptions = (): Option[] => [
  override('--policy <policy>', power.policy),
  override('--timeout <time>', power.timeoutSeconds),
  override('--idle-b <time>', power.idleBSeconds),
  override('--idle-c <time>', power.idleCSeconds),
  override('--standby <time>', power.standbySeconds),
  override('--scheme <scheme>', power.scheme),
  override('--speeds <count>', power.speeds),
  override('--period <time>', power.periodSeconds),
  ...backgroundOptions()
]

/** What the site does to resting disks, whatever their policy. */
export const backgroundOptions = (): Option[] => [
  override('--wake-ups <count>', power.wakeUpsPerDay),
  override('--stagger <time>', power.staggerSeconds)
]

/** A policy's own flag is enough to choose it. */
export function powerFrom(flags: PowerFlags) {
  const any = (...values: unknown[]) => values.some((value) => value !== undefined)
  const implied = any(flags.timeout)
    ? 'timeout'
    : any(flags.idleB, flags.idleC, flags.standby)
      ? 'epc'
      : any(flags.scheme, flags.speeds, flags.period)
        ? 'predictor'
        : undefined
  return given({
    policy: flags.policy ?? implied,
    timeoutSeconds: flags.timeout,
    idleBSeconds: flags.idleB,
    idleCSeconds: flags.idleC,
    standbySeconds: flags.standby,
    scheme: flags.scheme,
    speeds: flags.speeds,
    periodSeconds: flags.period,
    wakeUpsPerDay: flags.wakeUps,
    staggerSeconds: flags.stagger
  })
}
