import { formatCount, plural } from '@shared/quantities/format'
import { DAY } from '@shared/quantities/units'

/** Ends the name of a hot tier's pool or volume. */
export const HOT_SUFFIX = '-hot'

/**
 * The planner's name in letters, digits, `-` and `_`, beginning with a letter. Every tool here takes such a word, and
 * neither a shell nor cron nor an option parser sees anything in it but text. A long name is cut before its
 * `HOT_SUFFIX`, so that two tiers never share one.
 */
export function plainName(typed: string, mostLength: number): string {
  const word = typed
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\w-]+/g, '-')
    .replace(/^[-_]+/, '')
  const whole = /^\d/.test(word) ? `data-${word}` : word
  const suffix = whole.length > mostLength && whole.endsWith(HOT_SUFFIX) ? HOT_SUFFIX : ''
  return whole.slice(0, mostLength - suffix.length).replace(/[-_]+$/, '') + suffix || 'data'
}

/** The typed name is not repeated, since even a comment can be ended by a line break. */
export const renamed = (typed: string, name: string): string[] =>
  typed === name ? [] : [`# The name is written as ${name}, which the tools accept.`]

export const PLACEHOLDER_NOTE = '# For bash. Put your own devices in place of the words in capitals. They are erased.'

/** Numbered words, for the shell to expand. */
export const numbered = (stem: string, count: number): string => (count === 1 ? `${stem}1` : `${stem}{1..${count}}`)

export const devices = (stem: string, count: number): string => numbered(`/dev/disk/by-id/${stem}`, count)

/** Runs the command for each number, as `$n`. */
export const forEach = (first: number, last: number, command: string): string =>
  `for n in $(seq ${first} ${last}); do ${command}; done`

export const NO_SCRUB = '# No scrub is planned, so unreadable sectors stay hidden until a rebuild needs them.'

/** A cron job for the scrub. The command must hold no single quote and no percent sign. */
export function scrubJob(name: string, seconds: number, command: string): string[] {
  const days = Math.max(1, Math.round(seconds / DAY))
  const isMonthly = days === 30 || days === 31
  // Cron cannot count days across months, so other periods test the day's number.
  const when = isMonthly
    ? '1 * * root'
    : days === 7
      ? '* * 0 root'
      : `* * * root${days > 1 ? ` [ $(($(date +\\%s) / ${DAY} \\% ${days})) -eq 0 ] &&` : ''}`
  return [
    `# Scrub every ${isMonthly ? 'month' : days === 1 ? 'day' : `${formatCount(days)} days`}. Turn off any scrub job that your distribution installs.`,
    `printf '%s\\n' 'PATH=/usr/sbin:/usr/bin:/sbin:/bin' '0 2 ${when} ${command}' > /etc/cron.d/scrub-${name}`
  ]
}

export const hostsOf = (hosts: number, disksPerHost: number): string =>
  `${plural(hosts, 'host')} of ${plural(disksPerHost, 'disk')}`
