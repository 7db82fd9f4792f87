import type { ImportOptions } from '@shared/project/trace'
import { median } from '../../engine/workload/growth-fit'
import type { Journal } from '../journal'
import { Channel, type Board } from './channel'
import { Grid, SLOTS } from './grid'
import type { Meaning } from './meaning'
import { chooseMembers, isVirtual, keyOf, reasonsToLeaveOut, type Place } from './members'
import { checkSeriesCount, type SeriesSink } from './sink'

export const [READ, WRITE, ALL] = [0, 1, 2]
export const [REQUESTS, BYTES] = [0, 3]
/** Samples wait until one series has this many, which tells the step. */
const [ENOUGH_SAMPLES, MOST_HELD] = [40, 200_000]

export interface RateDevice extends Place {
  counted: boolean
  /** By slot of the grid. */
  channels: (Channel | undefined)[]
}

/** The channels of a device that add up to all its requests, or all its bytes. */
export function totalOf({ channels }: RateDevice, measure: number): Channel[] {
  const [read, write, all] = channels.slice(measure, measure + 3)
  return ((read && write) || !all ? [read, write] : [all]).filter((channel) => channel !== undefined)
}

/** Sums the series of the counted devices at each step in time, in whatever order their samples come. */
export class RateTally implements SeriesSink, Board {
  grid: Grid | null = null
  resets = 0
  /** Whether samples were laid on the grid under a choice that has changed since. */
  stale = false
  /** False where reports have no times, and are counted. */
  timed = true
  /** The next report of each host, for such logs. */
  private readonly reports = new Map<string, number>()
  private readonly byKey = new Map<string, RateDevice>()
  private held: [channel: Channel, time: number, value: number, line: number][] = []
  private readonly heldTimes = new Map<Channel, number[]>()

  constructor(
    public journal: Journal,
    private readonly options: ImportOptions
  ) {}

  get devices(): RateDevice[] {
    return [...this.byKey.values()]
  }

  open(place: Place, { measure, side, form, unitBytes, perSeconds }: Meaning): Channel {
    let device = this.byKey.get(keyOf(place))
    if (!device) {
      const [{ counted }] = chooseMembers([place], [isVirtual(place.name) ? 'virtual' : null], this.options.devices)
      device = { ...place, counted, channels: Array(SLOTS).fill(undefined) }
      checkSeriesCount(this.byKey.set(keyOf(place), device).size)
    }
    const slot = (measure === 'bytes' ? BYTES : REQUESTS) + (side === null ? ALL : side === 'read' ? READ : WRITE)
    let channel = device.channels[slot]
    if (!channel) {
      channel = device.channels[slot] = new Channel(this)
      this.wire(device)
    }
    channel.form = form ?? 'rate'
    channel.factor = (measure === 'bytes' ? (unitBytes ?? 1) : 1) / perSeconds
    return channel
  }

  hold(channel: Channel, time: number, value: number, line: number): void {
    const times = this.heldTimes.get(channel) ?? []
    this.heldTimes.set(channel, times)
    if (Math.max(times.push(time) / ENOUGH_SAMPLES, this.held.push([channel, time, value, line]) / MOST_HELD) >= 1)
      this.start()
  }

  /** The time of a host's next report, in a log that gives none. */
  nextReportTime(host: string): number {
    const count = this.reports.get(host) ?? 0
    this.reports.set(host, count + 1)
    if (!this.options.intervalSeconds) this.timed = false
    return count * (this.options.intervalSeconds ?? 1)
  }

  /** Ends a file. */
  flush(): void {
    if (!this.grid && this.held.length > 0) this.start()
    for (const { channels } of this.byKey.values()) channels.forEach((channel) => channel?.interrupt())
  }

  members() {
    const { devices } = this
    const candidates = devices.map((device) => ({
      ...device,
      measures: [REQUESTS, BYTES].filter((measure) => totalOf(device, measure).length > 0).map(String)
    }))
    return chooseMembers(devices, reasonsToLeaveOut(candidates, 'traffic'), this.options.devices)
  }

  /** Decides which devices count, now that more are known. */
  choose(): void {
    const { devices } = this
    this.members().forEach(({ counted }, i) => this.wire(Object.assign(devices[i], { counted })))
  }

  /** For reading the files again, with the devices as they are now chosen. */
  restart(journal: Journal, widen: number): void {
    this.grid &&= new Grid(this.grid.origin, this.grid.stepSeconds * widen)
    Object.assign(this, { journal, resets: 0, stale: false })
    this.reports.clear()
    for (const { channels } of this.byKey.values()) channels.forEach((channel) => channel?.clear())
  }

  private wire(device: RateDevice): void {
    device.channels.forEach((channel, slot) => {
      if (!channel) return
      const measure = slot < BYTES ? REQUESTS : BYTES
      const ownSlot = device.counted && slot !== measure + ALL ? slot : -1
      const totalSlot = device.counted && totalOf(device, measure).includes(channel) ? measure + ALL : -1
      this.stale ||= channel.steps > 0 && (ownSlot !== channel.ownSlot || totalSlot !== channel.totalSlot)
      Object.assign(channel, { ownSlot, totalSlot })
    })
  }

  private start(): void {
    const gaps = [...this.heldTimes.values()].flatMap((times) =>
      times
        .sort((a, b) => a - b)
        .slice(1)
        .map((time, i) => time - times[i])
    )
    const step = median(gaps.filter((gap) => gap > 0)) ?? 1
    const { held } = this
    this.grid = new Grid(held[0][1], Math.max(1e-3, Number(step.toPrecision(step < 10 ? 2 : 6))))
    this.held = []
    this.heldTimes.clear()
    this.choose()
    for (const [channel, time, value, line] of held) channel.add(time, value, line)
  }
}
