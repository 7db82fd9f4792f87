/** Text that a spreadsheet would run as a formula, with any apostrophes before it so that the guard can be undone. */
const FORMULA = /^'*(\s*[=+\-@]|[\t\r])/

/** Takes off the apostrophe that `guard` puts before such text. */
export const unguard = (text: string): string => (text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text)

export const guard = (text: string): string => (FORMULA.test(text) ? `'${text}` : text)
