/**
 * `{ ...base, ...more }` for code that a search runs thousands of times. Where a spread gains new keys, the V8 of
 * Node 20 gives each copy a shape of its own, which takes ten times as long and slows whatever reads it.
 */
export const extended = <A extends object, B extends object>(base: A, more: B): Omit<A, keyof B> & B =>
  Object.assign({}, base, more)

interface Store<K, V> {
  get(key: K): V | undefined
  set(key: K, value: V): unknown
}

/** What a store holds for a key, which is made on first use. */
export function kept<K, V>(store: Store<K, V>, key: K, make: () => V): V {
  let value = store.get(key)
  if (value === undefined) store.set(key, (value = make()))
  return value
}

/** A function that works out its answer once for each object, for as long as that lives. Other arguments must follow from it. */
export function oncePer<K extends object, A extends unknown[], V>(
  make: (key: K, ...rest: A) => V
): (key: K, ...rest: A) => V {
  const known = new WeakMap<K, V>()
  return (key, ...rest) => kept(known, key, () => make(key, ...rest))
}

/** The same for each object and a second value, by which its answers are told apart. */
export function oncePerPair<K extends object, S, A extends unknown[], V>(
  make: (key: K, second: S, ...rest: A) => V
): (key: K, second: S, ...rest: A) => V {
  const answersOf = oncePer<K, [], Map<S, V>>(() => new Map())
  return (key, second, ...rest) => kept(answersOf(key), second, () => make(key, second, ...rest))
}
