import { ALL_SCREENS, type AnyScreen } from '@shared/calls/ipc'
import { chassisSchema } from '@shared/project/chassis'
import { driveSchema } from '@shared/project/drive'
import { fieldsOf } from '@shared/project/field'
import { PLATFORMS } from '@shared/project/platform'
import { projectSchema } from '@shared/project/project'
import { PLACEMENTS, POLICIES, scenarioSchema } from '@shared/project/scenario'
import { PLACEMENT_HELP, PLATFORM_HELP, POLICY_HELP } from '../views/array/explanations'

export type Entry = [term: string, meaning: string]

const pairUp = <K extends string>(names: Record<K, string>, meanings: Record<K, string>): Entry[] =>
  (Object.keys(names) as K[]).map((key) => [names[key], meanings[key]])

const SCREEN_HELP: Record<AnyScreen, string> = {
  start: 'Answer six questions for a recommended design, drop a log, or open an example.',
  workload:
    'Say how much data there is, and describe or import the requests. A log shows only the data that was touched.',
  drives:
    'Search, edit and import drives, enclosures and servers, and see where each figure is from. The project keeps its own copies.',
  array:
    'Choose the platform, drive, layout, hardware and power policy of the scenario on show, and see what each disk does.',
  site: 'Set what a design must achieve and how far ahead you buy, and replace the placeholder prices with your own.',
  reliability: 'Choose the failure and loss models, and see wear, spares and the chance of losing data.',
  results:
    'Read the first order, the verdict and the figures behind them. Export tables, and copy the commands that build it.',
  compare: 'See all scenarios side by side, with their differences from a baseline.',
  explore: 'Search for the cheapest design that meets the targets, sweep an input, and test the assumptions.',
  report: 'Preview the report, and export it as PDF or HTML.',
  runway: 'Describe or import the array that you own. See when it runs out, and whether to expand or replace it.'
}

export const GUIDE: Entry[] = [
  [
    'The answer strip',
    'After an edit, closed forms give an estimate at once, and a simulation then replaces it. Click a figure to see how it was worked out.'
  ],
  [
    'Typing values',
    'Write units as you would anywhere: 2 PB, 500 TiB, 15 min, 2000/day. A bare number keeps the unit on show. Enter or Tab accepts a value; Escape restores the last.'
  ],
  ...pairUp(ALL_SCREENS, SCREEN_HELP)
]

const WORDS: Entry[] = [
  ['Drive and disk', 'A drive is a model in the catalog; a disk is one unit of it.'],
  ['Group', 'k data and m parity disks that hold a stripe. A mirror is 1+1, and a lone disk 1+0.'],
  ['Vdev, span and erasure set', 'What OpenZFS, RAID and MinIO call a group. Ceph grows by whole hosts.'],
  ['Scrub', 'A regular read of all the data, to find damage while it can still be repaired.'],
  ['Scenario', 'A platform, drive, layout, placement and power policy, tried on the project’s workload.'],
  ['Estimate', 'From closed forms or an assumption, not from a simulation or a source.'],
  ['Calculated', 'Worked out by formula from the simulated run, as cost and most loss models are.'],
  ['First order', 'What you buy to start with. It is sized to last until the next order arrives.'],
  ['Placeholder', 'A default that stands in for your own price or site figure.'],
  ['AFR', 'Annualised failure rate: failures a disk-year.'],
  ['MTTDL', 'Mean time to data loss.'],
  ['Break-even time', 'The time in standby that repays the energy of one spin-down and one spin-up.'],
  ['MINT', 'A published model that turns a disk’s load, temperature and spin-ups into a failure rate.'],
  ['TB and TiB', 'A TB is 10¹² bytes, as drives are sold. A TiB is 2⁴⁰ bytes, about 10% more.']
]

const fields = [projectSchema, scenarioSchema, chassisSchema, driveSchema].flatMap((schema) => fieldsOf(schema))

export const TERMS: Entry[] = [
  ...new Map([
    ...fields.map(([, { label, help }]): Entry => [label, help]),
    ...pairUp(PLATFORMS, PLATFORM_HELP),
    ...pairUp(PLACEMENTS, PLACEMENT_HELP),
    ...pairUp(POLICIES, POLICY_HELP),
    ...WORDS
  ])
].sort(([a], [b]) => a.localeCompare(b, 'en'))

export function shortcuts(platform: string): Entry[] {
  const key = platform === 'darwin' ? '⌘' : 'Ctrl'
  return [
    [`${key}+1 to ${key}+0`, 'Go to a screen, in the order of the left rail'],
    [`${key}+U`, 'Go to Runway'],
    [`${key}+N, ${key}+O`, 'New project, open a project'],
    [`${key}+S, ${key}+Shift+S`, 'Save, save as'],
    [`${key}+I`, 'Import a log, an inventory or drives'],
    [`${key}+P, ${key}+Shift+P`, 'Export the report as PDF, as HTML'],
    [`${key}+Z, ${platform === 'win32' ? 'Ctrl+Y' : `${key}+Shift+Z`}`, 'Undo, redo'],
    [`${key}+D`, 'Duplicate the scenario'],
    ['Arrow keys', 'Move between the disks of the grid, or the points of a chart'],
    ['F1', 'This help']
  ]
}
