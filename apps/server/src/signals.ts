const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

type Handler = (signal: (typeof STOP_SIGNALS)[number]) => void
let current: Handler | undefined

/** Sets what Ctrl-C, SIGTERM and a closed terminal do from now on, in place of what they did before. */
export function onStopSignal(handler: Handler): void {
  if (!current) for (const signal of STOP_SIGNALS) process.on(signal, () => current?.(signal))
  current = handler
}
