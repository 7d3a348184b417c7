import { createContext } from 'svelte'
import { SvelteSet } from 'svelte/reactivity'
import { capitalize } from '../format/words.ts'
import { type Failure, type FieldIssue, toFailure } from './failure.ts'
import { reloadQueries } from './query.svelte.ts'
import { toasts } from './toasts.svelte.ts'

const concerns = (issue: FieldIssue, name: string): boolean => `.${issue.field}.`.includes(`.${name}.`)

/** Turns the platform's "must not be empty" into a line that can stand under a field. */
function sentence(message: string): string {
  return capitalize(message) + (/[.!?]$/.test(message) ? '' : '.')
}

/** The state of a form's request. A field's `name` is its name in the operation's input. */
export class Submission {
  pending = $state(false)
  #failure = $state.raw<Failure>()
  readonly fields = new SvelteSet<string>()

  get errorCode(): string | undefined {
    return this.#failure?.code
  }

  dismiss(): void {
    this.#failure = undefined
  }

  errorAt(name: string): string | undefined {
    const issue = this.#failure?.issues.find((candidate) => concerns(candidate, name))
    return issue && sentence(issue.message)
  }

  /** The error, unless the fields on screen show all of it. */
  get error(): string | undefined {
    if (!this.#failure) return undefined
    const { issues, message } = this.#failure
    const placed = issues.every((issue) => [...this.fields].some((name) => concerns(issue, name)))
    return issues.length > 0 && placed ? undefined : message
  }

  async run(action: () => Promise<unknown>): Promise<boolean> {
    this.pending = true
    this.#failure = undefined
    try {
      await action()
      void reloadQueries()
      return true
    } catch (error) {
      this.#failure = toFailure(error)
      return false
    } finally {
      this.pending = false
    }
  }
}

export const [getSubmission, setSubmission] = createContext<Submission>()

/** A change that needs no form: its result, good or bad, is a toast. */
export async function act(action: () => Promise<unknown>, done: string): Promise<void> {
  try {
    await action()
    toasts.show(done)
  } catch (error) {
    toasts.show(toFailure(error).message, 'bad')
  }
  await reloadQueries()
}
