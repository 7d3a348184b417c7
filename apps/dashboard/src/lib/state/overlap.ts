import { isSame } from './changes.ts'
import { FieldError } from './failure.ts'

interface Versions {
  /** When the form opened. */
  before: unknown
  /** As it is stored now. */
  theirs: unknown
  mine: unknown
}

/** Stops a save, once, that would replace what someone else has changed since the form opened. */
export class Overlaps {
  readonly #told = new Set<string>()

  /** `now` says what is stored, such as "100 per day". */
  check(field: string, what: string, { before, theirs, mine }: Versions, now: string): void {
    const news = JSON.stringify([what, theirs])
    if (isSame(mine, before) || isSame(theirs, before) || isSame(theirs, mine) || this.#told.has(news)) return
    this.#told.add(news)
    throw new FieldError(
      field,
      `Someone changed ${what} while this form was open. It is now ${now}. Save again to replace that.`,
    )
  }
}
