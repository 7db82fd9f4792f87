import { InputError } from '@shared/basics/errors'
import { inputFields, setInput } from '@shared/project/inputs'
import { parseProject, type Project } from '@shared/project/project'
import { parseField } from './field-option'

export function addSetting(text: string, before: string[] = []): string[] {
  if (!/^[\w.]+=/.test(text))
    throw new InputError(`--set: "${text}" is not of the form KEY=VALUE, such as site.pue=1.2.`)
  return [...before, text]
}

/** A key is an input's whole path, or as much of its end as tells it from the others. */
function fieldFor(key: string) {
  const all = inputFields()
  const wanted = key.toLowerCase().replace(/^scenarios\.\d+\./, 'scenario.')
  const ending = all.filter(({ path }) => `.${path.toLowerCase()}`.endsWith(`.${wanted}`))
  const nearest = ending.filter(
    ({ path }) => path.split('.').length === Math.min(...ending.map((each) => each.path.split('.').length))
  )
  if (nearest.length === 1) return nearest[0]
  if (nearest.length > 1)
    throw new InputError(`it could mean ${nearest.map(({ path }) => path).join(' or ')}. Write one of those.`)
  const like = all
    .filter(({ path, label }) => `${path} ${label}`.toLowerCase().includes(wanted.split('.').at(-1) ?? ''))
    .slice(0, 3)
  throw new InputError(
    `there is no such input. ${like.length > 0 ? `Try ${like.map(({ path }) => path).join(' or ')}.` : 'Keys are as in a project file, such as site.pue or scenario.maxLoad.'}`
  )
}

/** The inputs that some settings change, once `withSettings` has accepted them. */
export const pathsSet = (settings: string[] = []): string[] =>
  settings.map((setting) => fieldFor(setting.slice(0, setting.indexOf('='))).path)

/** Lays each `--set KEY=VALUE` over the project, and over all of its scenarios. */
export function withSettings(project: Project, settings: string[] = []): Project {
  const copy = parseProject(project)
  for (const setting of settings) {
    const [key, text] = [setting.slice(0, setting.indexOf('=')), setting.slice(setting.indexOf('=') + 1)]
    try {
      const field = fieldFor(key)
      const value = parseField(field, text)
      if (!copy.scenarios.map((scenario) => setInput(copy, scenario, field.path, value)).includes(true))
        throw new InputError('no scenario has that part.')
    } catch (error) {
      throw error instanceof InputError ? new InputError(`--set ${key}: ${error.message}`) : error
    }
  }
  return parseProject(copy)
}
