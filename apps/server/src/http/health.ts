import { timingSafeEqual } from 'node:crypto'
import type { Platform } from '@apikee/core'
import { createRangeMatcher, normalizeAddress } from '@apikee/protocol/ip'
import type { HttpBindings } from '@hono/node-server'
import { type Context, Hono } from 'hono'
import type { Monitor } from '../monitor.ts'

const NO_STORE = { 'cache-control': 'no-store' }

/** With this header, `/healthz` also says how the request arrived. Only a holder of the master key knows its value. */
export const DOCTOR_HEADER = 'x-apikee-doctor'
export const doctorToken = (vault: Platform['vault']): string => vault.derive('doctor').toString('hex')

export interface Arrival {
  peer: string | undefined
  isTrusted: boolean
  isForwarded: boolean
  host: string | undefined
}

/** `/healthz`: the process answers. `/readyz`: it should also be sent traffic. */
export function healthRoutes(
  platform: Pick<Platform, 'vault' | 'settings'>,
  monitor: Pick<Monitor, 'read'>,
  isStopping: () => boolean,
): Hono {
  function arrivalOf({ req, env }: Context): Arrival | undefined {
    const header = req.header(DOCTOR_HEADER)
    if (!header) return undefined
    const [given, token] = [Buffer.from(header), Buffer.from(doctorToken(platform.vault))]
    if (given.length !== token.length || !timingSafeEqual(given, token)) return undefined
    const peer = normalizeAddress((env as HttpBindings).incoming.socket.remoteAddress)
    return {
      peer,
      isTrusted: peer !== undefined && createRangeMatcher(platform.settings.trustedProxies)(peer),
      isForwarded: Boolean(req.header('x-forwarded-for')),
      host: req.header('host'),
    }
  }

  return new Hono()
    .get('/healthz', (c) => c.json({ status: 'ok', arrival: arrivalOf(c) }, 200, NO_STORE))
    .get('/readyz', async (c) => {
      const status = isStopping() ? 'stopping' : (await monitor.read()).condition
      return c.json({ status }, status === 'ok' ? 200 : 503, NO_STORE)
    })
}
