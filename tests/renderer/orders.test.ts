import { CHASSIS_CATALOG } from '@main/catalog/chassis'
import { estimateScenario } from '@main/engine/answers/plan'
import { blankProject, startingProject } from '@main/projects/blank'
import { openExample } from '@main/projects/examples'
import { useExploreStore } from '@renderer/stores/explore'
import { useFilesStore } from '@renderer/stores/files'
import { useHardwareStore } from '@renderer/stores/hardware'
import { useHistoryStore } from '@renderer/stores/history'
import { useProjectStore } from '@renderer/stores/project'
import { enclosureSections } from '@renderer/views/array/grid-sections'
import { withChassisFor } from '@shared/project/chassis'
import { parseProject, type Project } from '@shared/project/project'
import { poweredDisks } from '@shared/results/per-disk'
import { describe, expect, it } from 'vitest'
import { openStores, pass } from './support'

const chassis = (id: string) => CHASSIS_CATALOG.find((each) => each.id === id)!

function open(project: Project = startingProject()) {
  const jobs = openStores()
  useFilesStore().load({ project, results: [], path: null, missingFiles: [] })
  return { jobs, store: useProjectStore(), hardware: useHardwareStore(), explore: useExploreStore() }
}

it('buys a year ahead with servers in the app, and as ever on the command line', () => {
  const [app, command] = [startingProject(), blankProject()]
  expect([app.site.buyAheadYears, app.scenarios[0].hardware]).toEqual([1, { enclosure: 'auto', server: 'auto' }])
  expect([command.site.buyAheadYears, command.site.chassis]).toEqual([0, []])
})

it('starts a project however many enclosures the user has', () => {
  const own = Array.from({ length: 300 }, (_, i) => ({ ...chassis('shelf-12'), id: `own-${i}` }))
  const project = parseProject(startingProject(own))
  expect(estimateScenario(project, project.scenarios[0]).cost.servers).toBeGreaterThan(0)
})

it.each(['small-office', 'backup-target', 'object-store', 'cold-archive'])('gives %s an order that lasts', (id) => {
  const { project } = openExample(id)
  expect(project.site.chassis).toEqual(withChassisFor(project.scenarios[0].hardware, [], CHASSIS_CATALOG))
  for (const scenario of project.scenarios) {
    const { firstOrder, cost, meetsTargets } = estimateScenario(project, scenario)
    expect([meetsTargets, cost.servers > 0, firstOrder!.lastsYears! >= 1]).toEqual([true, true, true])
  }
})

it.each(['spread', 'together'] as const)('draws each disk once in a server and its enclosures, %s', (spread) => {
  const project = startingProject()
  project.workload.storedBytes = 1.5e15
  project.site.spread = spread
  project.scenarios[0].hardware.server = 'server-24'
  const result = estimateScenario(project, project.scenarios[0])
  const sections = enclosureSections(result, project.site)
  const drawn = sections.flatMap(({ blocks, slots, diskAt }) =>
    Array.from({ length: blocks * slots }, (_, i) => diskAt(Math.floor(i / slots), i % slots) ?? [])
  )
  expect(sections.length).toBe(2)
  expect(drawn.flat().sort((a, b) => a - b)).toEqual([...Array(poweredDisks(result.perDisk)).keys()])
})

describe('the catalog of enclosures and servers', () => {
  it('copies in what a scenario names, and undoes an edit everywhere at once', () => {
    const { store, hardware } = open(blankProject())
    hardware.choose('enclosure', 'wd-data102')
    hardware.save({ ...chassis('wd-data102'), price: 1 })
    const state = () => [store.project.site.chassis.map(({ price }) => price), hardware.originOf('wd-data102')]
    expect(state()).toEqual([[1], 'edited'])
    useHistoryStore().undo()
    expect([...state(), hardware.own]).toEqual([[chassis('wd-data102').price], 'built-in', []])
  })

  it('refuses to delete a named entry, or to make it another kind', () => {
    const { hardware } = open()
    const own = { ...chassis('shelf-12'), id: 'own' }
    hardware.save(own)
    hardware.choose('enclosure', 'own')
    expect(() => hardware.remove('own')).toThrow('Give it another first')
    expect(() => hardware.save({ ...own, kind: 'server' })).toThrow('as another kind')
    expect(hardware.own).toEqual([own])
  })

  it('keeps the hardware of an adopted design', () => {
    const { store, explore } = open(blankProject())
    explore.adopt({ ...store.scenario, hardware: { enclosure: 'shelf-24', server: 'server-head' } })
    expect(estimateScenario(store.project, store.scenario).cost).toMatchObject({
      enclosure: { id: 'shelf-24' },
      server: { id: 'server-head' }
    })
  })
})

describe('the first recommendation', () => {
  async function recommend(meanwhile = () => {}) {
    const { jobs, store, explore } = open()
    const scenario = { ...store.scenario, name: 'Found', layout: { ...store.scenario.layout, parity: 3 } }
    const best = { scenario, result: estimateScenario(store.project, scenario) }
    void explore.recommend()
    expect(explore.awaitsFirst).toBe(true)
    meanwhile()
    const value = { best, nearest: null, frontier: [], runnersUp: [], platforms: [] }
    jobs.find(({ name }) => name === 'search')!.settle({ ok: true, value })
    await pass()
    expect(explore.awaitsFirst).toBe(false)
    return store.project.scenarios.map(({ name }) => name)
  }

  it('becomes the only scenario', async () => expect(await recommend()).toEqual(['Found']))

  it('leaves a scenario that the user has edited meanwhile', async () => {
    const edit = () => useProjectStore().edit((_draft, scenario) => (scenario.spares = 7))
    expect(await recommend(edit)).toEqual(['Scenario 1'])
  })
})
