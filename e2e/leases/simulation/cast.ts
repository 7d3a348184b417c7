import type { Run } from '../../../packages/core/src/testing/index.ts'
import type { Random } from '../../support/random.ts'
import type { Caller, History, Limit } from './history.ts'

export const PATHS = ['/orders', '/reports']
const CLIENTS = ['plain', 'named', 'route', 'keyed', 'soft', 'roomy', 'free']
const projectEnv = 'shop-production'

/** An operation and its input. */
export type Change = [name: string, input: object]

export interface Customer extends Pick<Caller, 'client' | 'key'> {
  clientId: string
  keyId: string
  rawKey: string
  ips: string[]
}

export interface Cast {
  envId: string
  /** Two keys for each client. */
  customers: Customer[]
  /** Each limit, with the change that gives it a size. */
  limits: { limit: Limit; resize(size: number): Change }[]
}

/** One environment, with a client for each kind of limit. The sizes are such that a run reaches most. */
export async function createCast(run: Run, random: Random, history: History): Promise<Cast> {
  await run('project.create', { slug: 'shop', name: 'Shop', envs: [{ type: 'production' }] })
  const { id: envId } = await run('environment.get', { projectEnv })
  const { id: templateId } = await run('template.create', { projectEnv, name: 'Plan' })
  const made = []
  for (const _ of CLIENTS) {
    const keys = [{ name: 'First' }, { name: 'Second' }]
    made.push(await run('client.create', { projectEnv, name: `${made.length}`, type: 'company', keys }))
  }
  // A batch is charged in the order of its clients' ids, which no seed decides.
  made.sort((a, b) => (a.id < b.id ? -1 : 1))
  const customers = made.flatMap(({ id: clientId, keys }, place) =>
    keys.map(({ id: keyId, rawKey }, index): Customer => {
      const client = CLIENTS[place] as string
      const holder = { client, key: `${client} ${index}` }
      history.holders.set(rawKey as string, holder)
      const ips = [1, 2].map((last) => `20.${place}.${index}.${last}`)
      return { ...holder, clientId, keyId, rawKey: rawKey as string, ips }
    }),
  )
  const idsOf = (client: string) => customers.find((each) => each.client === client) as Customer
  await run('client.update', { clientId: idsOf('plain').clientId, templateId })

  const limits: Cast['limits'] = []
  async function add(
    terms: Pick<Limit, 'label' | 'of' | 'per'> & Partial<Limit>,
    size: number,
    resize: (size: number) => Change,
  ): Promise<void> {
    const first = { size: random.whole(size * 0.7, size * 1.3), begunAt: 0, returnedAt: 0 }
    const limit: Limit = { counts: 'units', isSoft: false, sizes: [first], ...terms }
    await run(...(resize(first.size) as [never, never]))
    history.limits.push(limit)
    limits.push({ limit, resize })
  }
  /** A limit of a client's own, or of its first key's. */
  function addNamed(label: string, of: Partial<Caller>, size: number, more: Partial<Limit>): Promise<void> {
    const { clientId, keyId } = idsOf(label)
    const { per = random.pick(['minute', 'hour', 'day', 'total'] as const), counts, isSoft: soft } = more
    const item = { name: label, per, counts, soft, routes: of.path && [of.path] }
    const alertAt = random.pick([undefined, [], [50]])
    return add({ label, of, per, ...more }, size, (limit) => {
      const limits = [{ ...item, alertAt, limit }]
      return of.key ? ['key.update', { keyId, limits }] : ['client.update', { clientId, limits }]
    })
  }

  await add({ label: 'plain', of: { client: 'plain' }, per: 'minute' }, 600, (rateLimitMinute) => [
    'template.update',
    { templateId, rateLimitMinute },
  ])
  await addNamed('named', { client: 'named' }, 500, { counts: 'requests' })
  await addNamed('route', { client: 'route', path: '/reports' }, 500, {})
  await addNamed('keyed', { key: 'keyed 0' }, 700, {})
  await addNamed('soft', { client: 'soft' }, 800, { isSoft: true })
  await addNamed('roomy', { client: 'roomy' }, 100_000, {})
  const shared = random.pick([0, 4000, 4000, 100_000])
  if (shared > 0) {
    await add({ label: 'shared', of: {}, per: 'hour' }, shared, (rateLimitHour) => [
      'environment.update',
      { projectEnv, rateLimitHour },
    ])
  }
  return { envId, customers, limits }
}
