// The structure of JSON text, found without parsing it.

export const [QUOTE, COMMA, OPEN_LIST, CLOSE_LIST, OPEN, CLOSE, BACKSLASH] = [...'",[]{}\\'].map((char) =>
  char.charCodeAt(0)
)

/** The place of the quote that closes the string that opens at `start`; the length of the text if none does. */
export function stringEnd(text: string, start: number): number {
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code === QUOTE) return at
    if (code === BACKSLASH) at++
  }
  return text.length
}

/** The place of the brace that closes the object that opens at `start`; the length of the text if none does. */
export function objectEnd(text: string, start: number): number {
  for (let at = start, depth = 0; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code === QUOTE) at = stringEnd(text, at)
    else if (code === OPEN) depth++
    else if (code === CLOSE && --depth === 0) return at
  }
  return text.length
}

/** What it would take to parse a JSON text. A parsed `{}` needs some 60 bytes, so its length alone does not say. */
export interface JsonSize {
  bytes: number
  depth: number
  /** Objects and lists. */
  containers: number
  /** Of all objects and lists together. */
  entries: number
}

/** The count stops short once it is past the most levels or containers that the caller would take. */
export function jsonSize(text: string, mostDepth = Infinity, mostContainers = Infinity): JsonSize {
  let [level, depth, containers, commas] = [0, 0, 0, 0]
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code === QUOTE) at = stringEnd(text, at)
    else if (code === COMMA) commas++
    else if (code === CLOSE || code === CLOSE_LIST) level--
    else if (code === OPEN || code === OPEN_LIST) {
      if (++level > depth) depth = level
      if (++containers > mostContainers || depth > mostDepth) break
    }
  }
  return { bytes: Buffer.byteLength(text), depth, containers, entries: commas + containers }
}
