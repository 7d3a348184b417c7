import type { RequestListener } from 'node:http'
import type { Tracer } from '@apikee/core'
import type { Environment } from '../config/secret.ts'
import { Failure } from '../failure.ts'
import type { Logger } from '../logger.ts'
import { readTraceSettings } from './settings.ts'

export interface Traces {
  tracer: Tracer
  /** Gives the API's requests their spans. */
  around(listener: RequestListener): RequestListener
  /** Sends the spans that are waiting. False if the collector took too long, and the attempt is still going on. */
  stop(): Promise<boolean>
}

/** A cluster may set these variables for all that it runs, so one that we cannot follow stops only the traces. */
export async function startTraces(env: Environment, logger: Logger): Promise<Traces | undefined> {
  try {
    const settings = readTraceSettings(env)
    return settings && (await import('./open.ts')).openTraces(settings, logger)
  } catch (error) {
    if (!(error instanceof Failure)) throw error
    logger.warn(`Traces are off: ${error.message}`)
    return undefined
  }
}
