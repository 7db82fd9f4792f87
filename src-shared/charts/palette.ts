/**
 * Each colour as [light theme, dark theme]. The hues are those of Okabe and Ito's palette for colour-blind readers,
 * and neighbours in a stack also differ in lightness.
 */
const HUES = {
  blue: ['#0072b2', '#4da3e0'],
  orange: ['#e69f00', '#f2b134'],
  green: ['#009e73', '#2fc39a'],
  pink: ['#cc79a7', '#e29cc4'],
  sky: ['#56b4e9', '#a3d9f7'],
  vermilion: ['#d55e00', '#f0803c'],
  indigo: ['#3b2f86', '#8f85e0'],
  sand: ['#e3d477', '#e9de96'],
  ice: ['#b5e0f0', '#dcf1f9'],
  grey: ['#9aa3ad', '#737e8a'],
  slate: ['#4b5563', '#c3cad3']
} as const

/** What each colour means, on every screen and in the report. */
const MEANINGS = {
  primary: 'blue',
  secondary: 'orange',
  tertiary: 'green',
  muted: 'grey',
  met: 'blue',
  missed: 'vermilion',
  reads: 'blue',
  writes: 'orange',
  // Power states: warm while working, cool while resting.
  active: 'vermilion',
  seek: 'orange',
  idle: 'sand',
  idleB: 'ice',
  idleC: 'sky',
  lowSpeed: 'green',
  spinDown: 'grey',
  standby: 'blue',
  spinUp: 'pink',
  // Parts of the cost.
  disks: 'blue',
  enclosures: 'sky',
  servers: 'indigo',
  support: 'green',
  rent: 'sand',
  racks: 'slate',
  energy: 'orange',
  replacements: 'pink',
  scenario0: 'blue',
  scenario1: 'orange',
  scenario2: 'green',
  scenario3: 'pink',
  scenario4: 'sky',
  scenario5: 'vermilion',
  scenario6: 'indigo',
  scenario7: 'slate'
} as const satisfies Record<string, keyof typeof HUES>

export type Colour = keyof typeof MEANINGS
export type Shade = 'light' | 'dark'

export const colourOf = (colour: Colour, shade: Shade): string => HUES[MEANINGS[colour]][shade === 'light' ? 0 : 1]

export const SCENARIO_COLOURS = 8

/** The colour of the scenario at this place in the project. */
export const scenarioColour = (index: number): Colour => `scenario${index % SCENARIO_COLOURS}` as Colour

/** Text, grid lines and reference lines. */
export const INK = {
  light: { text: '#4b5563', grid: '#e5e8ec', rule: '#1f2937', paper: '#ffffff' },
  dark: { text: '#aeb7c2', grid: '#333b45', rule: '#e5e9ee', paper: '#1b2027' }
} as const
