import { randomUUID } from 'node:crypto'
import { DAY_MS } from '@apikee/protocol/duration'
import type { TestServer } from '../support/platform.ts'
import { createShop } from '../support/shop.ts'

export type RecordedPlans = Awaited<ReturnType<typeof recordPlans>>

/**
 * A team of its own, with one client in mid-window: named limits, an allowance and a purchase with spending that
 * is not booked yet, one settled request and one that is not, and a limited key with its successor.
 */
export async function recordPlans(server: TestServer) {
  const template = {
    monthlyCredits: 20,
    limits: [
      { name: 'reports', limit: 3, per: 'month', routes: ['POST /reports'], counts: 'requests' },
      { name: 'included', limit: 25, per: 'month', soft: true },
      { name: 'pace', limit: 1, per: 'month', burst: 100 },
    ],
  }
  const { rest, projectEnv, templateId, serverKey } = await createShop(server, template, 'Plans')
  const [client] = await rest('POST', `/client?project_env=${projectEnv}`, [
    {
      name: 'Metered',
      type: 'company',
      templateId,
      cycleStart: new Date(Date.now() - 10 * DAY_MS).toISOString(),
      keys: [{ limits: [{ name: 'trial', limit: 40, per: 'total' }] }],
    },
  ])
  await rest('POST', `/client/${client.id}/credits`, { amount: 500, idempotencyKey: 'paid' })
  const successor = await rest('POST', `/key/${client.keys[0].id}/rotate`, {})
  const keys: string[] = [client.keys[0].rawKey, successor.rawKey]

  const [settled, open] = keys.map(() => ({ id: randomUUID(), at: Date.now() }))
  const checks = [settled, open].map((ref, index) => ({
    ...ref,
    key: keys[index],
    cost: 5,
    methodPath: 'POST:::/reports',
  }))
  await rest('POST', '/validate', { projectEnv, checks })
  await rest('POST', '/validate', { projectEnv, settlements: [{ ...settled, units: 25 }] })
  return { serverKey, clientId: client.id as string, keys, settled, open, at: Date.now() }
}
