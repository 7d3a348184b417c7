/**
 * Runs `task` at most once in `gapMs`. Each caller gets the result of a run that began after its call,
 * waiting for the next one if need be: an earlier run says nothing of what has changed since.
 */
export function throttle<Result>(gapMs: number, task: () => Promise<Result>): () => Promise<Result> {
  let startsAt = Number.NEGATIVE_INFINITY
  let upcoming: Promise<Result> | undefined
  return () => {
    const now = performance.now()
    // A run that is long overdue lost its timer, as happens on workerd when a request is cancelled.
    if (upcoming && now < startsAt + gapMs) return upcoming
    startsAt = Math.max(now, startsAt + gapMs)
    const wait = startsAt - now
    const turn = wait > 0 ? new Promise((resolve) => setTimeout(resolve, wait)) : Promise.resolve()
    upcoming = turn.then(() => {
      upcoming = undefined
      return task()
    })
    return upcoming
  }
}
