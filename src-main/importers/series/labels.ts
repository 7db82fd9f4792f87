import { isBlockDevice, type Place } from './members'
import { meaningOf, UNKNOWN, type Meaning } from './meaning'

export interface Labelled {
  place: Place
  meaning: Meaning
}

const HOST_LABELS = /^(instance|host|hostname|node|nodename|server)$/
const DEVICE_LABELS = /^(device|disk|dev|volume|drive)$/
const IDLE_LABELS = /^(__name__|job|fstype|monitor|prometheus|endpoint|service|container)$/

/** A Prometheus series. Labels other than the host and the device tell devices apart too. */
export function fromLabels(name: string, labels: [string, string][]): Labelled {
  const values = (pattern: RegExp) => labels.filter(([key]) => pattern.test(key)).map(([, value]) => value)
  const others = labels
    .filter(([key]) => ![HOST_LABELS, DEVICE_LABELS, IDLE_LABELS].some((pattern) => pattern.test(key)))
    .map(([, value]) => value)
  const sides = others.filter((value) => /^(read|write)s?$/i.test(value))
  const devices = values(DEVICE_LABELS)
  const rest = others.filter((value) => !sides.includes(value))
  return {
    place: devices.length
      ? {
          host: [
            ...values(HOST_LABELS),
            ...(isBlockDevice(devices[0]) || devices[0].startsWith('/dev/') ? [] : rest)
          ].join(' '),
          name: devices.join(' ')
        }
      : { host: values(HOST_LABELS).join(' '), name: rest.join(' ') },
    meaning: meaningOf([name, ...sides.map((side) => side.replace(/s$/i, ''))].join(' '))
  }
}

/** \\host\PhysicalDisk(0 C:)\Disk Reads/sec */
const COUNTER_PATH = /^(?:\\\\([^\\]+))?\\([^\\(]+)(\(.*\))?\\([^\\]+)$/

/** The header of a column, or the legend of a series. */
export function fromLabel(label: string): Labelled {
  const path = COUNTER_PATH.exec(label)
  if (path) {
    const [, host = '', object, instance = '', counter] = path
    const isDisk = /dis[kc]|disque|datenträger/i.test(object) && !/adapter|path|partition/i.test(object)
    const meaning = isDisk ? meaningOf(counter) : { ...UNKNOWN, measure: 'other' as const }
    return { place: { host, name: object + instance }, meaning }
  }
  const braces = /\{.*\}/.exec(label)?.[0]
  const labels = [...(braces ?? '').matchAll(/(\w+)="([^"]*)"/g)].map(([, key, value]): [string, string] => [
    key,
    value
  ])
  if (braces && labels.length > 0)
    return fromLabels(`${labels.find(([key]) => key === '__name__')?.[1] ?? ''} ${label.replace(braces, ' ')}`, labels)
  const meaning = meaningOf(label)
  const parts = meaning.rest.split(' ')
  const device = parts.find(isBlockDevice)
  const host = device ? parts.filter((part) => part !== device).join(' ') : ''
  return { place: { host, name: device ?? meaning.rest }, meaning }
}
