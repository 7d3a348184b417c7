import { randomUUID } from 'node:crypto'
import { DAY_MS } from '@apikee/protocol/duration'
import { reportRequests } from './history.ts'
import { type Caller, PROJECT_ENV, type Shop } from './shop.ts'

export type LinkToPortal = (returnUrl: string) => Promise<string>

const CUSTOMER = 'Forecast studio'
const DAYS = 28
/** A shopping bag. */
const LOGO =
  'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAEAAAABACAMAAACdt4HsAAAADFBMVEUPdm5fpJ6v0c/////QkEO0AAAAfklEQVR42u3W0QqAIBBEUWf2//85KxAksnUXImnukz3sKUGhUpRSjkAiM21HUQPWQnietaCwz/NcMiSwzfdrd/WtNw/uHbD7HCR2ENrDzwEbNHkFrmEJgCOAAlyAWfIkZQGMASwAcAxQgAMwS56kLIAnAJ8H+ATM/ygopd5pAxbTCgsGp+d+AAAAAElFTkSuQmCC'

/** Gives the portal the shop's look, and one customer something in each part of it. */
export async function stagePortal({ callers, run }: Shop, docsUrl: string): Promise<LinkToPortal> {
  const projectEnv = PROJECT_ENV
  await run('portalBranding.update', { projectEnv, name: 'Shop API', logo: LOGO, color: '#0f766e', docsUrl })

  const customer = callers.find(({ name }) => name === CUSTOMER) as Caller
  const { clientId, ip } = customer
  await run('client.update', {
    clientId,
    limits: [
      { name: 'minute', limit: 60, per: 'minute' },
      { name: 'reports', limit: 80, per: 'day', routes: ['GET /reports/*'], counts: 'requests' },
    ],
  })
  await reportRequests(run, [customer], earlierWeeks())

  const old = await run('key.create', { clientId, name: 'Notebook', scopes: ['read'] })
  await run('key.revoke', { keyId: old.id })
  await run('key.create', { clientId, name: 'Staging', scopes: ['read'] })
  const check = { key: old.rawKey, methodPath: 'GET:::/reports/sales', path: '/reports/sales', ip }
  const checks = Array.from({ length: 3 }, () => ({ ...check, id: randomUUID(), at: Date.now() }))
  await run('validation.batch', { projectEnv, checks })

  return async (returnUrl) => (await run('client.portalLink', { clientId, manageKeys: true, returnUrl })).url
}

/** The times of a growing use with quiet weekends, up to the last day, which has its history already. */
function earlierWeeks(): number[] {
  const first = Math.floor(Date.now() / DAY_MS) - DAYS
  const times = Array.from({ length: DAYS }, (_, index) => {
    const day = (first + index) * DAY_MS
    const share = new Date(day).getUTCDay() % 6 === 0 ? 0.4 : 0.8 + 0.4 * Math.random()
    return Array.from({ length: (40 + 6 * index) * share }, () => day + Math.floor(Math.random() * DAY_MS))
  })
  return times.flat().filter((at) => at < Date.now() - DAY_MS)
}
