import { formatCount, formatPercent, formatSeconds } from '@shared/quantities/format'
import type { Project } from '@shared/project/project'
import type { Figures } from '@shared/results/figures'
import { HOUR } from '@shared/quantities/units'
import { about, checksOf, exactly, holds, isAbout, listOf, percents, trend, untestable, type Check } from './check'
import { meanOf, rerun, type Variation } from './experiment'

const TIMEOUT_HOURS = [0.05, 0.25, 0.5, 1, 2]
const WIDTHS = [1, 2, 3, 4, 5, 6, 7, 8]
const LARGE_BATCH = 256

const responseOf = (run: Figures) => run.meanResponseSeconds ?? Infinity

/**
 * The experiments on the NERSC log. In its place is a generated month with the log's file count, mean size and rate,
 * in batches of eight like files.
 */
export function packDisksBatchChecks(project: Project): Check[] {
  const savingOf = (run: Figures) => 1 - run.averageWatts / (run.disks.total * project.drives[0].idleWatts)
  const byTimeout = (scenarioId: string, variation?: Variation) =>
    TIMEOUT_HOURS.map((hours) => rerun(project, scenarioId, { ...variation, power: { timeoutSeconds: hours * HOUR } }))
  const [random, packed] = [byTimeout('random'), byTimeout('packdisks-4')]
  const burstier = byTimeout('packdisks-4', { described: { batchSize: LARGE_BATCH } })
  const byWidth = WIDTHS.map((width) => rerun(project, 'packdisks', { placement: { width } }))
  const [one, four, eight] = [1, 4, 8].map((width) => responseOf(byWidth[width - 1]))
  const randomSavings = random.map(savingOf)
  const fewest = rerun(project, 'packdisks', { minGroups: 1 }).disks.total
  const timeouts = `timeouts of ${listOf(TIMEOUT_HOURS)} h`
  const batchSize = formatCount(project.workload.described.batchSize)
  return checksOf('PackDisks', true, [
    ['Disks that the NERSC files fill', exactly('95', fewest, '')],
    [
      `PackDisks_4’s saving against disks always on, averaged over ${timeouts}`,
      about([0.85], [meanOf(packed, savingOf)], formatPercent),
      `It depends on how bursty the log was, which the paper does not say. With batches of ${LARGE_BATCH} in place of ` +
        `${batchSize}, it is ${formatPercent(meanOf(burstier, savingOf))}.`
    ],
    [
      'Random placement’s saving, at the longest and the shortest timeout',
      about([0.3, 0.9], [randomSavings[random.length - 1], randomSavings[0]], formatPercent),
      'The stand-in’s requests come more evenly than the log’s must have, so fewer gaps outlast a long timeout.'
    ],
    [
      'PackDisks_4 saves more than random placement',
      holds(
        'at every timeout',
        `${percents(packed.map(savingOf))} against ${percents(randomSavings)}`,
        packed.every((run, index) => savingOf(run) > randomSavings[index])
      )
    ],
    [
      'PackDisks_4’s response time against random placement’s',
      holds(
        'similar or better at every timeout',
        `${listOf(packed.map(responseOf), formatSeconds)} against ${listOf(random.map(responseOf), formatSeconds)}`,
        packed.map(responseOf).every((own, i) => own < responseOf(random[i]) || isAbout(own, responseOf(random[i])))
      ),
      `A batch of ${batchSize} files queues on four disks, where random placement spreads it over ${batchSize}.`
    ],
    [
      'Random placement responds within 10 s',
      holds(
        'only with a timeout over 0.5 h',
        listOf(random.map(responseOf), formatSeconds),
        random.every((run, index) => responseOf(run) <= 10 === TIMEOUT_HOURS[index] > 0.5)
      ),
      'A mean file alone takes 7.6 s, so the timeout needed turns on the batches, which are assumed.'
    ],
    [
      'Response time against v (1 to 8)',
      holds(
        'falls up to v = 4, and then by under a tenth of that',
        listOf(byWidth.map(responseOf), formatSeconds),
        four < one && four - eight < 0.1 * (one - four)
      ),
      `It keeps falling until v is the size of a batch, which is ${batchSize} here. The best v belongs to the workload.`
    ],
    [
      'Saving against v (4, 6, 8)',
      trend(
        'falls',
        [4, 6, 8].map((width) => savingOf(byWidth[width - 1])),
        formatPercent
      )
    ],
    [
      'Hit ratio of a 16 GB LRU cache',
      untestable('5.6%'),
      'It depends on the order of the requests in the NERSC log, which is not published.'
    ]
  ])
}
