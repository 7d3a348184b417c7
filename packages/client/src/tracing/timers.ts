import * as timers from 'node:timers'
import { detached } from './api.ts'

// A timer inherits the trace of the request that sets it, and hands it on to every timer after it. These do not.

export { clearInterval, clearTimeout } from 'node:timers'

export const setImmediate = (run: () => void): NodeJS.Immediate => detached(() => timers.setImmediate(run))

export const setTimeout = (run: () => void, ms: number): NodeJS.Timeout =>
  detached(() => timers.setTimeout(run, ms))

export const setInterval = (run: () => void, ms: number): NodeJS.Timeout =>
  detached(() => timers.setInterval(run, ms))
