import { setTimeout } from 'node:timers'

const SIGNALS = ['SIGTERM', 'SIGINT'] as const
const MAX_DELAY_MS = 2000

/** `isFinal`: the process has been told to stop. */
type Release = (isFinal: boolean) => Promise<void>

const releases = new Set<Release>()

const releaseAll = (isFinal: boolean): Promise<unknown> =>
  Promise.all([...releases].map((release) => release(isFinal)))

let hasTried = false

/** Once only, or a platform that is away would keep the process alive. */
function beforeExit(): void {
  if (!hasTried) void releaseAll(false)
  hasTried = true
}

/** It runs first and once, so the app's own listeners see none of ours. Without any, the signal then has its usual effect. */
function onSignal(signal: NodeJS.Signals): void {
  const released = releaseAll(true)
  if (process.listenerCount(signal) > 0) return
  const overdue = new Promise((resolve) => setTimeout(resolve, MAX_DELAY_MS))
  void Promise.race([released, overdue]).then(() => process.kill(process.pid, signal))
}

/** Has `release` run before the process ends in an ordinary way. Gives the way to undo that. */
export function beforeEnd(release: Release): () => void {
  hasTried = false
  if (releases.size === 0) {
    process.on('beforeExit', beforeExit)
    for (const signal of SIGNALS) process.prependOnceListener(signal, onSignal)
  }
  releases.add(release)
  return () => {
    if (!releases.delete(release) || releases.size > 0) return
    process.off('beforeExit', beforeExit)
    for (const signal of SIGNALS) process.off(signal, onSignal)
  }
}
