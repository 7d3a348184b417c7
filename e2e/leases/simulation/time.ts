import { setImmediate as nextTurn } from 'node:timers/promises'

interface Event {
  at: number
  run(): unknown
}

/**
 * Virtual time. Events run one at a time, and the database is used only inside one, so nothing depends on how
 * fast the machine is. A transaction is thus one step: races within one are the subject of core's `races.test.ts`.
 */
export class Time {
  /** The true time, in Unix milliseconds. */
  now: number
  /** While true, whoever uses the database does so for the event that is running. */
  isExclusive = true
  /** The last to run comes first. */
  readonly #events: Event[] = []

  constructor(start: number) {
    this.now = start
  }

  at(time: number, run: () => unknown): void {
    const at = Math.max(time, this.now)
    this.#events.splice(this.#events.findLastIndex((each) => each.at > at) + 1, 0, { at, run })
  }

  sleep(ms: number): Promise<void> {
    return new Promise((resolve) => this.at(this.now + ms, resolve))
  }

  /** Runs `work` while time stands still. */
  exclusively<Result>(work: () => PromiseLike<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.at(this.now, () => {
        this.isExclusive = true
        return Promise.resolve(work())
          .finally(() => {
            this.isExclusive = false
          })
          .then(resolve, reject)
      })
    })
  }

  async runUntil(story: Promise<unknown>, deadline: number): Promise<void> {
    let isOver = false
    story.then(end, end)
    function end(): void {
      isOver = true
    }
    this.isExclusive = false
    for (await nextTurn(); !isOver; await nextTurn()) {
      const event = this.#events.pop()
      if (!event || event.at > deadline) throw new Error('The simulation does not come to rest.')
      this.now = event.at
      await event.run()
    }
    this.isExclusive = true
    await story
  }
}
