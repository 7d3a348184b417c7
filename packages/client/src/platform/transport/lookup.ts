import type { LookupFunction } from 'node:net'

const PATIENCE_MS = 250

/**
 * Falls back on the last address that a name had. A flood of the app can make a look-up fail, for want of a
 * file descriptor, or wait, for a thread; either would look like an outage of the platform.
 */
export function lastingLookup(lookup: LookupFunction): LookupFunction {
  const known = new Map<string, Parameters<Parameters<LookupFunction>[2]>>()
  return (host, options, callback) => {
    const question = `${options.all} ${options.family} ${host}`
    const last = known.get(question)
    let answered = false
    const answer: typeof callback = (...result) => {
      clearTimeout(timer)
      if (!answered) callback(...result)
      answered = true
    }
    const timer = last && setTimeout(() => answer(...last), PATIENCE_MS)
    lookup(host, options, (...result) => {
      if (!result[0]) known.set(question, result)
      answer(...(known.get(question) ?? result))
    })
  }
}
