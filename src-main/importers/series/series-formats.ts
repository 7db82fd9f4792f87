import type { ImportOptions } from '@shared/project/trace'
import type { CapacityFormat, Input, RateFormat } from '../format'
import type { Sample } from '../text/sample'
import type { SeriesSink } from './sink'
import type { Verdict } from './survey'

/** A form of file that can hold rates or capacity, as its series turn out. */
export interface SeriesReader {
  /** Null if the file is not of this form. `kind` is set where the planner has named the format. */
  survey(sample: Sample, options: ImportOptions, kind?: Verdict['kind']): (Verdict & { score: number }) | null
  read(input: Input, verdict: Verdict, sink: SeriesSink): Promise<void>
}

function formatOf<Kind extends Verdict['kind']>(reader: SeriesReader, kind: Kind, [id, name]: [string, string]) {
  return {
    id,
    name,
    kind,
    detect(sample: Sample, options: ImportOptions) {
      const verdict = reader.survey(sample, options)
      return verdict?.kind === kind ? verdict.score : 0
    },
    doubt: (sample: Sample, options: ImportOptions) => reader.survey(sample, options)?.question ?? null,
    async read(input: Input, sink: SeriesSink) {
      const verdict = reader.survey(input.sample, input.options, kind)
      if (!verdict) throw input.journal.nothingFound('columns of times and numbers')
      if (verdict.question) throw verdict.question
      verdict.notes.forEach((note) => input.journal.note(note))
      const apart: SeriesSink = {
        open: ({ host, name }, meaning) => sink.open({ host: `${input.name} ${host}`.trim(), name }, meaning)
      }
      await reader.read(input, verdict, input.options.repeats === 'together' ? apart : sink)
    }
  }
}

/** The two formats of a reader, each given as its id and name. */
export const seriesFormats = (
  reader: SeriesReader,
  rates: [string, string],
  capacity: [string, string]
): [RateFormat, CapacityFormat] => [formatOf(reader, 'rates', rates), formatOf(reader, 'capacity', capacity)]
