import { randomBytes } from 'node:crypto'
import {
  anonymousActor,
  authenticateSession,
  execute,
  type InputOf,
  type OperationName,
  type OutputOf,
  type Platform,
  registry,
} from '@apikee/core'
import { DAY_MS } from '@apikee/protocol/duration'
import { CUSTOMERS, type Customer, PLANS } from './cast.ts'

export const PROJECT_ENV = 'shop-production'

export type Run = <Name extends OperationName>(name: Name, input: InputOf<Name>) => Promise<OutputOf<Name>>

export interface Caller extends Customer {
  clientId: string
  key: string
}

export interface Shop {
  email: string
  password: string
  serverKey: string
  /** For whoever runs the demo. */
  key: string
  callers: Caller[]
  run: Run
}

/** An owner, a project, its plans and its clients, made through the operations that the dashboard uses. */
export async function createShop(platform: Platform, setupLink: string): Promise<Shop> {
  const account = { email: 'demo@example.com', password: randomBytes(10).toString('hex') }
  const { session } = await execute({ platform, actor: anonymousActor() }, registry['account.setUp'], {
    ...account,
    token: new URL(setupLink).hash.slice(1),
    name: 'Demo owner',
    teamName: 'Demo',
  })
  const actor = await authenticateSession(platform, session.token)
  const run: Run = (name, input) => execute({ platform, actor }, registry[name], input) as never
  const projectEnv = PROJECT_ENV

  await run('project.create', {
    slug: 'shop',
    name: 'Shop',
    envs: [{ type: 'production', templates: [...PLANS] }],
  })
  const { data: templates } = await run('template.list', { projectEnv })

  // So that the day of history falls in one billing cycle, whatever the date.
  const cycleStart = new Date(Date.now() - 10 * DAY_MS).toISOString()

  async function addClient(
    customer: Pick<Customer, 'name' | 'type' | 'plan'> & Partial<Customer>,
  ): Promise<Pick<Caller, 'clientId' | 'key'>> {
    const { name, type, plan, scopes = ['read', 'write'], expiresInDays = 365, isRevoked } = customer
    const templateId = templates.find((template) => template.name === plan)?.id
    const until = new Date(Date.now() + 14 * DAY_MS).toISOString()
    const limits = customer.overrides?.map((limit) => ({ ...limit, until }))
    const { id: clientId } = await run('client.create', {
      projectEnv,
      name,
      type,
      templateId,
      limits,
      cycleStart,
    })
    for (const [index, amount] of (customer.purchases ?? []).entries()) {
      await run('credits.grant', {
        clientId,
        amount,
        idempotencyKey: `invoice-${1041 + index}`,
        note: 'Paid by card',
      })
    }
    const expiresAt = new Date(Date.now() + expiresInDays * DAY_MS).toISOString()
    const key = await run('key.create', { clientId, name: 'Production', scopes, expiresAt })
    if (isRevoked) await run('key.revoke', { keyId: key.id })
    return { clientId, key: key.rawKey }
  }

  const callers: Caller[] = []
  for (const customer of CUSTOMERS) callers.push({ ...customer, ...(await addClient(customer)) })
  const { key } = await addClient({ name: 'You', type: 'person', plan: 'Free' })
  const { rawKey: serverKey } = await run('credential.create', { name: 'Example API', projectEnv })
  return { ...account, serverKey, key, callers, run }
}
