import { InputError } from '../../basics/errors'
import { runwayChart } from '../../charts/runway'
import { runwayKey } from '../../project/owned-array'
import type { Project } from '../../project/project'
import type { Runway } from '../../results/runway'
import * as words from '../../wording/runway'
import type { Content } from '../markup'
import { charts, facts, heading, lead, list, note, own, table, together } from '../parts'

const tableOf = ({ headers, rows }: words.RunwayTable, textColumns: number) =>
  rows.length > 0 && table(headers, rows, textColumns)

/** Null for a project without an owned array. `runway` is the output of that job; a stale one is refused. */
export function runway({ project, runway: result }: { project: Project; runway?: Runway | null }): Content {
  if (!result || runwayKey(project) === null) return null
  if (result.inputKey !== runwayKey(project))
    throw new InputError('The inputs have changed since the runway was worked out. Make the report again.')
  const advised = words.advisedOption(result)
  return [
    lead([words.runwayHeadline(result), ...words.runwayDetails(result, project)].join(' ')),
    note(own(words.arrayText(result))),
    facts(words.arrayFacts(result)),
    charts(runwayChart(result, project.startDate)),
    tableOf(words.limitTable(result), 3),
    result.warnings.length > 0 && list(result.warnings.map(own)),
    together(
      heading('Expand or replace'),
      lead(words.runwayAdvice(result, project)),
      tableOf(words.optionTable(result, project), 2),
      note(own(words.replacementText(result)))
    ),
    together(heading('What each total is made of'), tableOf(words.costTable(result, project), 1)),
    advised.purchases.length > 0 &&
      together(heading(`What to buy: ${words.optionName(advised)}`), tableOf(words.purchaseTable(advised, project), 3)),
    together(heading('Spinning down its cold part'), lead(words.spinDownText(result, project))),
    heading('What this rests on'),
    list(result.assumptions.map(own))
  ]
}
