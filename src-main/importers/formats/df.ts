import { InputError } from '@shared/basics/errors'
import { SURE, type PoolFormat } from '../format'
import { TOTAL_LINE } from '../journal'
import { eachToolRow, skipRow, toolBytes } from '../pools/columns'

const HEADER = /^\s*(Filesystem|Dateisystem|Sys\. de fichiers|S\.ficheros|File system)\s+[^,;]*$/i
/** Size, used, available and a percentage, whatever stands before them and whatever the language. */
const FIGURES =
  /^(.*?)\s+(\d[\d.,]*\w{0,3})\s+(\d[\d.,]*\w{0,3})\s+(-?\d[\d.,]*\w{0,3})\s+(?:\d+ ?%|-)(?:(?:\s+\S+){2}\s+(?:\d+%|-))?\s+(\S.*)$/
/** "1K-blocks", "blocs de 1K" or "bloques de 1024", and "kbytes" or "GB blocks". */
const BLOCK_SIZES = [/(\d+[KMGT]?B?)-bl/i, /\bblo\w+ de (\d+[KMGT]?B?)/i, /\b([KMG])B? ?(?:blocks|bytes)/i]
const NO_DISK =
  /^((tmpfs|devtmpfs|udev|overlay(fs)?|shm(fs)?|none|dev(fs)?|efivarfs|cgroup\w*|proc(fs)?|sysfs|run|squashfs)(\s|$)|map |\/dev\/loop)/

/** The output of df. */
export const df: PoolFormat = {
  id: 'df',
  name: 'df output',
  kind: 'pools',
  detect: ({ lines }) =>
    lines.slice(0, 10).some((line) => HEADER.test(line)) && lines.some((line) => FIGURES.test(line))
      ? SURE.signature
      : 0,

  async read({ source, sample, options, journal }, tally) {
    const header = sample.lines.find((line) => HEADER.test(line)) ?? ''
    if (/\sInodes\s/i.test(header) && !/\sUsed\s/.test(header))
      throw new InputError('This is df -i, which counts files and not bytes. Run: df -P -k > df.txt')
    const block = BLOCK_SIZES.map((pattern) => pattern.exec(header)?.[1]).find(Boolean)
    const blockBytes = options.blockBytes ?? (toolBytes(block?.replace(/^(?=\D)/, '1')) || 1)
    // Only df -H writes a small k.
    const base = sample.lines.some((line) => /\s[\d.,]+k\s/.test(line)) ? 1000 : 1024
    if (!block && base === 1024)
      journal.note('K, M, G and T are read as binary, as df -h prints them. With df -H they are up to 13% smaller.')
    let [longName, seen] = ['', new Set<string>()]
    const startsTable = (line: string) => HEADER.test(line) && Boolean((seen = new Set()))
    await eachToolRow(source, startsTable, (row) => {
      const match = FIGURES.exec(longName + row.text)
      longName = row.cells.length === 1 ? row.cells[0] : ''
      if (!match) return skipRow(journal, row)
      const [, front, , used, free, mount] = match
      const device = front.trim().split(/\s+/)[0]
      if (device === 'total') return journal.skip(TOTAL_LINE, row.line)
      const [storedBytes, freeBytes] = [used, free].map((size) => toolBytes(size, blockBytes, base))
      // ZFS datasets share the free space of their pool.
      const owner = /^[a-z][\w.-]*(\/|$)/i.test(device) ? `pool ${device.split('/')[0]}` : device
      const reason = NO_DISK.test(front.trim()) ? 'not a disk' : seen.has(device) ? 'mounted twice' : null
      tally.add(
        mount.trim(),
        { storedBytes, usableBytes: storedBytes + (seen.has(owner) ? 0 : freeBytes || 0) },
        reason
      )
      seen.add(device).add(owner)
    })
  }
}
