import { groupWidth } from '@shared/project/layouts'
import { sentences } from '@shared/wording/sentences'
import { Allowances, FILE_SYSTEM_OVERHEAD, type Advice } from '../allowances'
import { ChunkStriping } from '../chunk-striping'
import { clustered, ofChunks, ONTO_A_SPARE } from '../defaults'
import { fileMapNote, redundancyWarnings } from '../notes'
import type { Build, Geometry, Platform } from '../platform'
import { binarySize } from '../sizes'
import { candidates, objection } from './arrangements'
import { capacityOf } from './capacity'
import { commands } from './commands'
import { CONTROLLER, spanLevel, volumeLevel } from './levels'

const ADVICE: Advice = {
  fillLimit: 0.9,
  fillSource: 'a rule of thumb for file systems',
  overhead: FILE_SYSTEM_OVERHEAD
}

function warnings(build: Build, spans: number): string[] {
  const { layout, settings } = build
  const width = groupWidth(layout)
  const isMd = settings.controller === 'md'
  return [
    ...redundancyWarnings(build),
    ...sentences(
      layout.data > 1 &&
        width > 16 &&
        `A span of ${width} disks rebuilds slowly under load. Use more spans of up to 16.`,
      spans * width > CONTROLLER.disks &&
        (isMd
          ? !build.separate && 'So many disks are usually divided among several volumes and hosts.'
          : `A controller runs at most ${CONTROLLER.disks} disks, and many models fewer, so this takes several.`),
      !isMd && layout.chunkBytes < 2 ** 16 && 'Many controllers take no chunk below 64 KiB.'
    )
  ]
}

function assumptions({ layout, settings, separate }: Build, spans: number): string[] {
  const isMd = settings.controller === 'md'
  const hasParity = spanLevel(layout) >= 5
  return sentences(
    isMd
      ? 'Capacity follows mdadm with metadata 1.2, on whole disks.'
      : 'The controller is estimated to keep 1 GiB of each drive, as MegaRAID does at most. Its cache counts only if ' +
          'you enter it as a write-back cache.',
    isMd &&
      hasParity &&
      spans > 1 &&
      !separate &&
      'The space that the outer RAID 0 takes is derived, and not measured.',
    isMd &&
      hasParity &&
      'A power cut while a disk is out can corrupt a stripe, unless md has a journal. That risk is not counted.',
    'A rebuild and a check pass over whole disks, however little they hold.',
    separate && fileMapNote('volume')
  )
}

function geometry(build: Build): Geometry {
  const { layout, settings } = build
  const allowances = new Allowances(settings, ADVICE)
  const level = spanLevel(layout)
  const chunks = ` with ${binarySize(layout.chunkBytes)} chunks`
  const name = `${settings.controller} RAID ${level} of ${groupWidth(layout)}${level === 1 ? '' : chunks}`
  return {
    build,
    groupName: 'span',
    width: groupWidth(layout),
    restsAsOne: true,
    spreadsEvenly: !build.separate,
    writeBufferBytes: 0,
    stripe: ofChunks(layout),
    name,
    nameWith: (spans) =>
      spans > 1 && !build.separate
        ? `${settings.controller} RAID ${volumeLevel(layout, spans)} in spans of ${groupWidth(layout)}${chunks}`
        : name,
    legalGroups: (atLeast) => Math.max(1, atLeast),
    capacity: capacityOf(build, allowances),
    spread: () => clustered(layout),
    healing: () => ({ ...ONTO_A_SPARE, wholeDisk: true }),
    striping: () => new ChunkStriping(layout),
    commands: (spans, context) => commands(build, spans, context),
    warnings: (spans) => warnings(build, spans),
    assumptions: (spans) => [...assumptions(build, spans), ...allowances.assumptions()]
  }
}

/** Linux md and hardware controllers. Several spans in one volume are RAID 10, 50 or 60. */
export const raid: Platform = { objection, candidates, geometries: (build) => [geometry(build)] }
