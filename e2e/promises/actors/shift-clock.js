// Preloaded into an app: its wall clock is off by the minutes that CLOCK_FILE holds, and jumps when they change.
import { readFileSync } from 'node:fs'

const readShift = () => Number(readFileSync(process.env.CLOCK_FILE, 'utf8')) * 60_000
let shift = readShift()
setInterval(() => {
  shift = readShift()
}, 100).unref()

const trueNow = Date.now
Date.now = () => trueNow() + shift
globalThis.Date = new Proxy(Date, {
  construct: (target, args, newTarget) =>
    Reflect.construct(target, args.length > 0 ? args : [Date.now()], newTarget),
})
Object.defineProperty(performance, 'timeOrigin', { value: performance.timeOrigin + shift })
