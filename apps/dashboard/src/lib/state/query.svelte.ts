import { untrack } from 'svelte'
import { type Failure, toFailure } from './failure.ts'

const RETRY_MS = 3000

const mounted = new Set<{ reload(): Promise<void> }>()

/** Reloads all that is on screen. Forms call it after each change, so no page tracks what a change touches. */
export async function reloadQueries(): Promise<void> {
  await Promise.all([...mounted].map((query) => query.reload()))
}

interface QueryOptions {
  /** Milliseconds between reloads while the tab is visible, or undefined for none. */
  every?: () => number | undefined
}

/** Data that loads again whenever state that `load` reads changes. Create it while a component starts. */
export class Query<Data> {
  data = $state.raw<Data>()
  failure = $state.raw<Failure>()
  /** The input changed, and `data` still answers the earlier one. */
  stale = $state(false)
  readonly #load: () => Promise<Data>
  #latest = 0
  #inFlight = false

  constructor(load: () => Promise<Data>, { every }: QueryOptions = {}) {
    this.#load = load
    $effect(() => {
      const answer = load()
      this.stale = true
      this.failure = undefined
      void this.#settle(answer)
      mounted.add(this)
      return () => mounted.delete(this)
    })
    const isAway = $derived(this.failure?.isOutage === true)
    $effect(() => {
      const interval = isAway ? RETRY_MS : every?.()
      if (!interval) return
      const timer = setInterval(() => {
        if (!document.hidden && !this.#inFlight) void this.reload()
      }, interval)
      return () => clearInterval(timer)
    })
  }

  reload(): Promise<void> {
    return this.#settle(untrack(this.#load))
  }

  async #settle(answer: Promise<Data>): Promise<void> {
    const turn = ++this.#latest
    this.#inFlight = true
    const [result] = await Promise.allSettled([answer])
    if (turn !== this.#latest) return
    if (result.status === 'fulfilled') {
      this.data = result.value
      this.failure = undefined
    } else {
      // Old figures may stay through an outage, but never under filters that they do not match.
      if (this.stale) this.data = undefined
      this.failure = toFailure(result.reason)
    }
    this.stale = false
    this.#inFlight = false
  }
}
