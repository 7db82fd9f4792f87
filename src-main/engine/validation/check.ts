import { formatNumber, formatPercent } from '@shared/quantities/format'

export const VERDICTS = { reproduced: 'Yes', 'not-reproduced': 'No', untestable: 'Cannot be run' } as const

/** What a rerun gave, and whether that meets a criterion which follows from the claim's words. */
export interface Finding {
  published: string
  computed: string | null
  criterion: string
  agrees: boolean
}

export interface Check extends Finding {
  source: string
  claim: string
  verdict: keyof typeof VERDICTS
  /** The paper's own input is not available, and one like it was used. */
  standIn: boolean
  note: string
}

type Format = (value: number) => string

/** What "about" allows, for every claim alike. */
const ABOUT = 0.1
export const isAbout = (value: number, published: number): boolean => Math.abs(value / published - 1) <= ABOUT

export const listOf = (values: readonly number[], format: Format = formatNumber): string =>
  values.map((value) => format(value)).join(', ')

export const percents = (values: readonly number[]): string => listOf(values, formatPercent)

export const about = (published: number[], computed: number[], format: Format = formatNumber): Finding => ({
  published: listOf(published, format),
  computed: listOf(computed, format),
  criterion: `within ${100 * ABOUT}% of the published value`,
  agrees: published.every((value, index) => isAbout(computed[index], value))
})

/** For a figure that follows from the paper's own formulas or tables. */
export function exactly(published: string, computed: number, unit: string): Finding {
  const decimals = published.split('.')[1]?.length ?? 0
  return {
    published: published + unit,
    computed: formatNumber(computed, published.length + 1) + unit,
    criterion: 'equal, to the published digits',
    agrees: computed.toFixed(decimals) === published
  }
}

export const rises = (values: readonly number[]): boolean =>
  values.every((value, i) => i === 0 || value > values[i - 1])
export const falls = (values: readonly number[]): boolean => rises(values.map((value) => -value))

export const trend = (direction: 'rises' | 'falls', values: number[], format: Format = formatNumber): Finding => ({
  published: direction,
  computed: listOf(values, format),
  criterion: `${direction} at every step`,
  agrees: (direction === 'rises' ? rises : falls)(values)
})

/** A claim whose words are its criterion. */
export const holds = (published: string, computed: string, agrees: boolean): Finding => ({
  published,
  computed,
  criterion: published,
  agrees
})

export const untestable = (published: string): Finding => ({
  published,
  computed: null,
  criterion: 'none',
  agrees: false
})

export type Claim = [claim: string, finding: Finding, note?: string]

export const checksOf = (source: string, standIn: boolean, claims: Claim[]): Check[] =>
  claims.map(([claim, finding, note = '']) => ({
    source,
    claim,
    ...finding,
    verdict: finding.computed === null ? 'untestable' : finding.agrees ? 'reproduced' : 'not-reproduced',
    standIn: standIn && finding.computed !== null,
    note
  }))
