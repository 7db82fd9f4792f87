/** A sentence or a line, or something false where it does not apply. */
export type Note = string | false | null | undefined | 0

/** Those that apply. */
export const sentences = (...notes: Note[]): string[] => notes.filter((note): note is string => Boolean(note))
