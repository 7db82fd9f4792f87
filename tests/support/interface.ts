/** Every key of a JSON value, by dotted path. The entries of a list share one path, and so do those of a map of sources. */
export function keysOf(value, path = '') {
  if (Array.isArray(value)) return [...new Set(value.flatMap((each) => keysOf(each, `${path}[]`)))]
  if (value === null || typeof value !== 'object' || path.endsWith('.sources')) return []
  return Object.entries(value).flatMap(([key, each]) => [`${path}.${key}`, ...keysOf(each, `${path}.${key}`)])
}

export const flagsOf = (help) => [...help.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)/gm)].map(([, flag]) => flag)
