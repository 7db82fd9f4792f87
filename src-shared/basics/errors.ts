/** Something that a file leaves open, which the user must settle. */
export interface Question {
  /** The import option that answers it. */
  option: string
  /** The same answer on the command line, such as `--time-unit`. */
  flag: string
  prompt: string
  choices: { value: string; label: string }[]
}

/** The nearest layout that can be built, as changes to one that cannot. */
export interface Remedy {
  /** In its platform's words. */
  name: string
  /** Tells which tier is at fault. */
  refused: { data: number; parity: number; chunkBytes: number }
  layout: Remedy['refused']
  settings: Record<string, unknown>
}

/** A fault in what the user gave. The message names the cause and the remedy, and is shown without a stack. */
export class InputError extends Error {
  constructor(
    message: string,
    readonly question?: Question,
    readonly remedy?: Remedy
  ) {
    super(message)
    this.name = 'InputError'
  }
}

/** For trying one of many inputs: null where `work` refuses it. Any other error is still thrown. */
export function nullIfRefused<T>(work: () => T): T | null {
  try {
    return work()
  } catch (error) {
    if (error instanceof InputError) return null
    throw error
  }
}

export class CancelledError extends Error {
  constructor() {
    super('Cancelled.')
    this.name = 'CancelledError'
  }
}

/** An error as data: thrown errors lose their fields between processes. */
export interface Failure {
  kind: 'input' | 'cancelled' | 'internal'
  message: string
  question?: Question
  remedy?: Remedy
}

export type Outcome<T> = { ok: true; value: T } | { ok: false; error: Failure }

export function toFailure(error: unknown): Failure {
  if (error instanceof InputError)
    return { kind: 'input', message: error.message, question: error.question, remedy: error.remedy }
  if (error instanceof CancelledError) return { kind: 'cancelled', message: error.message }
  return { kind: 'internal', message: error instanceof Error ? error.message : String(error) }
}

export function unwrap<T>(outcome: Outcome<T>): T {
  if (outcome.ok) return outcome.value
  const { kind, message, question, remedy } = outcome.error
  if (kind === 'input') throw new InputError(message, question, remedy)
  throw kind === 'cancelled' ? new CancelledError() : new Error(message)
}
