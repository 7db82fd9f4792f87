import { InputError } from '@shared/basics/errors'
import type { Boot, OpenedProject } from '@shared/calls/ipc'
import { parseProjectText } from './format'

export const DEFAULT_EXAMPLE = 'cold-archive'

const FILES = import.meta.glob<string>(['../../resources/examples/*.spindle', '../../resources/papers/*.spindle'], {
  query: '?raw',
  import: 'default',
  eager: true
})

const EXAMPLES = Object.entries(FILES).map(([path, text]) => ({
  id: path.slice(path.lastIndexOf('/') + 1, -'.spindle'.length),
  kind: path.includes('/papers/') ? ('paper' as const) : ('planning' as const),
  text
}))

export function openExample(id: string): OpenedProject {
  const example = EXAMPLES.find((candidate) => candidate.id === id)
  if (!example)
    throw new InputError(`There is no example "${id}". Choose one of ${EXAMPLES.map((e) => e.id).join(', ')}.`)
  const { project, results } = parseProjectText(example.text, `the example ${id}`)
  return { project, results, path: null, missingFiles: [] }
}

/** The default example comes first. */
export const listExamples = (): Boot['examples'] =>
  EXAMPLES.map(({ id, kind }) => {
    const { name, description } = openExample(id).project
    return { id, kind, name, description }
  }).sort((a, b) => Number(b.id === DEFAULT_EXAMPLE) - Number(a.id === DEFAULT_EXAMPLE))
